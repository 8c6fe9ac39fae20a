import {cases, edition2, option} from '../support/notation';
import {typed, typedCases} from '../support/typed';

const dotted = (type, extra = {}) => ({...edition2(option('db', type, {dotted: true})), envPrefix: 'APP', ...extra});
const inFile = (config, data, words = '') => [
  {...config, configFile: {search: 'a.json'}},
  typed(words, {files: {'a.json': data}}),
];

describe('one field at a time', () => {
  cases('dotted options', [
    [dotted('{port: Int | Boolean}'), ['--db.port', '5'], {db: {port: 5}}],
    [
      dotted('Tree', {typeAliases: {Tree: '{n: Int, next: Maybe Tree}'}}),
      ['--db.next.n=2'],
      {db: {n: 1, next: {n: 2}}},
      {env: {APP_DB_N: '1'}},
    ],
    [dotted('{extra: *}'), ['--db.extra.a.b=1'], {db: {extra: {a: {b: 1}}}}],
    [dotted('{a: Int, b: Maybe Int}'), [], {db: {a: 1, b: 2}}, {config: [{db: {a: 1, b: undefined}}, {db: {b: 2}}]}],
  ]);

  const withCommand = dotted('{a: Int}', {commands: [{command: 'go'}, {command: 'stop'}]});
  typedCases('under run', [
    [...inFile(withCommand, {'db.a': 1, go: {'db.a': 2}}, 'go'), {db: {a: 2}}],
    [...inFile(withCommand, {go: {'db.a': 2}}, 'stop'), {db: undefined}],
  ]);
});

// Rare ways through the layers and the masks.
import {expect} from 'chai';
import optwright from 'optwright';
import {cases, edition2, errorsOf, option} from '../support/notation';
import {never, prints, typed, typedCases} from '../support/typed';

const dotted = (type, extra = {}) => ({...edition2(option('db', type, {dotted: true})), envPrefix: 'APP', ...extra});
const inFile = (config, data, words = '') => [
  {...config, configFile: {search: 'a.json'}},
  typed(words, {files: {'a.json': data}}),
];

describe('layers', () => {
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
  const list = {...edition2(option('n', '[Int]', {repeatable: true})), envPrefix: 'APP'};
  typedCases('under run', [
    [...inFile(withCommand, {'db.a': 1, go: {'db.a': 2}}, 'go'), {db: {a: 2}}],
    [...inFile(withCommand, {go: {'db.a': 2}}, 'stop'), {db: undefined}],
    [list, typed('', {env: {APP_N: '[1,x]'}}), prints(2, /APP_N must be a whole number, got "\[1,x\]"/)],
  ]);

  it('takes an object for the default command', () => {
    const config = {edition: 2, defaultCommand: 'go', commands: [{command: 'go', options: [option('n', 'Int')]}]};
    expect(optwright(config).parse({n: 1})).to.deep.equal({command: 'go', n: 1});
  });

  it('stops suggesting keys after very many mistakes', () => {
    const options = Array.from({length: 100}, (_, index) => option(`name${index}`, 'Int'));
    const errors = errorsOf(
      edition2(...options),
      Object.fromEntries(Array.from({length: 2100}, (_, index) => [`nam${index % 90}${'x'.repeat(index / 90)}`, 1])),
    );
    expect([errors[0].suggestions.length > 0, errors.at(-1).suggestions]).to.deep.equal([true, []]);
  });
});

describe('masks', () => {
  const config = edition2(
    option('token', 'String'),
    option('db', '{user: String, password: String | Null}', {
      validate: {'~standard': {validate: () => ({issues: [{message: '', path: ['password']}]})}},
    }),
  );
  typedCases('of what only looks secret', [
    [config, typed('token=Zq8x'), prints(2, /token=\*{8}/, never(/Zq8x/))],
    [...inFile(config, {db: 'user=a,password=Zq8x'}), prints(2, /db\.password may not be/, never(/Zq8x/))],
    [config, typed('--db user=a --db password=Zq8x'), prints(2, /db\.password may not be/, never(/Zq8x/))],
  ]);
});

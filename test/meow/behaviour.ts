import assert from 'node:assert/strict';
import {DefinitionError} from 'optwright';
import {observe, original, ours} from './observe';

const parse = (line, flags = {}, options = {}) => observe(ours, line.split(' '), {flags, ...options});
const port = {port: {type: 'number'}};
const force = {force: {type: 'boolean'}};

describe('optwright/meow puts right', () => {
  it('a repeated number', () =>
    assert.equal(parse('--port 3 --port 1', port).message, 'The flag --port can only be set once.'));
  it('a repeated undeclared number', () =>
    assert.deepEqual(parse('--x 3 --x 1', {}, {inferType: true}).flags, {x: [3, 1]}));
  it('text that is no number', () => {
    const {status, printed} = parse('--port abc', port);
    assert.deepEqual([status, printed], [2, [['err', 'The flag --port must be a number, got "abc"']]]);
  });
  it('words for true', () => {
    for (const word of ['1', 'yes']) assert.deepEqual(parse(`--force=${word}`, force).flags, {force: true});
  });
  it('quotes', () => assert.deepEqual(parse('--q="hi"', {q: {type: 'string'}}).flags, {q: '"hi"'}));
  it('a flag named noCache', () => {
    const {flags} = parse('--no-cache', {noCache: {type: 'boolean'}}, {allowUnknownFlags: false});
    assert.deepEqual(flags, {cache: false, noCache: true});
  });
  it('the rules of a flag whose key is not in the result', () => {
    const flags = {dry_run: {type: 'string', isRequired: true, choices: ['a']}};
    assert.deepEqual(parse('--dry_run a', flags).flags, {dryRun: 'a'});
    assert.match(parse('--dry_run b', flags).message, /^Unknown value for flag `--dry_run`/);
  });
  it('a key that is set to undefined', () => {
    const flags = {a: {type: 'string', default: undefined, choices: undefined}};
    const options = {allowUnknownFlags: undefined, input: {isRequired: undefined}};
    assert.deepEqual(parse('--b', flags, options).flags, {b: true});
  });
  it('a slip in a name', () => {
    const {printed} = parse('--froce', force, {allowUnknownFlags: false});
    assert.deepEqual(printed, [
      ['err', 'Unknown flag\n--froce'],
      ['err', 'did you mean --force?'],
    ]);
  });
});

describe('optwright/meow keeps', () => {
  for (const [what, line, flags, expected] of [
    ['undeclared flags', '--a-b c', {}, {aB: 'c'}],
    ['undeclared negations', '--no-x', {}, {x: false}],
    ['a bare string flag', '--s', {s: {type: 'string'}}, {s: ''}],
    ['false after a Boolean', '--force false', force, {force: false}],
    ["an alias that is another flag's key", '--ab 1', {x: {aliases: ['ab']}, ab: {type: 'string'}}, {x: '1'}],
    ['a number among the aliases', '--x a', {x: {type: 'string', aliases: [1]}}, {x: 'a'}],
    ['a shortFlag of several letters', '--ws', {space: {type: 'boolean', shortFlag: 'ws'}}, {space: true}],
  ]) {
    it(what, () => {
      assert.deepEqual(parse(line, flags).flags, expected);
      assert.deepEqual(parse(line, flags), observe(original, line.split(' '), {flags}));
    });
  }
  it('a declared key with capitals in a row', () =>
    assert.deepEqual(parse('--base-url x', {baseURL: {type: 'string'}}).flags, {baseUrl: 'x', baseURL: 'x'}));
  it('TypeErrors, which are also DefinitionErrors', () =>
    assert.throws(
      () => ours({}),
      (error) => error instanceof TypeError && error instanceof DefinitionError,
    ));
  it('the options of meow 10 to 13', () => {
    const {flags, unnormalizedFlags} = parse(
      '-f',
      {force: {type: 'boolean', alias: 'f'}},
      {hardRejection: false, allowParentFlags: true},
    );
    assert.deepEqual([flags, unnormalizedFlags], [{force: true}, {force: true, f: true}]);
  });
});

describe('optwright/meow with hostile words', () => {
  it('changes no prototype', () => {
    const {flags} = parse('--__proto__.x=1 --constructor.prototype.x=1 --toString');
    assert.deepEqual(flags, {___proto: {x: '1'}, constructor: {prototype: {x: '1'}}, toString: true});
    assert.equal({}.x, undefined);
  });
  it('escapes control characters', () => {
    for (const result of [
      parse('--\x1b', {}, {allowUnknownFlags: false}),
      parse('--port \x1b', port),
      parse('\x1b', {}, {commands: ['a']}),
      parse('--c \x1b', {c: {choices: ['a']}}),
    ])
      assert.match(result.printed[0]?.[1] ?? result.message, /\\u001b/);
  });
});

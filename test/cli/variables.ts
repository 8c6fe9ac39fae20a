// Variables as env files and CI write them.
import {expect} from 'chai';
import optwright from 'optwright';
import {config, one, option} from '../support/notation';
import {never, prints, typed, typedCases, warns} from '../support/typed';

const holding = (type, VAL, extra = {}) => [one(type, {env: true, ...extra}), typed('', {env: {VAL}})];
const repeatable = true;

describe('variables', () => {
  typedCases('quotes are dropped where the type has no use for them', [
    [...holding('Int', '"3"'), {val: 3}],
    [...holding('Int', '"3"\r'), {val: 3}],
    [...holding('Boolean', "'off'"), {val: false}],
    [...holding('Duration', '"2s"'), {val: 2000}],
    [...holding('[Int]', '"1,2"'), {val: [1, 2]}],
    [...holding('{a: Int}', `'{"a": 1}'`), {val: {a: 1}}],
    [...holding('Int', '"x"'), prints(2, /VAL must be a whole number/)],
    [...holding('Int', `"3'`), prints(2, /VAL must be a whole number/)],
    [...holding('String', '"3"'), {val: '"3"'}],
    [...holding('Int | String', '"3"'), {val: '3'}],
    [one('Int'), typed(['--val', '"3"']), prints(2, /quotes/)],
  ]);

  typedCases('quotes that may not be meant get a warning', [
    [...holding('[String]', '"a,b"'), warns({val: ['a,b']}, /^warning: VAL has quotes around the whole list/)],
    [...holding('[String]', '"a"', {repeatable}), warns({val: ['"a"']}, /^warning: VAL has quotes.*part of the value/)],
    [...holding('Path', '"/srv"'), warns({val: '"/srv"'}, /^warning: VAL has quotes.*part of the value/)],
    [...holding('[String]', '["a,b"]'), {val: ['a,b']}],
    [...holding('[String]', '"a","b"'), {val: ['a', 'b']}],
    [...holding('[String]', '"a"'), {val: ['a']}],
    [one('[String]', {env: true}), typed('--val c', {env: {VAL: '"a,b"'}}), {val: ['c']}],
    [one('[String]'), typed(['--val', '"a,b"']), {val: ['a,b']}],
  ]);

  typedCases('several lines', [
    [...holding('[String]', 'a\nb\n'), warns({val: ['a\nb']}, /^warning: VAL has several lines.*commas/)],
    [...holding('[Path]', 'a,\r\nb\r\nc'), warns({}, /^warning: VAL has several lines[^\n]*\n$/)],
    [...holding('{String: String}', 'a=1\nb=2'), warns({val: {a: '1\nb=2'}}, /several lines/)],
    [...holding('[String]', 'a\nb', {repeatable}), warns({val: ['a\nb']}, /several lines.*repeat the option/)],
    [...holding('[String]', 'a,\nb\n'), {val: ['a', 'b']}],
    [...holding('[String]', 'a, "b\nc"'), {val: ['a', 'b\nc']}],
    [...holding('[String]', '[\n"a\\nb"\n]'), {val: ['a\nb']}],
    [...holding('String', 'a\nb'), {val: 'a\nb'}],
  ]);

  typedCases('JSON for a repeatable option', [
    [
      {edition: 2, options: [option('n', '[Int]', {repeatable: true})], envPrefix: 'APP'},
      typed('', {env: {APP_N: '[1,x]'}}),
      prints(2, /APP_N must be a whole number, got "\[1,x\]"/),
    ],
    [...holding('{String: String}', '{"a": "1", "b": "2,3"}', {repeatable}), {val: {a: '1', b: '2,3'}}],
    [...holding('{String: String}', `'{"a": "1"}'`, {repeatable}), {val: {a: '1'}}],
    [...holding('{String: String}', 'a={b}', {repeatable}), {val: {a: '{b}'}}],
    [...holding('{String: Int}', '{"a": "x"}', {repeatable}), prints(2, /val\.a must be a whole number/)],
    [...holding('[Int]', '[1, 2]', {repeatable}), {val: [1, 2]}],
    [...holding('[String]', '["a", "b"]', {repeatable}), warns({val: ['["a", "b"]']}, /VAL holds one item/)],
  ]);

  const token = (extra) => config(option('token', 'String', {secret: true, env: ['TOKEN', 'OLD'], ...extra}));
  const withEnv = (env) => typed('', {env, files: {empty: '', blank: '\r\n', full: 'abc\n'}});

  typedCases("a secret's empty file is unset", [
    [
      token({required: true}),
      withEnv({TOKEN_FILE: 'blank'}),
      prints(2, /required, and the file that TOKEN_FILE names is empty/),
    ],
    [token({required: true}), withEnv({}), prints(2, /required/, never(/empty/))],
    [token(), withEnv({TOKEN_FILE: 'empty'}), {token: undefined}],
    [token({default: 'none'}), withEnv({TOKEN_FILE: 'empty'}), {token: 'none'}],
    [token(), withEnv({TOKEN_FILE: 'empty', TOKEN: 'def'}), {token: 'def'}],
    [token(), withEnv({TOKEN_FILE: 'empty', OLD_FILE: 'full'}), {token: 'abc'}],
    [
      one('{key: String, n: Int}', {dotted: true, secret: true, env: true}),
      withEnv({VAL_KEY_FILE: 'empty', VAL_N: '1'}),
      prints(2, /VAL_KEY_FILE names is empty/),
    ],
  ]);

  const host = one('String', {env: ['NEW', 'OLD']});

  typedCases('the first of a list that is set holds', [
    [host, withEnv({OLD: 'old', VAL: 'other'}), {val: 'old'}],
    [host, withEnv({NEW: 'new', OLD: 'old'}), {val: 'new'}],
    [host, withEnv({NEW: '', OLD: 'old'}), {val: 'old'}],
    [one('Int', {env: ['NEW', 'OLD']}), withEnv({NEW: 'x', OLD: '1'}), prints(2, /NEW must be/)],
    [
      one('{a: Int, b: Int}', {dotted: true, env: ['NEW', 'OLD']}),
      withEnv({NEW_A: '1', OLD_B: '2'}),
      {val: {a: 1, b: 2}},
    ],
    [token(), withEnv({TOKEN_FILE: 'full', OLD: 'old'}), {token: 'abc'}],
    [token(), withEnv({OLD_FILE: 'full', OLD: 'old'}), prints(2, /OLD_FILE: OLD is set too/)],
  ]);

  it('keeps the letters of any script in a name', () => {
    const {parse} = optwright({
      envPrefix: 'APP',
      options: ['端口', 'db-主机', 'порт', 'größe'].map((name) => option(name, 'String', {key: name})),
    });
    const valuesFor = (env) => parse('', {env});
    expect(valuesFor({APP_: '1', APP_DB: '2'})).to.deep.equal({_: []});
    expect(valuesFor({APP_端口: '1', APP_DB_主机: '2', APP_ПОРТ: '3', APP_GRÖSSE: '4', APP_GR_E: '5'})).to.deep.equal({
      端口: '1',
      'db-主机': '2',
      порт: '3',
      größe: '4',
      _: [],
    });
    expect(valuesFor({APP_GR_E: '5'})).to.include({größe: '5'});
  });
});

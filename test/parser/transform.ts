import {expect} from 'chai';
import optwright, {DefinitionError} from 'optwright';
import {toDescription, toMarkdown} from 'optwright/generate';
import {z} from 'zod';
import {mainWith} from '../support/main';
import {cases, config, edition2, fails, flag, option} from '../support/notation';
import {never, prints, typed, typedCases} from '../support/typed';

const upper = (text) => text.toUpperCase();
const one = (type, transform, extra = {}) => ({
  ...edition2(option('val', type, {transform, ...extra})),
  builtIns: {showConfig: true},
});

describe('transform', () => {
  cases('gives the value', [
    [one('String', upper), '--val bo', {val: 'BO'}],
    [one('String', upper, {default: 'ann'}), '', {val: 'ANN'}],
    [one('String', upper), '', {}],
    [one('String', JSON.parse, {required: true}), '--val null', {val: null}],
    [one('String', upper), {val: 'bo'}, {val: 'BO'}],
    [one('String', upper, {env: 'VAL'}), '', {val: 'BO'}, {env: {VAL: 'bo'}}],
    [one('String', upper, {implicit: true}), '--val', {val: true}],
    [one('String', (...given) => given), '--val a', {val: ['a']}],
    [one('[Int]', (ids) => new Set(ids)), '--val 1,2 --val 1', {val: new Set([1, 2])}],
    [one('[Int]', (ids) => new Set(ids)), '', {val: new Set()}],
    [one('{a: Int, b: Int}', ({a, b}) => a + b, {dotted: true}), '--val.a 1 --val.b 2', {val: 3}],
    [one('String', (size) => size + 1, {validate: z.string().transform((text) => text.length)}), '--val abc', {val: 4}],
    [
      one('String', () => expect.fail(), {validate: () => 'it is taken'}),
      '--val a',
      fails('INVALID_VALUE', /it is taken/),
    ],
    [{edition: 2, defaults: {transform: upper}, options: [option('val', 'String')]}, '--val a', {val: 'A'}],
    [{edition: 2, positionals: [{name: 'val', transform: upper}]}, 'a', {val: 'A'}],
    [edition2(option('a', 'String', {transform: upper}), flag('b', {dependsOn: 'a=x'})), '-a x -b', {a: 'X', b: true}],
    [config(option('val', 'String', {transform: upper})), '--val bo', {val: 'bo'}],
  ]);

  typedCases('under run', [
    [one('String', JSON.parse), typed('--val {a'), prints(2, /--val is not valid: .*JSON/, /\^\^/, never(/^\s+at /m))],
    [one('String', JSON.parse, {secret: true}), typed('--val Zq8xWv3Kp7Lm'), prints(2, /--val/, never(/Zq8x|p7Lm/))],
    [one('String', JSON.parse, {default: '{'}), typed(''), prints(2, /the default of --val is not valid/)],
    [one('String', JSON.parse, {default: '{'}), typed('--val 1'), {val: 1}],
    [one('[Int]', (ids) => ids.sort()), typed('--val 2,1 --show-config'), prints(0, /"val": \[2,1\]/)],
    [one('String', upper, {default: 'ann'}), typed('--help'), prints(0, /default: ann/)],
  ]);

  it('is awaited by main alone', async () => {
    const waiting = one('String', async (name) => (name ? {name} : Promise.reject(new Error('nobody'))));
    expect((await mainWith(waiting, ['--val=ann'])).value).to.deep.equal({val: {name: 'ann'}});
    expect((await mainWith(waiting, ['--val='])).stderr).to.match(/^error: --val is not valid: nobody/);
    expect(() => optwright(waiting).parse('--val a')).to.throw(DefinitionError, /transform must be synchronous/);
  });

  it('converts an answer, and has it asked for again if it throws', async () => {
    const answers = ['{', '[1]'];
    const {value} = await mainWith(one('String', JSON.parse, {prompt: true}), [], {ask: () => answers.shift()});
    expect(value).to.deep.equal({val: [1]});
  });

  it('is not called for the generated files, and stringify takes the value from before it', () => {
    const untouched = one('Int', () => expect.fail(), {default: 1});
    expect(toMarkdown(untouched)).to.contain('--val');
    expect(toDescription(untouched).options[0].default).to.equal(1);
    expect(optwright(one('Int', String)).stringify({val: 5})).to.deep.equal(['--val=5']);
  });

  it('needs the edition under strict', () =>
    expect(() => optwright({...config(option('a', 'String', {transform: upper})), strict: true})).to.throw(
      DefinitionError,
      /'transform' needs 'edition: 2'/,
    ));
});

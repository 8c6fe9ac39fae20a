import {expect} from 'chai';
import {runInNewContext} from 'node:vm';
import optwright, {DefinitionError} from 'optwright';
import * as valibot from 'valibot';
import {z} from 'zod';
import {cases, config, errorsOf, fails, flag, one, option} from '../support/notation';

const onePerFlag = {concatRepeatedArrays: [true, {oneValuePerFlag: true}]};

describe('the keys of an option', () => {
  cases('default', [
    [one('Boolean', {default: true}), [], {val: true}],
    [one('{a: Date}', {default: {a: new Date(5)}}), [], {val: {a: new Date(5)}}],
    [one('Boolean', {default: 0}), [], {}],
    [one('String', {default: 5}), [], {val: 5}],
  ]);

  it('gives each result its own default, from a frozen config', () => {
    const definition = Object.freeze({
      options: Object.freeze([
        Object.freeze(option('a', '[[Int]]', {default: '[[1]]'})),
        Object.freeze(option('b', 'Object', {default: Object.freeze({c: [1]})})),
      ]),
    });
    const {parse} = optwright(definition);
    const first = parse('');
    first.a[0].push(2);
    first.b.c.push(2);
    expect(parse('')).to.deep.equal({a: [[1]], b: {c: [1]}, _: []});
  });

  cases('enum', [
    [one('String', {enum: {json: 'one object', csv: 'rows'}}), ['--val=csv'], {val: 'csv'}],
    [
      one('String', {enum: {json: 'one object', csv: 'rows'}}),
      ['--val=xml'],
      fails('INVALID_CHOICE', /not one of json or csv/),
    ],
    [one('Int', {enum: [1, 2]}), ['--val=2'], {val: 2}],
    [one('Maybe [Int]', {enum: ['1', '2']}), ['--val=2,1'], {val: [2, 1]}],
    [one('[Int]', {enum: ['1,2', '3']}), ['--val=1,2'], {val: [1, 2]}],
    [one('[Int]', {enum: ['1', '2']}), {val: [1, 3]}, fails('INVALID_CHOICE')],
  ]);

  const needsKey = config(flag('tls'), option('key', 'String', {required: (values) => values.tls}));
  cases('required as a function', [
    [needsKey, [], {}],
    [needsKey, ['--tls'], fails('MISSING_REQUIRED', /^Option --key is required/)],
  ]);

  const login = config(
    option('token', 'String'),
    option('user', 'String'),
    flag('anonymous'),
    flag('push', {dependsOn: ['or', 'token', ['and', 'user', ['not', 'anonymous']]]}),
  );
  const pretty = (extra) => config(option('format', 'String', extra), flag('pretty', {dependsOn: 'format=json'}));
  cases('dependsOn', [
    [login, ['--push', '--user=u'], {push: true, user: 'u'}],
    [login, ['--push', '--user=u', '--anonymous'], fails('UNMET_DEPENDENCY', /did not meet any/)],
    [pretty({default: 'json'}), ['--pretty'], {pretty: true, format: 'json'}],
    [pretty({default: 'json'}), ['--pretty', '--format=csv'], fails('UNMET_DEPENDENCY')],
    [pretty({type: '[String]'}), ['--pretty', '--format=csv,json'], {pretty: true, format: ['csv', 'json']}],
  ]);

  cases('validate', [
    [one('String', {validate: /^v\d$/g}), ['--val=v1', '--val=v2'], {val: 'v2'}],
    [one('[String]', {validate: /^v\d$/}), ['--val=v1,x'], fails('INVALID_VALUE', /val\[1\] must match/)],
    [one('Int', {validate: (n) => n > 0}), ['--val=0'], fails('INVALID_VALUE', /may not be 0/)],
    [one('Int', {validate: (n) => n > 0 || 'must be positive'}), {val: 0}, fails('INVALID_VALUE', /must be positive/)],
    [one('String', {validate: (text) => !!JSON.parse(text)}), ['--val={'], fails('INVALID_VALUE', /JSON/)],
    [one('Int', {validate: () => new Error('never')}), ['--val=1'], fails('INVALID_VALUE', /never/)],
    [one('Int', {validate: (n) => n > 0, default: -1}), [], {val: -1}],
    [one('[Int]', {validate: (list) => list.length === 2, multi: true}), ['--val', '1', '2'], {val: [1, 2]}],
    [one('Int', {validate: z.number().max(9)}), ['--val=10'], fails('INVALID_VALUE', /<=9/)],
    [one('String', {validate: z.string().transform((text) => text.length), default: 'abc'}), [], {val: 3}],
    [one('String', {validate: valibot.pipe(valibot.string(), valibot.toUpperCase())}), ['--val=a'], {val: 'A'}],
  ]);

  it('points at the part that a schema refuses', () => {
    const schemas = [
      z.object({ports: z.array(z.number().min(1))}),
      valibot.object({ports: valibot.array(valibot.pipe(valibot.number(), valibot.minValue(1)))}),
    ];
    for (const validate of schemas) {
      const [{path, place}] = errorsOf(one('{ports: [Int]}', {validate}), ['--val', 'ports: [80, -3]']);
      expect([path, place.words[place.index].slice(place.start, place.end)]).to.deep.equal(['val.ports[1]', '-3']);
    }
  });

  it('reports a default that its schema refuses only later', () => {
    let exists = true;
    const parser = optwright(one('String', {default: 'dir', validate: z.string().refine(() => exists, 'it is gone')}));
    exists = false;
    expect(parser.safeParse('').errors.map(({summary}) => summary)).to.deep.equal([
      'the default of --val is not valid: it is gone',
    ]);
  });

  it('reports all the issues of a schema, each with a path into what was given', () => {
    const pathsOf = (type, validate, text) => errorsOf(one(type, {validate}), ['--val', text]).map(({path}) => path);
    const positive = z.number().min(1);
    expect(
      pathsOf('{a: Int, b: [Int]}', z.object({a: positive, b: z.array(positive)}), 'a: 0, b: [1, 0]'),
    ).to.deep.equal(['val.a', 'val.b[1]']);
    const split = z
      .string()
      .transform((text) => text.split(';'))
      .pipe(z.array(z.string().min(2)));
    expect(pathsOf('String', split, 'ab;c')).to.deep.equal([undefined]);
    const asSet = valibot.pipe(
      valibot.any(),
      valibot.transform((list) => new Set(list)),
      valibot.set(valibot.string()),
    );
    expect(pathsOf('[Int]', asSet, '1')).to.deep.equal([undefined]);
  });

  it("blames a transform's exception on the input", () => {
    const [error] = errorsOf(one('String', {validate: z.string().transform((text) => new URL(text))}), '--val x');
    expect(error.summary).to.equal('--val is not valid: Invalid URL');
  });

  it('takes anything with then for a promise', () => {
    for (const validate of [() => runInNewContext('Promise.resolve(false)'), () => ({then() {}})])
      expect(() => optwright(one('Int', {validate})).parse('--val 1')).to.throw(DefinitionError, /synchronous/);
  });

  it('refuses a schema that is not synchronous', () => {
    const parser = optwright(one('String', {validate: z.string().refine(async () => true)}));
    expect(() => parser.parse('--val a')).to.throw(DefinitionError, /synchronous/);
  });

  cases('count', [
    [one('Int', {count: true}), ['-vvv', '--val', 'file'], {val: 4, _: ['file']}],
    [one('Int', {count: true, default: 1}), ['--val=5'], {val: 5}],
    [one('Int', {count: true}), [], {}],
    [one('Int', {count: true, enum: [0, 2]}), ['-vv'], {val: 2}],
    [one('Int', {count: true}), ['-vv', '--val=5', '-v'], {val: 6}],
  ]);

  cases('implicit', [
    [one('String', {implicit: 'auto'}), ['--val', 'never'], {val: 'auto', _: ['never']}],
    [one('String', {implicit: 'auto'}), ['-v=never'], {val: 'never'}],
    [one('Boolean | Int', {implicit: 9229}), ['--no-val'], {val: false}],
  ]);

  cases('multi', [
    [
      config(option('in', '[String]', {multi: true}), flag('x')),
      ['--in', 'a,b', 'c', '-x', 'd', '--in=e', '--', 'f'],
      {in: ['a,b', 'c', 'e'], x: true, _: ['d', 'f']},
    ],
    [one('[Int]', {multi: true}), ['-v', '1', '-2'], {val: [1, -2]}],
    [one('[String]', {multi: true}), ['--val='], {val: []}],
    [one('[String]', {multi: true}), ['--val', 'a', '—val'], fails('UNKNOWN_OPTION')],
    [one('[Int]', {multi: true}), ['--val'], fails('MISSING_VALUE')],
  ]);

  cases('repeats keep to the type', [
    [one('Maybe [String]', onePerFlag), ['--val', 'a,b', '--val', 'c'], {val: ['a,b', 'c']}],
    [one('[String]', onePerFlag), ['--val='], {val: []}],
    [one('[Int] | Int', {concatRepeatedArrays: true}), ['--val=[1]', '--val=2'], {val: [1, 2]}],
    [one('Maybe [Int]', {concatRepeatedArrays: true}), ['--val=1', '--val=null'], {val: null}],
    [one('(Int, Int)', {concatRepeatedArrays: true}), ['--val=1,2', '--val=3,4'], {val: [3, 4]}],
    [one('*', {mergeRepeatedObjects: true}), ['--val={a:1}', '--val=xy'], {val: 'xy'}],
  ]);

  it('warns of a deprecated option only when it is given', () => {
    const parser = optwright(one('Int', {deprecated: 'use --new', default: 1}));
    expect(parser.safeParse('').warnings).to.deep.equal([]);
    expect(parser.safeParse('-v 1 -v 2').warnings).to.deep.equal(['-v is deprecated: use --new']);
  });
});

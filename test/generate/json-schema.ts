import Ajv from 'ajv/dist/2020';
import {expect} from 'chai';
import fc from 'fast-check';
import {isDeepStrictEqual} from 'node:util';
import optwright from 'optwright';
import {toJsonSchema} from 'optwright/generate';
import {config, flag, one, option} from '../support/notation';
import {holds} from '../support/property';
import {anyType} from '../support/typed-values';

const validatorFor = (definition) => new Ajv({strictTuples: false}).compile(toJsonSchema(definition));
const parses = (definition, data) => optwright(definition).safeParse([], {config: data}).ok;

describe('toJsonSchema', () => {
  it('agrees with the parser on JSON values, but for the text and numbers that the parser casts', () => {
    const json = fc.letrec((tie) => ({
      value: fc.oneof(
        {maxDepth: 2},
        fc.constantFrom(null, true, 0, 1.5, 'text', '2020-01-02'),
        fc.array(tie('value'), {maxLength: 3}),
        fc.dictionary(fc.constantFrom('a', 'g', 'z'), tie('value')),
      ),
    })).value;
    const verdicts = new Set();
    const typed = anyType.chain((type) =>
      fc.tuple(fc.constant(type.text), fc.array(fc.oneof(json, type.values), {minLength: 10})),
    );
    holds(200, typed, ([type, values]) => {
      const validate = validatorFor(one(type));
      for (const value of values) {
        const asJson = (_, part) => (part instanceof RegExp || typeof part === 'bigint' ? String(part) : part);
        const data = JSON.parse(JSON.stringify({val: value}, asJson));
        const [bySchema, byParser] = [validate(data), parses(one(type), data)];
        verdicts.add(bySchema);
        // Only the parser can tell whether text is a valid pattern.
        if (bySchema && !type.includes('RegExp')) expect(byParser).to.equal(true);
        // The parser may take more only by casting, in which case the data as it stands is not of the type.
        if (byParser && !bySchema) expect(optwright(one(type)).safeParse(data).ok).to.equal(false);
        const hasText = /"/.test(JSON.stringify(data.val).replace(/"[agz]":/g, ''));
        const isCast = byParser && !isDeepStrictEqual(optwright(one(type)).parse([], {config: data}).val, data.val);
        if (!hasText && !isCast) expect(byParser).to.equal(bySchema);
      }
    });
    expect(verdicts.size).to.equal(2);
  });

  const program = {
    typeAliases: {Tree: '{children: [Tree]}'},
    options: [
      option('max-age', 'Int', {default: '5', description: 'Seconds', required: true}),
      option('formats', '[String]', {enum: {json: 'one object', csv: 'rows'}}),
      option('level', 'Maybe Int', {enum: ['1', 'null']}),
      option('tag', 'String', {validate: /^v\d/}),
      option('tree', 'Tree'),
      option('tags', 'Maybe [String]', {validate: /^v/}),
      option('kind', 'String', {enum: ['a', 'b'], validate: /a/}),
    ],
    commands: [{command: 'remote', commands: [{command: 'add', options: [flag('force')]}]}],
  };
  for (const [data, valid] of [
    [{$schema: 'x', maxAge: 1, formats: ['csv'], level: null, tag: 'v1', tree: {children: [{children: []}]}}, true],
    [{'max-age': 1, remote: {maxAge: 2, add: {force: true}}}, true],
    [{formats: ['xml']}, false],
    [{level: 2}, false],
    [{tag: 'x'}, false],
    [{tags: ['v1', 'x']}, false],
    [{kind: 'b'}, false],
    [{tags: ['v1'], kind: 'a'}, true],
    [{tree: {children: [1]}}, false],
    [{force: true}, false],
    [{remote: {add: {other: 1}}}, false],
  ]) {
    it(`${valid ? 'takes' : 'refuses'} ${JSON.stringify(data)}, as the parser does`, () => {
      expect([validatorFor(program)(data), parses(program, data)]).to.deep.equal([valid, valid]);
    });
  }

  it('carries descriptions and defaults for an editor', () => {
    const {$schema, properties} = toJsonSchema(program);
    expect($schema).to.equal('https://json-schema.org/draft/2020-12/schema');
    expect(properties.maxAge).to.deep.equal({description: 'Seconds', type: 'integer', default: 5});
    expect(properties.formats.items.anyOf).to.deep.include({const: 'csv', description: 'rows'});
    expect(toJsonSchema(config(option('day', 'Date', {default: '2020-01-02'}))).properties.day.default).to.equal(
      '2020-01-02T00:00:00.000Z',
    );
  });
});

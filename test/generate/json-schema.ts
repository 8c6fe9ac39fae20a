import Ajv from 'ajv/dist/2020';
import {expect} from 'chai';
import fc from 'fast-check';
import {isDeepStrictEqual} from 'node:util';
import optwright from 'optwright';
import {toJsonSchema} from 'optwright/generate';
import {config, flag, one, option} from '../support/notation';
import {holds} from '../support/property';
import {anyType} from '../support/typed-values';

const validatorFor = (definition) => new Ajv({strict: true}).compile(toJsonSchema(definition));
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
      option('pair', '(String, Maybe Int)'),
      option('query', 'String', {key: 'sql'}),
      option('ports', '[Port]', {min: 1024, repeatable: true}),
      option('share', 'Number | String', {max: 1}),
      option('wait', 'Duration', {min: '1s', default: 90_000}),
      option('every', 'Duration', {enum: ['1s', '1m', '1h'], max: '1m'}),
      option('main-db', '{host: String, pool: {min: Int, max: Int}}', {
        dotted: true,
        default: 'host: a, pool: {min: 1, max: 2}',
      }),
      option('label', '{size: Maybe Int, String: Boolean}', {dotted: true}),
      option('hosts', '{String: {port: Maybe Int}}', {dotted: true}),
      option('extra', 'Object', {dotted: true}),
      option('block', 'Bytes', {enum: [512, '1k']}),
      option('big', '[BigInt]', {enum: [7]}),
      option('site', 'URL'),
      option('host', 'Int', {implicit: true, enum: [1]}),
    ],
    commands: [
      {command: 'remote', commands: [{command: 'add', options: [flag('force')]}]},
      {command: 'exec', allowUnknown: true, options: [flag('pair')]},
      {command: 'pass', allowUnknown: 'positional'},
    ],
  };
  for (const [data, valid] of [
    [{$schema: 'x', maxAge: 1, formats: ['csv'], level: null, tag: 'v1', tree: {children: [{children: []}]}}, true],
    [{'max-age': 1, remote: {maxAge: 2, add: {force: true}}}, true],
    [{formats: ['xml']}, false],
    [{block: 512, big: [7, '7']}, true],
    [{block: '1k'}, true],
    [{block: 1024}, true],
    [{block: 513}, false],
    [{maxAge: 1, formats: null, kind: null, tree: null, share: null, block: null, 'label.other': null}, true],
    [{formats: [null]}, false],
    [{site: 'HTTPS://example.com'}, true],
    [{site: 'mailto:ann@example.com'}, true],
    [{site: 'localhost:3000'}, false],
    [{site: 'Example.com:80'}, false],
    [{site: 'http:example.com'}, false],
    [{host: true}, true],
    [{host: false}, false],
    [{level: 2}, false],
    [{tag: 'x'}, false],
    [{tags: ['v1', 'x']}, false],
    [{kind: 'b'}, false],
    [{tags: ['v1'], kind: 'a'}, true],
    [{tree: {children: [1]}}, false],
    [{force: true}, false],
    [{pair: ['a'], query: 'a', ports: [1024], share: 'all', wait: '2s', every: '1m'}, true],
    [{pair: ['a', 1], sql: 'a'}, true],
    [{pair: []}, false],
    [{pair: ['a', 1, 2]}, false],
    [{ports: [80]}, false],
    [{ports: [65536]}, false],
    [{share: 2}, false],
    [{wait: 0}, false],
    [{every: '1h'}, false],
    [{mainDb: {pool: {max: 5}}, 'main-db.host': 'b', 'mainDb.pool.min': 2}, true],
    [{'mainDb.pool': {max: 5}}, true],
    [{'mainDb.hots': 'b'}, false],
    [{'mainDb.pool.min': true}, false],
    [{'label.size': 1, 'label.com.example': true, 'hosts.a.port': 1, 'hosts.b': {}, 'extra.a.b': 1}, true],
    [{'label.size': true}, false],
    [{'label.other': []}, false],
    [{'hosts.a.prot': 1}, false],
    [{exec: {other: 1, pair: true}}, true],
    [{exec: {pair: ['a']}}, false],
    [{pass: {other: 1}}, false],
    [{remote: {add: {other: 1}}}, false],
  ]) {
    it(`${valid ? 'takes' : 'refuses'} ${JSON.stringify(data)}, as the parser does`, () => {
      expect([validatorFor(program)(data), parses(program, data)]).to.deep.equal([valid, valid]);
    });
  }

  it('refuses an option that no file may set, also where unknown keys are only a warning', () => {
    const options = [flag('yes', {configFile: false}), option('db', 'Object', {dotted: true, configFile: false})];
    const verdicts = (configFile) => {
      const validate = validatorFor({options, configFile, commands: [{command: 'sub'}]});
      return [{yes: true}, {sub: {yes: true}}, {'db.a': 1}, {newer: 1}, {sub: {newer: 1}}].map((data) =>
        validate(data),
      );
    };
    expect(toJsonSchema({options}).properties).to.have.keys('$schema');
    expect(verdicts({})).to.deep.equal([false, false, false, false, false]);
    expect(verdicts({unknownKeys: 'warn'})).to.deep.equal([false, false, false, true, true]);
  });

  it('spells values as a config file does, and descriptions without colour', () => {
    const {properties} = toJsonSchema({
      customTypes: {Colour: {typeOf: 'String', expected: 'a colour'}},
      options: [
        option('wait', 'Duration', {default: 90_000}),
        option('at', '{port: Port, url: URL}', {default: 'port: 80, url: http://a/'}),
        option('ink', 'Colour', {description: '\x1b[1mThe ink\x1b[22m'}),
      ],
    });
    expect([properties.wait.default, properties.at.default]).to.deep.equal(['1m30s', {port: 80, url: 'http://a/'}]);
    expect(properties.ink).to.deep.equal({description: 'The ink (a colour)', type: ['string', 'null']});
  });

  it('lists each of very many choices once', () => {
    const names = Array.from({length: 10_000}, (_, index) => `c${index}`);
    expect(toJsonSchema(one('[String]', {enum: [...names, 'c0']})).properties.val.items.enum).to.deep.equal(names);
  });

  it('carries descriptions and defaults for an editor', () => {
    const {$schema, properties} = toJsonSchema(program);
    expect($schema).to.equal('https://json-schema.org/draft/2020-12/schema');
    expect(properties.maxAge).to.deep.equal({description: 'Seconds', type: ['integer', 'null'], default: 5});
    expect(properties.formats.items.anyOf).to.deep.include({const: 'csv', description: 'rows'});
    expect(toJsonSchema(config(option('day', 'Date', {default: '2020-01-02'}))).properties.day.default).to.equal(
      '2020-01-02T00:00:00.000Z',
    );
  });
});

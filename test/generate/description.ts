import Ajv from 'ajv/dist/2020';
import {expect} from 'chai';
import fc from 'fast-check';
import fs from 'node:fs';
import path from 'node:path';
import optwright from 'optwright';
import {main} from 'optwright/cli';
import {toDescription} from 'optwright/generate';
import {config, flag, one, option} from '../support/notation';
import {runWith} from '../support/program';
import {root} from '../support/project';
import {holds, rarely, withoutUndefined} from '../support/property';
import {anyType} from '../support/typed-values';

const inDocs = (name) => fs.readFileSync(path.join(root, 'docs', name), 'utf8');
const format = JSON.parse(inDocs('description.schema.json'));
const isDescription = new Ajv({strict: true}).compile(format);

/** It has every key of the format, but for `unloaded` and those of edition 2. */
const program = {
  name: 'app',
  version: '1.2.3',
  description: '\x1b[1mShip\x1b[22m "things"\n</script>',
  prepend: '{{name}} {{version}}',
  append: 'Bye',
  envPrefix: 'APP',
  configFile: {option: 'config', search: 'app.json', user: 'app/config.json'},
  envFile: {search: '.env'},
  builtIns: {describe: true, completion: false},
  commandRequired: true,
  options: [
    option('config', 'Path', {env: false, configFile: false}),
    {heading: 'Network'},
    option('port', 'Port', {alias: 'p', default: 80, description: 'Where to listen', env: ['PORT', 'OLD_PORT']}),
    option('token', 'String', {secret: true, default: 'Zq8x', enum: ['Zq8x'], prompt: true, required: () => false}),
    option('db', 'URL', {default: 'postgres://me:Zq8x@db/', dependsOn: ['or', 'token=Zq8x', ['not', 'port']]}),
    flag('inner', {hidden: true}),
  ],
  mutuallyExclusive: [['port', 'config', 'inner']],
  commands: [
    {heading: 'Daily'},
    {
      command: 'remote',
      alias: 'r',
      defaultCommand: 'list',
      commands: [{command: 'list', allowUnknown: true}],
      options: [
        option('port', 'Int', {key: 'remotePort', defaultDescription: 'any', longDescription: 'Long', example: 'x'}),
        option('color', 'String', {formerly: 'colour', implicit: true, enum: {on: 'always'}, deprecated: true}),
        option('tags', '[String]', {allowStdin: true, multi: true, restPositional: true}),
        option('pool', '{min: Int, max: Int}', {dotted: true}),
      ],
    },
    {heading: 'Rare'},
    {
      command: 'gc',
      deprecated: 'use prune',
      example: 'app gc',
      configFile: false,
      positionals: [{name: 'paths', type: '[Path]', afterDashes: true}],
    },
    {command: 'inner', hidden: true},
  ],
};

const named = (list, name) => list.find((each) => each.name === name);
const commandsIn = (command) => [command, ...command.commands.flatMap(commandsIn)];
const keysOf = (objects) => [...new Set(objects.flatMap(Object.keys))].sort();

describe('toDescription', () => {
  let description;
  before(() => (description = toDescription(program)));

  it('says all of an option in plain JSON', () => {
    expect(description).to.deep.include({
      format: 1,
      name: 'app',
      version: '1.2.3',
      description: 'Ship "things"\n</script>',
      prepend: 'app 1.2.3',
      usage: ['app [options] <command>'],
    });
    expect(named(description.options, 'port')).to.deep.equal({
      name: 'port',
      aliases: ['p'],
      key: 'port',
      description: 'Where to listen',
      heading: 'Network',
      signature: '-p, --port <port>',
      takes: 'value',
      schema: {type: 'integer', minimum: 0, maximum: 65535},
      required: false,
      default: 80,
      variables: ['PORT', 'OLD_PORT'],
      conflicts: ['config'],
    });
  });

  it('leaves out what is hidden or secret, and keeps the option that holds the secret', () => {
    expect(JSON.stringify(description)).not.to.match(/Zq8x|inner/);
    expect(named(description.options, 'token')).to.deep.include({secret: true, schema: {type: 'string'}});
    expect(named(description.options, 'db').dependsOn).to.deep.equal(['or', 'token=********', ['not', 'port']]);
  });

  it('lists in each command what can be typed there, by the names that hold there', () => {
    const {options} = named(description.commands, 'remote');
    expect(options.filter(({inherited}) => inherited).map(({name}) => name)).to.deep.equal([
      'config',
      'p',
      'token',
      'db',
    ]);
    expect(named(options, 'config').conflicts).to.deep.equal(['p']);
    expect(options.filter(({builtIn}) => builtIn).map(({name}) => name)).to.deep.equal(['help', 'version', 'describe']);
    expect(named(description.commands, 'gc')).to.include({heading: 'Rare'}).and.not.have.property('configFile');
  });

  it("tells edition 2's defaults from its empty values", () => {
    const defaults = toDescription({
      edition: 2,
      options: [
        ...[flag('a'), option('b', '[Int]'), option('c', 'Int', {count: true})],
        ...[
          flag('d', {default: false}),
          option('e', 'String', {default: ''}),
          option('f', 'Maybe Int', {default: null}),
        ],
      ],
    }).options.flatMap((each) => ('default' in each ? [[each.name, each.default]] : []));
    expect(Object.fromEntries(defaults)).to.deep.equal({d: false, e: '', f: null});
  });

  it('gives each schema the definitions that it refers to', () => {
    const [{schema}] = toDescription({...one('Tree'), typeAliases: {Tree: '{kids: [Tree]}'}}).options;
    const isTree = new Ajv({strict: true}).compile(schema);
    expect([isTree({kids: [{kids: []}]}), isTree({kids: [1]})]).to.deep.equal([true, false]);
  });

  it('has the keys of its JSON Schema and no others, and the docs name each', () => {
    expect(isDescription(description), JSON.stringify(isDescription.errors)).to.equal(true);
    expect(isDescription({...description, commands: [{name: 'a'}]})).to.equal(false);
    const {command, value, option: ofOption, positional} = format.$defs;
    const declared = (...schemas) => keysOf(schemas.map(({properties}) => properties));
    const inEdition2 = toDescription({
      edition: 2,
      profiles: {option: 'stage'},
      options: [option('stage', 'String'), option('files', '[Path]', {allowStdin: 'lines'})],
      commands: [{command: 'go', formerly: 'run', exactlyOne: [['stage', 'files']], atLeastOne: [['stage']]}],
    });
    expect(isDescription(inEdition2), JSON.stringify(isDescription.errors)).to.equal(true);
    const commands = [description, inEdition2].flatMap(commandsIn);
    const values = commands.flatMap(({options, positionals}) => [...options, ...positionals]);
    expect(keysOf([...commands, {unloaded: true}])).to.deep.equal(declared(format, command));
    expect(keysOf(values)).to.deep.equal(declared(value, ofOption, positional));
    const page = inDocs('reference/description.md');
    for (const key of declared(format, command, value, ofOption, positional)) expect(page).to.contain(`\`${key}\``);
  });
});

describe('--describe', () => {
  const runnable = {...program, options: program.options.map((each) => withoutUndefined({...each, prompt: undefined}))};
  const printed = (...words) => JSON.parse(runWith(runnable, words).stdout);

  it('prints the description of the command that is named, whatever else is missing or wrong', () => {
    const whole = toDescription(runnable);
    expect(printed('--describe')).to.deep.equal(whole);
    const {heading, ...remote} = whole.commands[0];
    expect(heading).to.equal('Daily');
    for (const words of [
      ['r', '--describe'],
      ['--describe', '--port=x', 'remote'],
    ])
      expect(printed(...words)).to.deep.equal({format: 1, program: 'app', version: '1.2.3', ...remote});
  });

  it('describes no other command for one that is mistyped', () => {
    const {status, stdout, stderr} = runWith(runnable, ['remot', '--describe']);
    expect([status, stdout]).to.deep.equal([2, '']);
    expect(stderr).to.contain('did you mean remote');
  });

  it('is off unless it is asked for', () => expect(runWith(config(), ['--describe']).status).to.equal(2));

  it('loads the named command and no other', async () => {
    const loaded = [];
    const lazy = (command) => ({command, load: () => (loaded.push(command), config(flag('all')))});
    const described = async (...args) => {
      let text = '';
      const definition = {builtIns: {describe: true}, defaultCommand: 'a', commands: [lazy('a'), lazy('b')]};
      await main(definition, {args, env: {}, stdout: {write: (part) => (text += part)}, exit() {}});
      return JSON.parse(text);
    };
    const top = await described('--describe');
    expect(isDescription(top)).to.equal(true);
    expect(top.commands[0]).to.deep.include({name: 'a', unloaded: true, options: []});
    expect(loaded).to.deep.equal([]);
    expect((await described('b', '--describe')).options[0].name).to.equal('all');
    expect(loaded).to.deep.equal(['b']);
  });
});

// From here on, a program that drives another: it knows docs/reference/description.md and JSON Schema, and nothing of the config.

const TEXTS = ['word', 'a b', '30s', '10MB', '12', '2020-01-02', 'https://example.com/'];

/** Values that the schema takes. */
function valuesOf(schema) {
  const {type, anyOf, items, prefixItems, properties = {}, required = [], additionalProperties: others} = schema;
  if ('const' in schema) return fc.constant(schema.const);
  if (schema.enum) return fc.constantFrom(...schema.enum);
  if (anyOf) return fc.oneof(...anyOf.map(valuesOf));
  if (type === 'null') return fc.constant(null);
  if (type === 'boolean') return fc.boolean();
  if (type === 'integer' || type === 'number')
    return fc.integer({min: Math.max(schema.minimum ?? -99, -99), max: Math.min(schema.maximum ?? 99, 99)});
  if (type === 'array')
    return prefixItems
      ? fc.tuple(...prefixItems.map(valuesOf))
      : fc.array(valuesOf(items ?? {}), {maxLength: schema.maxItems ?? 2});
  if (type !== 'object')
    return fc.constantFrom(...TEXTS.filter((text) => new RegExp(schema.pattern ?? '', 'u').test(text)));
  const fields = Object.entries({...properties, ...(others && {other: others})}).map(([key, part]) => [
    key,
    valuesOf(part),
  ]);
  return fc.record(Object.fromEntries(fields), {requiredKeys: required, noNullPrototype: true});
}

const asWord = (value) => (typeof value === 'string' ? value : JSON.stringify(value));

/** The text of each use. */
function usesOf({takes}, value) {
  if (takes === 'item') return (value ?? []).map(asWord);
  if (takes === 'pair') return Object.entries(value ?? {}).map(([key, field]) => `${key}=${asWord(field)}`);
  return [asWord(value)];
}

function wordsFor(command) {
  const given = (each) => valuesOf(each.schema).map((value) => usesOf(each, value));
  const needed = (each) => given(each).filter((uses) => uses.length);
  const options = command.options.filter(({builtIn}) => !builtIn);
  const picked = options.map((each) => (each.required ? needed(each) : fc.oneof(fc.constant([]), given(each))));
  return fc.tuple(fc.tuple(...picked), fc.tuple(...command.positionals.map(needed))).map(([uses, positionals]) => {
    const names = new Set();
    const words = options.flatMap(({name, conflicts = []}, index) => {
      if (!uses[index].length || conflicts.some((other) => names.has(other))) return [];
      names.add(name);
      return uses[index].map((text) => `${name.length > 1 ? '--' : '-'}${name}=${text}`);
    });
    return [...command.path, ...words, ...(positionals.length ? ['--', ...positionals.flat()] : [])];
  });
}

describe('words that are built from the description alone', () => {
  const typeText = anyType.map(({text}) => text);
  const settings = fc.oneof(
    fc.record({type: typeText, implicit: rarely(fc.constant(true)), required: fc.boolean()}),
    fc.record({type: typeText.map((text) => `[${text}]`), repeatable: fc.boolean(), multi: fc.boolean()}),
    fc.record({
      type: typeText.map((text) => `{a: ${text}, b: Maybe Int}`),
      repeatable: fc.boolean(),
      dotted: fc.boolean(),
    }),
    fc.constantFrom(
      {type: 'Boolean'},
      {type: 'Maybe Boolean'},
      {type: 'Int', count: true, min: 0},
      {type: 'Number', min: 3, max: 5},
      {type: 'Bytes', enum: [512, '1k']},
      {type: '[Duration]', enum: ['60s', '1h']},
      {type: 'String', enum: {'a b': 'one', '-c': 'two'}, secret: false},
      {type: 'String', validate: /^\d+$/},
    ),
  );
  const optionsNamed = (...names) =>
    fc.tuple(...names.map((name) => settings.map((each) => withoutUndefined({option: name, ...each}))));
  const positionals = fc.tuple(typeText, typeText).map(([first, rest]) => [
    {name: 'first', type: `(${first}, Int)`, required: true},
    {name: 'rest', type: `[${rest}]`},
  ]);
  const programs = fc
    .tuple(fc.constantFrom(undefined, 2), optionsNamed('a', 'max-age'), optionsNamed('x', 'y', 'z'), positionals)
    .map(([edition, shared, own, words]) => ({
      edition,
      options: shared,
      commands: [
        {command: 'one', commands: [{command: 'two', options: own.slice(0, 1), positionals: words}]},
        {command: 'three', options: own.map((each) => ({...each, required: false})), mutuallyExclusive: [['x', 'y']]},
      ],
    }));

  it('are accepted by the parser', () => {
    let checked = 0;
    holds(80, programs, fc.nat(), (definition, seed) => {
      const description = toDescription(definition);
      expect(isDescription(description)).to.equal(true);
      const parser = optwright(definition);
      for (const command of commandsIn(description).filter(({commandRequired}) => !commandRequired)) {
        for (const words of fc.sample(wordsFor(command), {seed, numRuns: 4})) {
          const {errors = []} = parser.safeParse(words, {slice: 0});
          expect(
            errors.map(({summary}) => summary),
            words.join(' '),
          ).to.deep.equal([]);
          checked += words.length;
        }
      }
    });
    expect(checked).to.be.above(2000);
  });
});

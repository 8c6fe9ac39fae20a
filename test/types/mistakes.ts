import {expect} from 'chai';
import optwright from 'optwright';
import {COMPILERS, typeErrors} from '../support/typescript';

const refused = (value, message) => `Type '${value}' is not assignable to type 'Mistake<"${message}">'.`;
const badType = (type, cause) => refused('string', `Bad type '${type}': ${cause}`);
const unknownKey = (value, key, meant) => refused(value, `Unknown key '${key}'; did you mean '${meant}'?`);
const refusedKey = (value, key, advice) => refused(value, `Edition 2 has no '${key}': ${advice}`);
/** For a value that is an object, the compilers differ in the words before the message. */
const saying = (message) => new RegExp(`^[^\\n]* type 'Mistake<"${message.replace(/[[\]{}?]/g, '\\$&')}">'\\.$`);
const inQuotes = (type) => saying(`A type is a string: write '${type}', in quotes`);
const noDashes = (name) => saying(`A name has no dashes: write '${name}'`);
const notAChoice = (value) =>
  saying(`The default '${value}' is not in 'enum': add it there, or write one of the choices`);
const takesNo = (type) =>
  new RegExp(`^[^\\n]* is not assignable to type '\\(value: ${type.replace('|', '\\|')}\\) => unknown'`);
const OPTIONS_AS_LIST = saying("'options' is a list: write [{option: 'port', type: 'Int'}]");
const INTT = badType('Intt', "unknown type name 'Intt'; did you mean 'Int'?");

/** A config with a mistake on its second line, and the message. */
const IN_THE_FACTORY = [
  [`{options: [{option: 'ok', type: 'Int'},\n{option: 'a', type: 'Intt'}]}`, INTT],
  ...[
    ['[string]', "unknown type name 'string'; did you mean 'String'?"],
    ['Url', "unknown type name 'Url'; did you mean 'URL'?"],
    ['Colour', "unknown type name 'Colour'"],
    ['String[]', "a list's type goes inside the brackets; did you mean '[String]'?"],
    ['{a: number[]}', "unknown type name 'number'; did you mean '[Number]'?"],
    ['[Int', "expected ']', but it ends"],
  ].map(([type, cause]) => [`{options: [\n{option: 'a', type: '${type}'}]}`, badType(type, cause)]),
  [
    `{commands: [{command: 'a', positionals: [\n{name: 'a', type: '{a Int}'}]}]}`,
    badType('{a Int}', "expected ':', but found 'Int'"),
  ],
  [`{options: [], typeAliases: {\nA: 'Int, Int'}}`, badType('Int, Int', "expected '|' or the end, but found ','")],
  [`{options: [], defaults: {\ntype: '()'}}`, badType('()', "expected a type, but found ')'")],
  [`{options: [\n{option: 'a', type: Number}]}`, inQuotes('Number')],
  [`{options: [{option: 'a', validate: (a) => a,\ntype: String}]}`, inQuotes('String')],
  [`{options: {\nport: {type: Number}}}`, OPTIONS_AS_LIST],
];

/** Members of a definition that was meant to give a number `n`, with a mistake on their second line. */
const N = `options: [{option: 'n', type: 'Int', default: 1}]`;
const IN_ANY_DEFINITION = [
  [`options: [{heading: 'A'},\n{option: 'n', type: 'Intt', default: 1}]`, INTT],
  [`options: [{option: 'n', validate: (n) => n > 0, default: 1,\ntype: 'Intt'}]`, INTT],
  [`positionals: [\n{name: 'n', type: 'Intt', required: true}]`, INTT],
  [`${N}, commands: [{command: 'a', action: ({n}) => n, options: [\n{option: 'm', type: 'Intt'}]}]`, INTT],
  [`options: [{option: 'n', type: 'Int',\ndefualt: 1}]`, unknownKey('number', 'defualt', 'default')],
  [`options: [{\nopton: 'n', type: 'Int', default: 1}]`, unknownKey('string', 'opton', 'option')],
  [`options: [{heading: 'A',\ncolour: 'red'}]`, unknownKey('string', 'colour', 'color')],
  [`positionals: [{name: 'n', type: 'Int',\nalias: 'a'}]`, refused('string', "Unknown key 'alias'")],
  [`options: [{option: 'n', default: 1,\ntype: Number}]`, inQuotes('Number')],
  [`positionals: [{name: 'n',\ntype: [String]}]`, inQuotes('[String]')],
  [`positionals: [{name: 'n',\ntype: Map}]`, saying("A type is a string, such as 'Int' or '[String]'")],
  [`options: {\nn: {type: 'Int'}}`, OPTIONS_AS_LIST],
  [`${N}, commands: [{command: 'a', options: {\nm: {type: 'Int'}}}]`, OPTIONS_AS_LIST],
  [
    `${N}, positionals: {\nfile: {type: 'Path'}}`,
    saying("'positionals' is a list: write [{name: 'file', type: 'Path'}]"),
  ],
  [`${N}, commands: {\nbuild: {description: 'A'}}`, saying("'commands' is a list: write [{command: 'build'}]")],
  [`options: [{option: 'n', type: 'Int',\nchoices: [1]}]`, saying("Unknown key 'choices'; did you mean 'enum'?")],
  [`options: [{\nname: 'n', type: 'Int'}]`, unknownKey('string', 'name', 'option')],
  [`${N},\nhandler(args) {}`, saying("Unknown key 'handler'; did you mean 'action'?")],
  [`${N},\ndescripton: 'a'`, unknownKey('string', 'descripton', 'description')],
  [`${N}, commands: [{command: 'a',\nhiden: true}]`, unknownKey('boolean', 'hiden', 'hidden')],
  [`${N},\nbefor(args) {}`, /^[^\n]*Mistake<"Unknown key 'befor'; did you mean 'before'\?">'\.$/],
  [`\noptoins: [{option: 'n', type: 'Int'}]`, /^[^\n]*Mistake<"Unknown key 'optoins'; did you mean 'options'\?">/],
  [
    `options: [{option: 'n', type: 'Int', default: 1,\nhidden: 'yes'}]`,
    "Type 'string' is not assignable to type 'boolean | undefined'.",
  ],
];
const IN_A_CONFIG = [
  [`${N}, typeAliases: {\nA: 'Intt'}`, INTT],
  [`${N}, defaults: {\nhiden: true}`, unknownKey('boolean', 'hiden', 'hidden')],
  [`${N}, configFile: {option: 'n',\nserch: 'a'}`, /'serch' does not exist .* Did you mean to write 'search'\?$/],
];

/** The same for what only edition 2 refuses, and for what the factory and `run` refuse only there. */
const N2 = `edition: 2, ${N}`;
const ALIASES = /^[^\n]*Mistake<"Edition 2 has no 'aliases': write 'alias'">'\.$/;
const IN_EDITION_2 = [
  [`edition: 2, options: [{option: 'n', type: 'Int', default: 1,\naliases: ['m']}]`, ALIASES],
  [
    `${N2}, commands: [{heading: 'A'}, {command: 'a', options: [{option: 'm', type: 'Int',\naliases: ['o']}]}]`,
    ALIASES,
  ],
  [
    `edition: 2, options: [{option: 'n', type: 'Int', default: 1, validate: (n) => n > 0,\nboolean: false}]`,
    refusedKey('boolean', 'boolean', "the type 'Boolean' or 'Maybe Boolean' makes a flag"),
  ],
  [`edition: 2, options: [{option: 'n', type: 'Int',\ndefualt: 1}]`, unknownKey('number', 'defualt', 'default')],
  [`edition: 2, options: [\n{option: 'n', type: 'Intt', default: 1}]`, INTT],
  [`${N2}, commands: [{heading: 'A',\ncolour: 'red'}]`, unknownKey('string', 'colour', 'color')],
  [`edition: 2, options: [{option: 'n',\ntype: Boolean}]`, inQuotes('Boolean')],
  [`edition: 2, options: {\nn: {type: 'Int'}}`, OPTIONS_AS_LIST],
  ...['coerce', 'parse', 'parser', 'argParser'].map((key) => [
    `edition: 2, options: [{option: 'n', type: 'String',\n${key}: (text) => +text}]`,
    saying(`Unknown key '${key}'; did you mean 'transform'?`),
  ]),
  [`edition: 2, options: [{option: 'n', type: 'Int',\ntransform: JSON.parse}]`, takesNo('number')],
  [
    `edition: 2, options: [{option: 'n', type: 'String', validate: (n) => n !== '',\ntransform: (n: number) => n}]`,
    takesNo('string'),
  ],
  [
    `edition: 2, options: [{option: 'n', type: 'Maybe Int', default: null,\ntransform: Math.abs}]`,
    takesNo('number | null'),
  ],
  [`edition: 2, positionals: [{name: 'n',\ntransform: Math.abs}]`, takesNo('string')],
  [`edition: 2, positionals: [{name: 'n',\ntransform: 'upper'}]`, takesNo('string')],
  [`${N2},\nexactlyOne: 1`, "Type 'number' is not assignable to type 'readonly (readonly string[])[]'."],
  [`${N2}, atLeastOne: [\n'n'], prepend: 'A'`, "Type 'string' is not assignable to type 'readonly string[]'."],
  [
    `${N2}, commands: [{command: 'a',\nformerly: 1}]`,
    /^Type 'number' is not assignable to type 'string \| readonly string\[\]/,
  ],
];

/** What only `strict` refuses. */
const UNDER_STRICT = [
  [`options: [{heading: 'A'}, {type: 'Int', default: 1,\noption: '--n'}]`, noDashes('n')],
  [`options: [{option: 'n', type: 'Int', default: 1, transform: (n) => n * 2,\nalias: '-H'}]`, noDashes('H')],
  [`options: [{option: 'n', type: 'Int', default: 1,\nalias: ['m', '-H']}]`, noDashes('H')],
  [`options: [{option: 'n', type: 'Int', default: 1,\nformerly: '--old'}]`, noDashes('old')],
  [
    `options: [{type: 'Int', default: 1,\noption: '-n, --number <n>'}]`,
    saying("A name is one word with no dashes: write {option: 'port', alias: 'p'}"),
  ],
  [`options: [{option: 'n', type: 'Int', enum: [1, 2],\ndefault: 3}]`, notAChoice(3)],
  [`options: [{option: 'n', type: 'Int', enum: [1, 2],\ndefault: 0}]`, notAChoice(0)],
  [`options: [{option: 'n', type: 'Port', enum: [80],\ndefault: '81'}]`, notAChoice(81)],
  [`options: [{option: 'n', type: 'Maybe String', enum: {a: 'A'},\ndefault: 'b'}]`, notAChoice('b')],
  [`options: [{option: 'n', type: '[String]', enum: ['a'],\ndefault: ['a', 'b']}]`, notAChoice('b')],
  [`positionals: [{name: 'n', enum: ['a'],\ndefault: 'b'}]`, notAChoice('b')],
  [`${N}, commands: [{command: 'a', options: [{type: 'Int',\noption: '--m'}]}]`, noDashes('m')],
];
const IN_A_CONFIG_OF_EDITION_2 = [
  [`${N2},\ncompletion: false`, refusedKey('boolean', 'completion', "write 'builtIns: {completion: false}'")],
  [`${N2},\nconcatRepeatedArrays: true`, refusedKey('boolean', 'concatRepeatedArrays', 'repeats add up without it')],
  [
    `${N2}, defaults: {\nmergeRepeatedObjects: true}`,
    refusedKey('boolean', 'mergeRepeatedObjects', 'repeats add up without it'),
  ],
  [`${N2}, configFile: {option: 'n',\nserch: 'a'}`, unknownKey('string', 'serch', 'search')],
  [`${N2}, envFile: {option: 'n',\nserch: 'a'}`, unknownKey('string', 'serch', 'search')],
  [`${N2}, configFile: {\nshard: 'n'}`, unknownKey('string', 'shard', 'shared')],
  [`${N2}, builtIns: {noInput: {\nhiden: true}}`, unknownKey('boolean', 'hiden', 'hidden')],
  [`${N2}, builtIns: {help: {alias: '?',\nhiden: true}}`, unknownKey('boolean', 'hiden', 'hidden')],
  [`${N2}, envPrefix: 'A',\nargsFiles: true`, unknownKey('boolean', 'argsFiles', 'argFiles')],
  [`${N2}, profiles: {option: 'n',\nkye: 'a'}`, unknownKey('string', 'kye', 'key')],
  [`${N2},\nprofiles: {key: 'a'}`, /^Property 'option' is missing/],
  [`${N2},\nexample: 5`, /^Type 'number' is not assignable to type 'string \| readonly string\[\]/],
  [`${N2},\nprofiles: true`, "Type 'boolean' is not assignable to type 'ProfileSettings'."],
  [`${N2}, configFile: {\nextends: 'base'}`, /^Type 'string' is not assignable to type 'boolean/],
  [`${N2}, envFile: {\nstopAt: true}`, /^Type 'true' is not assignable to type 'string \| readonly string\[\]/],
  [`${N2}, defaults: {\ntransform: 'upper'}`, /^Type 'string' is not assignable to type '\(value: any\) => unknown'/],
  [
    `edition: 2, defaults: {transform: JSON.parse}, options: [{option: 'm', type: 'String'},\n{option: 'n', type: 'Int'}]`,
    saying("The 'transform' of 'defaults' does not take this option's value: give it one of its own"),
  ],
];

const IMPORTS = `import optwright from 'optwright'; import {defineCommand, defineConfig, defineOptions, main, run} from 'optwright/cli';`;
const ACTION = 'action: ({n}) => n.toFixed()';

/** Each form of definition, and another file that uses it. That file must have no error. */
const FORMS = {
  command: [
    (members) => `export default defineCommand(defineConfig({}), {${members}, ${ACTION}});`,
    `defineCommand(faulty, {${ACTION}});
    const args = await main({commandRequired: true, commands: [{...faulty, command: 'a'}, {command: 'b', load: async () => faulty}]});
    args.n.toFixed(); (await main({commandRequired: true, commands: [faulty]})).n.toFixed();`,
  ],
  config: [
    (members) => `export default defineConfig({${members}});`,
    `const child = defineCommand(faulty, {command: 'a', ${ACTION}});
    (await main({...faulty, commands: [child, {command: 'b', ${ACTION}}]})).n.toFixed(); run(faulty).n.toFixed();`,
  ],
  main: [(members) => `export default await main({${members}, ${ACTION}});`, 'faulty.n.toFixed();'],
};

const files = {};
const expected = [];
function add(source, message, user = '') {
  const name = `mistake-${String(expected.length).padStart(3, '0')}`;
  files[`${name}.mts`] = `${IMPORTS} ${source}`;
  if (user) files[`${name}-user.mts`] = `${IMPORTS} import faulty from './${name}.mjs'; ${user}`;
  expected.push({file: `${name}.mts`, source, message});
}
for (const [config, message] of IN_THE_FACTORY) add(`optwright(${config});`, message);
for (const [form, [define, user]] of Object.entries(FORMS)) {
  for (const [members, message] of IN_ANY_DEFINITION.concat(form === 'command' ? [] : IN_A_CONFIG))
    add(define(members), message, user);
}
for (const [members, message] of [...IN_EDITION_2, ...IN_A_CONFIG_OF_EDITION_2]) {
  add(`optwright({${members}});`, message);
  add(`main({${members}, ${ACTION}});`, message);
}
for (const [members, message] of IN_EDITION_2.slice(0, 3)) {
  add(`run({${members}, renderErrors: (errors) => errors[0].summary});`, message);
  add(`export default defineConfig({${members}});`, message, FORMS.config[1]);
  add(`defineCommand({${members}});`, message);
  add(`defineCommand(defineConfig({edition: 2}), {${members.replace('edition: 2, ', '')}, ${ACTION}});`, message);
}

for (const [members, message] of UNDER_STRICT) {
  add(`optwright({edition: 2, ${members}});`, message);
  add(`run({edition: 2, ${members}});`, message);
  add(FORMS.config[0](`edition: 2, ${members}`), message, FORMS.config[1]);
  add(`defineCommand({edition: 2, ${members}, ${ACTION}});`, message);
  add(`defineCommand(defineConfig({edition: 2}), {${members}, ${ACTION}});`, message);
}
add(`defineOptions(defineConfig({edition: 2}), [{type: 'Int',\noption: '--n'}]);`, noDashes('n'));
add(`run({edition: 2, defaults: {type: 'Int', enum: [1]}, options: [{option: 'n',\ndefault: 2}]});`, notAChoice(2));

for (const key of ['action', 'before', 'after']) {
  const message = saying(`run never calls '${key}': use main, from optwright/cli`);
  add(`run({${N2},\n${key}: ({n}) => n});`, message);
  add(`run({${N2}, commands: [{command: 'a',\n${key}() {}}]});`, message);
}

for (const [members, key] of [
  [`options: [{option: 'n', type: 'String',\ntransform: (text) => +text}]`, 'transform'],
  [`${N},\nexactlyOne: [['n']]`, 'exactlyOne'],
  [`${N}, commands: [{command: 'a',\nformerly: 'b'}]`, 'formerly'],
]) {
  const message = saying(`'${key}' needs 'edition: 2'`);
  for (const [define, user] of Object.values(FORMS)) add(define(members), message, user);
}

const USE_OF_A_SET = `defineCommand({options: [...faulty, {option: 'm', type: 'Int'}], ${ACTION}});
  run({edition: 2, options: [...(Math.random() ? defineOptions([...faulty]) : [])]}).n.toFixed();`;
for (const [members, message] of [...IN_ANY_DEFINITION, ...IN_EDITION_2]) {
  const list = /^(?:edition: 2, )?options: (\[[^]*\])$/.exec(members)?.[1];
  if (!list || list.includes('commands')) continue;
  add(`export default defineOptions(${list});`, message, USE_OF_A_SET);
  add(`defineOptions(defineConfig({}), ${list});`, message);
}

/** Each key of another parser that the compiler knows, in a place where ours would stand. */
const FOREIGN_KEYS = [
  [
    'name long flag short shortFlag describe desc help choices values demandOption isRequired defaultValue',
    (key) => ({options: [{option: 'n', type: 'Int', [key]: 'a'}]}),
  ],
  ['option', (key) => ({positionals: [{name: 'n', [key]: 'a'}]})],
  ['name flags args arguments subcommands handler run', (key) => ({commands: [{command: 'a', [key]: 'a'}]})],
];
function adviceAtRunTime(config) {
  try {
    optwright(config).parse('a');
  } catch (error) {
    return /did you mean '(\w+)'/.exec(error.message)?.[1];
  }
}
for (const [keys, place] of FOREIGN_KEYS) {
  for (const key of keys.split(' ')) {
    const config = {edition: 2, ...place(key)};
    const source = JSON.stringify(config).replace(`"${key}":"a"`, '\n$&');
    add(`run(${source});`, unknownKey('string', key, adviceAtRunTime(config)));
  }
}

describe('a mistake in a definition', () => {
  for (const compiler of COMPILERS) {
    it(`is one short error, on its own line and in no other file, on ${compiler}`, () => {
      const printed = typeErrors(files, compiler, {skipLibCheck: true});
      const errors = printed.trim().split(/\n(?=\S)/);
      const places = errors.map((error) => error.split(',')[0]);
      expect(places).to.deep.equal(expected.map(({file}) => `${file}(2`));
      for (const [index, {source, message}] of expected.entries()) {
        const text = errors[index].replace(/^.*?: error TS\d+: /, '');
        if (message instanceof RegExp) expect(text, source).to.match(message);
        else expect(text, source).to.equal(message);
        expect(text.length, text).to.be.below(300);
      }
    });
  }
});

// One definition and one command line, in the form that each parser takes.
const Module = require('node:module');

/** ESLint's own definition, caught as it hands it to optionator. */
function eslintOptions() {
  const file = require.resolve('eslint/package.json').replace(/package\.json$/, 'lib/options.js');
  const load = Module._load;
  Module._load = (name, ...rest) => (name === 'optionator' ? (config) => config : load(name, ...rest));
  try {
    // JSON drops what is undefined, as the config is written into scripts.
    return JSON.parse(JSON.stringify(require(file)()));
  } finally {
    Module._load = load;
  }
}

const config = eslintOptions();
const options = config.options.filter(({option}) => option);

const SCALAR =
  '--fix --cache --max-warnings 10 -f json -o report.json --no-color --cache-strategy content src test'.split(' ');
const STRUCTURED = [...SCALAR, '--rule', 'quotes: [2, double]', '--global', 'a,b,c'];

const isFlag = ({type}) => type === 'Boolean';
const isList = ({type}) => type.startsWith('[');
const kindOf = (option) => (isFlag(option) ? 'boolean' : option.type === 'Int' ? 'number' : 'string');
const camel = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const defaultOf = (option) =>
  option.default
    ? {boolean: (text) => text === 'true', number: Number, string: String}[kindOf(option)](option.default)
    : undefined;
const byName = (describe, key = String) =>
  Object.fromEntries(options.map((option) => [key(option.option), describe(option)]));
const short = ({alias}) => (alias?.length === 1 ? alias : undefined);
const json = JSON.stringify;

const typeFlagSchema = options.map((option) => {
  const type = {boolean: 'Boolean', number: 'Number', string: 'String'}[kindOf(option)];
  return `${camel(option.option)}: {type: ${isList(option) ? `[${type}]` : type}, alias: ${json(short(option))}, default: ${json(defaultOf(option))}}`;
});

const commanderOptions = options.map((option) => [
  `${short(option) ? `-${short(option)}, ` : ''}--${option.option}${isFlag(option) ? '' : ' <value>'}`,
  option.description,
  defaultOf(option),
]);

const meowOf = (name) => ({
  module: true,
  load: `const {default: meow} = await import('${name}');`,
  define: `const flags = ${json(byName((option) => ({type: kindOf(option), shortFlag: short(option), default: isList(option) ? undefined : defaultOf(option), isMultiple: isList(option)}), camel))};`,
  parse: `meow('Usage', {importMeta: import.meta, argv, flags}).flags`,
});

const factoryOf = (name) => ({
  load: `const factory = require('${name}');`,
  define: `const parser = factory(${json(config)});`,
  parse: 'parser.parse(argv, {slice: 0})',
});

/** For each parser, source text: `load`, `define`, and an expression that parses `argv` to an object of options. */
const PARSERS = {
  optwright: factoryOf('optwright'),
  'optwright/cli': {
    load: "const {run} = require('optwright/cli');",
    define: `const config = ${json(config)};`,
    parse: 'run(config, {argv})',
  },

  'optwright/meow': meowOf('optwright/meow'),
  optionator: factoryOf('optionator'),
  commander: {
    load: "const {Command} = require('commander');",
    define: `const program = new Command().argument('[files...]'); for (const option of ${json(commanderOptions)}) program.option(option[0], option[1], option[2] ?? undefined); program.option('--no-color');`,
    parse: "program.parse(argv, {from: 'user'}).opts()",
  },
  meow: meowOf('meow'),
  oppa: {
    load: "const {oppa} = require('oppa');",
    define: `const parser = oppa({noHelpAlias: true}); for (const option of ${json(options.filter(({option}) => option !== 'help').map((option) => ({name: option.option, alias: short(option), type: kindOf(option), default: defaultOf(option)})))}) parser.add(option);`,
    parse: 'parser.parse(argv).args',
  },
  'type-flag': {
    load: "const {typeFlag} = require('type-flag');",
    define: `const schema = {${typeFlagSchema}};`,
    parse: 'typeFlag(schema, [...argv]).flags',
  },
  mri: {
    load: "const mri = require('mri');",
    // mri changes the settings that it is given, so each parse needs its own.
    define: `const settings = () => (${json({
      boolean: options.filter(isFlag).map(({option}) => option),
      string: options.filter((option) => kindOf(option) === 'string').map(({option}) => option),
      alias: Object.fromEntries(options.filter(short).map((option) => [option.option, short(option)])),
      default: byName(defaultOf),
    })});`,
    parse: 'mri(argv, settings())',
  },
  'util.parseArgs': {
    load: "const {parseArgs} = require('node:util');",
    define: `const options = ${json({...byName((option) => ({type: isFlag(option) ? 'boolean' : 'string', short: short(option), multiple: isList(option)})), 'no-color': {type: 'boolean'}})};`,
    parse: 'parseArgs({args: argv, options, allowPositionals: true}).values',
  },
};

module.exports = {PARSERS, SCALAR, STRUCTURED, optionCount: options.length};

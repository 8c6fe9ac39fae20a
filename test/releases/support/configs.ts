// Seeded configs, each with only the keys and types of one release. Their values are ordinary: table.ts has the odd ones.
import fs from 'node:fs';
import {oneIn, pick, several, shuffled, someOf} from './random';
import {isBefore, rowsOf} from './versions';

/** For each type: texts that it takes, values for objects and files, and a text that it refuses. */
const TYPES = {
  '0.1.0': {
    Boolean: [['true', 'false', 'yes', '0'], [true, false], 'maybe'],
    Int: [['1', '42', '0', '-3', '0x10'], [1, 42, 0], '1.5'],
    Number: [['1.5', '3', '-0.5'], [1.5, 3], 'x'],
    String: [
      ['abc', 'a b', '1', 'a=b', 'a,b', 'build', '-', '', 'é'],
      ['abc', '', 'a b'],
    ],
    'Maybe Int': [['5', 'null'], [5, null], 'five'],
    'Maybe Boolean': [['true', 'off', 'null'], [true, false, null], 'x'],
    'Int | String': [
      ['5', 'five', '"6"'],
      [5, 'five'],
    ],
    'Boolean | String': [
      ['true', 'auto'],
      [true, 'auto'],
    ],
    '[Int]': [['1,2', '[3]', '4', ''], [[1, 2], []], '1,x'],
    '[String]': [
      ['a,b', 'c', '"a,b",c', 'a b'],
      [['a'], ['a,b', 'c']],
    ],
    '(Int, String)': [['1,a', '(2, b)'], [[1, 'a']], 'a,1'],
    '{x: Int, y: Maybe String}': [['x:1', '{x: 2, y: b}'], [{x: 1}, {x: 2, y: 'b'}], 'x:a'],
    '{String: Int}': [['x:1', 'y: 2, z: 3'], [{x: 1}, {y: 2}], 'x:a'],
    Object: [['x:1', 'y: [2, double]', '{"z": null}'], [{x: 1}, {y: [true]}], 'abc'],
    '*': [
      ['1', 'abc', '[1, a]', '{a: 1}'],
      [1, 'a', [1]],
    ],
    Date: [['2011-11-11', '2020-01-02T10:00:00Z'], ['2011-11-11'], 'soon'],
    RegExp: [['/a+/i', 'a|b'], ['/a/'], '+'],
    'name::String': [['abc', 'x.txt'], ['abc']],
    Pair: [['1,2'], [[1, 2]], '1'],
    Even: [['2', '40'], [2], '3'],
  },
  '0.2.0': {
    Duration: [['1s', '1h30m', '0'], ['2m', 0], '5'],
    Bytes: [['10MB', '512'], [512, '2k'], '1Mb'],
    Port: [['80', '0'], [80], '70000'],
    BigInt: [['1', '12345678901234567890'], [5, '7'], '1.5'],
    URL: [['http://a.test/b'], ['https://a.test/'], 'localhost:3000'],
    Path: [['out', '~/x', '/srv', '../up'], ['out', '~/x'], ''],
    '[Path]': [['a,b', '~/x'], [['a', '/b']]],
    ExistingFile: [['.keep', '-'], ['.keep'], 'missing'],
    'ExistingDirectory | URL': [['.', 'http://a.test/'], ['.'], 'missing'],
  },
  // Under edition 2, `Maybe` keeps an absent list or count absent.
  '0.3.0': {
    'Maybe [String]': [
      ['a,b', 'null'],
      [['a'], null],
    ],
    'Maybe Duration': [['90s', 'null'], ['2m', null], '5'],
  },
};

const ALL_TYPES = Object.assign({}, ...Object.values(TYPES));
export const textsOf = (type = 'String') => ALL_TYPES[type][0];
export const valuesOf = (type = 'String') => ALL_TYPES[type][1];
export const badTextOf = (type = 'String') => ALL_TYPES[type][2] ?? 'odd';

export const isList = (type) => /^\[/.test(type);
export const isObject = (type) => /^\{|^Object/.test(type);

const NAMES = ['a', 'b', 'all', 'dry-run', 'max-count', 'out', 'x2', 'logLevel', 'no-cache', 'token', 'NUM'];
const ALIASES = ['d', 'e', 'f', 'g', 'm', 'i', 'j', 'k', 'every', 'o-o'];
const PROSE = [
  'Some text',
  'A longer sentence, which has to be wrapped on a narrow terminal.',
  '規則 {{name}}',
  'Two\nlines',
];

const prose = () => pick(PROSE);
const yes = () => true;
const either = () => oneIn(2);
const textOrValue = ({type}) => pick(oneIn(3) ? valuesOf(type) : textsOf(type));
const isNumeric = ({type}) => ['Int', 'Number', '[Int]', 'Port', 'Bytes', 'Duration'].includes(type);
const takesValue = ({type}) => type !== 'Boolean';
const upperCaseSchema = {'~standard': {version: 1, validate: (value) => ({value: String(value).toUpperCase()})}};

function choices({type}) {
  const texts = shuffled(textsOf(type)).slice(0, 3);
  return oneIn(3) ? Object.fromEntries(texts.map((text) => [text, prose()])) : texts;
}

function dependency(_, {names}) {
  const name = () => pick(names);
  return pick([name(), `${name()}=1`, ['or', name(), name()], ['and', name(), ['not', name()]]]);
}

// A row is `key: [one in how many have it, its value, which definitions it fits]`.
const VALUE_KEYS = {
  '0.1.0': {
    default: [4, textOrValue],
    defaultDescription: [15, prose],
    enum: [10, choices, takesValue],
    required: [14, () => pick([true, true, false, (values) => values.all === true])],
    validate: [14, () => pick([/^[^b]*$/, (value) => value !== 42 || 'not that one', upperCaseSchema])],
    description: [3, prose],
    complete: [20, () => pick(['file', 'directory', () => ['a']])],
  },
  '0.2.0': {
    key: [12, ({option, name}) => `the_${option ?? name}`],
    min: [6, () => 0, isNumeric],
    max: [8, () => pick([42, 1e9]), isNumeric],
    secret: [12, either],
  },
  '0.3.0': {
    placeholder: [10, () => pick(['FILE', 'key=value'])],
    prompt: [60, () => pick([true, 'Which one?'])],
  },
  '0.4.0': {allowStdin: [10, yes, takesValue]},
};

const OPTION_KEYS = {
  '0.1.0': {
    alias: [3, (_, {aliases}) => (oneIn(3) ? aliases.splice(0, 2) : aliases.pop()), ({option}) => option !== 'NUM'],
    aliases: [25, (_, {aliases}) => aliases.splice(0, 1), ({option}) => option !== 'NUM'],
    boolean: [30, ({type}) => type.includes('Boolean') && either()],
    overrideRequired: [20, yes],
    dependsOn: [14, dependency],
    restPositional: [16, yes],
    concatRepeatedArrays: [3, () => pick([true, [true, {oneValuePerFlag: true}]]), ({type}) => isList(type)],
    mergeRepeatedObjects: [3, yes, ({type}) => isObject(type)],
    multi: [4, yes, ({type}) => isList(type)],
    count: [4, yes, ({type, allowStdin}) => type === 'Int' && !allowStdin],
    implicit: [8, textOrValue, (option) => takesValue(option) && !option.count && !option.multi],
    env: [8, ({option}) => pick([false, true, `MY_${option.toUpperCase()}`])],
    deprecated: [20, () => pick([true, 'use another'])],
    hidden: [12, yes],
    longDescription: [10, prose],
    example: [10, () => pick(['app -x', ['app -x', 'app -y']])],
  },
  '0.2.0': {
    takesNext: [2, yes, (option) => 'implicit' in option],
    allowDash: [10, yes, (option) => takesValue(option) && !option.count && !('implicit' in option)],
    repeatable: [3, yes, ({type, multi}) => (isList(type) || isObject(type)) && !multi],
    dotted: [2, yes, ({type}) => isObject(type)],
  },
  '0.3.0': {
    env: [12, ({option}) => [`NEW_${option.toUpperCase()}`, `OLD_${option.toUpperCase()}`]],
    configFile: [15, either],
  },
  '0.4.0': {
    formerly: [
      6,
      ({option}) => pick([`old-${option}`, [`old-${option}`, `first-${option}`]]),
      ({option}) => option !== 'NUM',
    ],
  },
};

const POSITIONAL_KEYS = {
  '0.2.0': {afterDashes: [4, yes, (_, {isLast}) => isLast]},
  '0.4.0': {
    env: [5, ({name}) => `THE_${name.replace('-', '_').toUpperCase()}`],
    configFile: [5, either],
  },
};
const HEADING_KEYS = {'0.1.0': {color: [3, () => 'red'], backgroundColor: [5, () => '#003'], hidden: [8, yes]}};

const hasCommands = ({commands}) => commands?.length > 0;

function exclusions(_, {names}) {
  const [one, ...others] = shuffled(names);
  return [oneIn(2) ? [one, others.slice(0, 2)] : [one, ...others.slice(0, 1)]];
}

const LEVEL_KEYS = {
  '0.1.0': {
    description: [3, prose],
    prepend: [6, () => pick(['Usage: app [options]', prose()])],
    append: [8, prose],
    commandRequired: [3, either, hasCommands],
    mutuallyExclusive: [5, exclusions, (_, {names}) => names.length > 1],
  },
  '0.2.0': {
    defaultCommand: [
      4,
      ({commands}) => commands.find(({command}) => command).command,
      (level) => hasCommands(level) && !level.commandRequired,
    ],
    attachedValues: [6, either],
    positionalAnywhere: [12, either],
    allowUnknown: [12, () => pick([true, false, 'positional'])],
  },
};

const COMMAND_KEYS = {
  '0.1.0': {alias: [3, ({command}) => command.slice(0, 2)], hidden: [10, yes]},
  '0.3.0': {
    deprecated: [10, () => pick([true, 'use another'])],
    example: [8, () => pick(['app build', ['app build', 'app list']])],
    configFile: [10, either],
  },
};

const HELP_STYLE = {
  aliasSeparator: ' | ',
  typeSeparator: ': ',
  descriptionSeparator: ' - ',
  initialIndent: 1,
  secondaryIndent: 2,
  maxPadFactor: 1,
};

const SEARCH = ['app.json', 'app.rc', 'package.json#app'];

function withSharedKeys({configFile, commands}) {
  const options = commands.flatMap(({options = []}) => options).filter(({option}) => option);
  return {...configFile, shared: [...new Set(someOf(options, 3).map(({option}) => option))]};
}

const CONFIG_KEYS = {
  '0.1.0': {
    envPrefix: [2, () => 'APP'],
    argFiles: [3, yes],
    configFile: [2, () => ({search: shuffled(SEARCH).slice(0, 2), loaders: {'.rc': JSON.parse}})],
    positionalAnywhere: [7, either],
    allowUnknown: [10, yes],
    strict: [3, () => oneIn(4)],
    defaults: [8, () => pick([{concatRepeatedArrays: true}, {mergeRepeatedObjects: true}, {hidden: true}])],
    concatRepeatedArrays: [15, either],
    mergeRepeatedObjects: [15, either],
    helpStyle: [5, () => Object.fromEntries(someOf(Object.entries(HELP_STYLE)))],
    stdout: [2, () => ({isTTY: true, columns: pick([30, 60, 100])})],
    completion: [15, () => false],
  },
  '0.2.0': {
    configFile: [6, ({configFile}) => ({...configFile, user: 'app/config.json'})],
    builtIns: [3, () => pick([{showConfig: true}, {showConfig: true, help: {alias: '?'}}, {version: false}])],
  },
  '0.3.0': {
    configFile: [
      3,
      ({configFile}) => ({...configFile, ...pick([{unknownKeys: 'warn'}, {unknownKeys: 'error'}, {stopAt: '.keep'}])}),
      ({configFile}) => configFile,
    ],
    builtIns: [6, ({builtIns}) => ({...builtIns, describe: true})],
    renderHelp: [10, () => (description, context) => `${description.name}\n${context.text}`],
    renderErrors: [10, () => (errors) => JSON.stringify(errors)],
  },
  '0.4.0': {
    configFile: [2, withSharedKeys, (config) => config.configFile && hasCommands(config)],
    envFile: [2, () => ({search: pick(['.env', ['.env.local', '.env']])})],
    builtIns: [6, ({builtIns}) => ({...builtIns, noInput: true})],
    renderFailure: [10, () => (failure) => JSON.stringify(failure)],
  },
};

const isRefusedByEdition2 = (key, value) =>
  ['aliases', 'boolean', 'concatRepeatedArrays', 'mergeRepeatedObjects', 'completion'].includes(key) ||
  (key === 'defaults' && Object.keys(value).some((each) => isRefusedByEdition2(each, value[each])));

function withKeys(definition, tables, context) {
  for (const [key, [rarity, value, fits = yes]] of tables.flatMap((table) => rowsOf(table, context.version))) {
    const chosen = oneIn(rarity) && fits(definition, context) ? value(definition, context) : undefined;
    if (chosen !== undefined && !(context.edition && isRefusedByEdition2(key, chosen))) definition[key] = chosen;
  }
  return definition;
}

function anyType({version}) {
  return oneIn(2) ? pick(['Boolean', 'Boolean', 'Int', 'String', '[String]']) : pick(rowsOf(TYPES, version))[0];
}

function positionals(context) {
  const names = ['from', 'to-dir', 'rest'].slice(0, pick([0, 1, 1, 2, 2, 3]));
  return names.map((name, index) => {
    const isLast = index === names.length - 1;
    const types = ['String', 'Int', anyType(context), ...(isLast || oneIn(4) ? ['[String]', '[String]'] : [])];
    return withKeys({name, ...(oneIn(2) && {type: pick(types)})}, [VALUE_KEYS, POSITIONAL_KEYS], {...context, isLast});
  });
}

function level(parent, depth) {
  // Now and then a command takes a name that its parent has, which 0.1.0 refused.
  const free = parent.version !== '0.1.0' && oneIn(8) ? NAMES : NAMES.filter((name) => !parent.names.includes(name));
  const own = someOf(free, depth ? 3 : 6);
  const context = {...parent, names: [...new Set([...parent.names, ...own])]};
  const options = own.flatMap((option) => [
    ...(oneIn(10) ? [withKeys({heading: prose()}, [HEADING_KEYS], context)] : []),
    withKeys({option, type: option === 'NUM' ? 'Int' : anyType(context)}, [VALUE_KEYS, OPTION_KEYS], context),
  ]);
  const definition = {options};
  if (depth < 2 && oneIn(3 + depth)) {
    const names = new Set(['build', ...several(2, () => pick(['remote', 'add-all', 'list']))]);
    definition.commands = [...names].map((command) =>
      withKeys({command, ...level({...context, aliases: [...context.aliases]}, depth + 1)}, [COMMAND_KEYS], context),
    );
    if (!isBefore(context.version, '0.3.0') && oneIn(4)) definition.commands.unshift({heading: prose()});
  } else if (oneIn(2)) definition.positionals = positionals(context);
  return withKeys(definition, [LEVEL_KEYS], context);
}

export const OWN_TYPES = {
  typeAliases: {Pair: '(Int, Int)'},
  customTypes: {Even: {typeOf: 'Number', validate: (number) => number % 2 === 0}},
};

export function anyConfig(version) {
  const edition = !isBefore(version, '0.3.0') && oneIn(2) && {edition: 2};
  const context = {version, ...edition, names: [], aliases: shuffled(ALIASES)};
  const top = {name: 'app', version: '1.2.3', ...edition, ...OWN_TYPES, ...level(context, 0)};
  const config = withKeys(top, [CONFIG_KEYS], context);
  if (config.configFile && oneIn(2)) {
    config.configFile.option = 'config';
    config.options.push({
      option: 'config',
      type: pick(['String', '[String]']),
      ...(oneIn(4) && {default: 'named.json'}),
    });
  }
  if (config.envFile && oneIn(2)) {
    config.envFile.option = 'dotenv';
    config.options.push({option: 'dotenv', type: 'Path'});
  }
  if (!isBefore(version, '0.4.0') && config.configFile?.loaders && oneIn(2))
    config.configFile.loaders = {'.rc': {load: (file) => JSON.parse(fs.readFileSync(file, 'utf8'))}};
  return config;
}

// Every key of a definition: where it may stand, what it holds, on which types, and in which edition.
// The compiler holds this table and the interfaces of `model/config.ts` to the same keys.
import type {
  BuiltInSetting,
  BuiltInSettings,
  CommandDefinition,
  Config,
  ConfigFileSettings,
  EnvFileSettings,
  HeadingDefinition,
  HelpStyle,
  OptionDefinition,
  PositionalDefinition,
  ProfileSettings,
  ScopeDefinition,
  ValueDefinition,
} from '../config';
import {fieldsOf, itemTypeOf} from '../shape';
import {awaitsValue, isDotted, meansStdin, type OptionSpec} from '../spec/spec';
import {
  ANYTHING,
  BOOLEAN,
  CHOICES,
  CONDITION,
  either,
  FUNCTION,
  HELP_TEXT,
  listLike,
  NUMBER,
  OBJECT,
  objectOf,
  oneOf,
  TEXT,
  TEXTS,
  VALIDATOR,
  type Kind,
} from './kinds';

export interface Row extends Kind {
  /** Whether the key has anything to apply to on this option. What an earlier release let pass fits without an edition. */
  fits?(option: OptionSpec): unknown;
  /** What it needs in order to fit. `$` stands for the option's type string. */
  readonly needs?: string;
  /** Only `main` acts on it, so `run` refuses it. */
  readonly needsMain?: boolean;
  /** Edition 2 refuses the key, with this advice. */
  readonly instead?: string;
  /** Without edition 2 it is a stray key, as a released program may have one of this name for its own ends. */
  readonly needsEdition?: boolean;
}

type Rows<Definition> = Readonly<Record<keyof Definition, Row>>;

const inEdition2 = (kind: Kind): Row => ({...kind, needsEdition: true});

const HANDLER: Row = {...FUNCTION, needsMain: true};
const BUILT_IN = either(CONDITION, OBJECT);
const PATH_LOADER: Kind = {expected: '{load}', accepts: (value) => FUNCTION.accepts(Object(value).load)};
const EXTENSIONS: Kind = {
  expected: "{extensions: ['.json']}",
  accepts: (value) => Array.isArray(Object(value).extensions) && Object(value).extensions.every(TEXT.accepts),
};
const DEPRECATED = either(CONDITION, TEXT);
/** A value of the option's type, which is checked when it is compiled. */
const LITERAL = ANYTHING;
const BOUND: Row = {...LITERAL, fits: ({range}) => range, needs: 'a number, a date or a list of them, not $'};

const REPEATS: Rows<Pick<Config, 'concatRepeatedArrays' | 'mergeRepeatedObjects'>> = {
  concatRepeatedArrays: {
    ...either(CONDITION, listLike('[true, {oneValuePerFlag: true}]')),
    instead: "repeats add up without it, and 'repeatable' makes each use one item",
  },
  mergeRepeatedObjects: {...CONDITION, instead: "repeats add up without it, and 'repeatable' makes each use one pair"},
};

const VALUE: Rows<ValueDefinition> = {
  // A function here is most often `String` for 'String', which has an error of its own.
  type: ANYTHING,
  default: LITERAL,
  defaultDescription: either(HELP_TEXT, NUMBER),
  enum: CHOICES,
  required: either(CONDITION, FUNCTION),
  validate: VALIDATOR,
  transform: inEdition2(FUNCTION),
  description: HELP_TEXT,
  complete: {
    ...either(oneOf('file', 'directory'), FUNCTION, EXTENSIONS),
    fits: ({edition, settings}) => edition === 2 || typeof settings.complete !== 'object',
    needs: "'edition: 2' for {extensions}",
  },
  key: TEXT,
  min: BOUND,
  max: BOUND,
  secret: BOOLEAN,
  placeholder: TEXT,
  prompt: {...either(BOOLEAN, TEXT, FUNCTION), needsMain: true},
  allowStdin: {
    ...either(BOOLEAN, oneOf('lines')),
    fits: (option) => option.takes !== 'flag' && option.takes !== 'count' && meansStdin(option, '-'),
    needs: "an option that takes a value, and for 'lines' a list type and 'edition: 2'",
  },
};

const SOURCES = {env: either(BOOLEAN, TEXTS), configFile: BOOLEAN};

const OPTION: Rows<OptionDefinition> = {
  // A name may be a digit, as in `ls -1`.
  option: either(TEXT, NUMBER),
  ...VALUE,
  ...REPEATS,
  alias: TEXTS,
  aliases: {...TEXTS, instead: "write 'alias', which takes a list too"},
  boolean: {
    ...CONDITION,
    instead: "the type 'Boolean' or 'Maybe Boolean' makes a flag, and 'implicit' an optional value",
  },
  overrideRequired: CONDITION,
  dependsOn: either(TEXT, listLike("['and', 'host', 'port']")),
  restPositional: {
    ...CONDITION,
    fits: (option) => option.edition === 1 || !isDotted(option),
    needs: "an option without 'dotted', which is given in several words",
  },
  count: {...BOOLEAN, fits: ({takes}) => takes === 'count', needs: 'the type Int, not $'},
  multi: {...BOOLEAN, fits: ({takes}) => takes === 'words' || takes === 'count', needs: 'a list type, such as [$]'},
  implicit: {
    ...LITERAL,
    fits: ({takes, edition}) => edition === 1 || takes === 'implicit',
    needs: "an option without 'count' or 'multi'",
  },
  takesNext: {...BOOLEAN, fits: ({takes}) => takes === 'implicit', needs: "'implicit', the value of the option alone"},
  allowDash: {...BOOLEAN, fits: awaitsValue, needs: 'an option that takes the next word as its value'},
  repeatable: {
    ...BOOLEAN,
    fits: ({type}) => itemTypeOf(type) ?? fieldsOf(type),
    needs: 'a list or an object type, such as [$]',
  },
  dotted: {...BOOLEAN, fits: ({type}) => fieldsOf(type), needs: 'one object type, such as {host: String}, not $'},
  deprecated: DEPRECATED,
  formerly: TEXTS,
  ...SOURCES,
  hidden: CONDITION,
  longDescription: TEXT,
  example: {...TEXTS, isLenient: true},
};

const SCOPE: Rows<ScopeDefinition> = {
  description: TEXT,
  options: listLike("[{option: 'port', type: 'Int'}]"),
  positionals: listLike("[{name: 'file'}]"),
  commands: listLike("[{command: 'build'}]"),
  commandRequired: CONDITION,
  mutuallyExclusive: listLike("[['json', 'yaml']]"),
  exactlyOne: inEdition2(listLike("[['name', 'id']]")),
  atLeastOne: inEdition2(listLike("[['title', 'body']]")),
  example: inEdition2(TEXTS),
  prepend: HELP_TEXT,
  append: HELP_TEXT,
  defaultCommand: TEXT,
  attachedValues: CONDITION,
  positionalAnywhere: CONDITION,
  allowUnknown: either(CONDITION, oneOf('positional')),
  action: HANDLER,
  before: HANDLER,
  after: HANDLER,
};

const COMMAND: Rows<CommandDefinition> = {
  command: TEXT,
  ...SCOPE,
  alias: TEXTS,
  hidden: CONDITION,
  load: {...FUNCTION, expected: "a function, such as () => import('./build.js')"},
  deprecated: DEPRECATED,
  formerly: inEdition2(TEXTS),
  example: TEXTS,
  configFile: BOOLEAN,
  edition: NUMBER,
};

const CONFIG: Rows<Config> = {
  ...SCOPE,
  ...REPEATS,
  edition: NUMBER,
  defaults: OBJECT,
  typeAliases: objectOf(TEXT, "{Server: '{host: String, port: Port}'}"),
  customTypes: objectOf(OBJECT, "{Even: {typeOf: 'Number', validate: (n) => n % 2 === 0}}"),
  envPrefix: TEXT,
  strict: CONDITION,
  helpStyle: OBJECT,
  stdout: {expected: 'a stream', accepts: (value) => typeof value === 'object'},
  name: TEXT,
  version: either(TEXT, NUMBER),
  configFile: {...OBJECT, expected: "an object, such as {search: 'app.json'}"},
  envFile: {...OBJECT, expected: "an object, such as {search: '.env'}"},
  profiles: inEdition2({...OBJECT, expected: "an object, such as {option: 'stage'}"}),
  argFiles: CONDITION,
  builtIns: OBJECT,
  completion: {...CONDITION, instead: "write 'builtIns: {completion: false}'"},
  renderHelp: FUNCTION,
  renderErrors: FUNCTION,
  renderFailure: FUNCTION,
};

export const KEYS = {
  config: CONFIG,
  command: COMMAND,
  option: OPTION,
  positional: {name: TEXT, ...VALUE, ...SOURCES, afterDashes: CONDITION} satisfies Rows<PositionalDefinition>,
  heading: {heading: TEXT, color: TEXT, backgroundColor: TEXT, hidden: CONDITION} satisfies Rows<HeadingDefinition>,
  helpStyle: {
    aliasSeparator: TEXT,
    typeSeparator: TEXT,
    descriptionSeparator: TEXT,
    initialIndent: NUMBER,
    secondaryIndent: NUMBER,
    maxPadFactor: NUMBER,
  } satisfies Rows<HelpStyle>,
  configFile: {
    option: TEXT,
    search: TEXTS,
    user: TEXT,
    loaders: objectOf(either(FUNCTION, PATH_LOADER), "{'.yaml': YAML.parse}"),
    unknownKeys: oneOf('warn', 'error'),
    stopAt: TEXTS,
    shared: TEXTS,
    extends: inEdition2(BOOLEAN),
    expand: inEdition2(BOOLEAN),
  } satisfies Rows<ConfigFileSettings>,
  envFile: {
    option: TEXT,
    search: TEXTS,
    stopAt: inEdition2(TEXTS),
    expand: inEdition2(BOOLEAN),
  } satisfies Rows<EnvFileSettings>,
  profiles: {option: TEXT, key: TEXT} satisfies Rows<ProfileSettings>,
  builtIns: {
    help: BUILT_IN,
    version: BUILT_IN,
    completion: BUILT_IN,
    showConfig: BUILT_IN,
    describe: BUILT_IN,
    noInput: BUILT_IN,
  } satisfies Rows<BuiltInSettings>,
  builtIn: {alias: TEXTS, description: TEXT, hidden: CONDITION} satisfies Rows<Exclude<BuiltInSetting, boolean>>,
};

/** A kind of object in a definition. */
export type Part = keyof typeof KEYS;

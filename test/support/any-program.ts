// Random programs of both editions, in which every key of a definition may stand, and command lines for them.
import fc from 'fast-check';
import {withoutUndefined} from './property';

const TEXTS = ['a', 'b', '', 'true', 'null', '5', 'x,y', ' p ', '"q"', '-', '--', '-z', 'go', '[z]'];
const INTS = ['0', '1', '2', '-3'];
const PAIRS = ['k=a', 'j=b', 'k=', 'k=x,j=y', ''];
const [COUNT, MULTI, REPEATABLE, DOTTED] = ['count', 'multi', 'repeatable', 'dotted'].map((key) => ({[key]: true}));

/** A type, what may be typed for it, its defaults, and the keys that fit it. */
const kind = (type, texts, defaults, ...fitting) => ({type, texts, defaults, fitting});
const FLAG = kind('Boolean', ['true', 'off'], [true, false, 'false']);
const STRING = kind(
  'String',
  TEXTS,
  ['a', ''],
  {enum: ['a', 'b', '']},
  {enum: {a: 'one', 5: 'two'}},
  {validate: /a|5/},
);
const INT = kind('Int', INTS, [0, 1, '2'], COUNT, {...COUNT, min: 1}, {min: 0, max: 1}, {validate: (n) => n !== 0});
const STRINGS = kind('[String]', TEXTS, [[], ['a'], 'a,b'], MULTI, REPEATABLE, {enum: ['a', 'b']});
const NUMBERS = kind('[Int]', [...INTS, '1,2', ''], [[], [1]], MULTI, REPEATABLE, {max: 1});
const POSITIONAL_KINDS = [STRING, STRING, INT, STRINGS, STRINGS, NUMBERS];
const KINDS = [
  ...POSITIONAL_KINDS,
  FLAG,
  FLAG,
  FLAG,
  kind('Maybe Boolean', ['true', 'no', 'null'], [true, false, null]),
  kind('Maybe Int', [...INTS, 'null'], [null, 0], COUNT),
  kind('Maybe String', TEXTS, [null, '', 'a']),
  kind('Maybe [String]', TEXTS, [null, []], MULTI, REPEATABLE),
  kind('Boolean | String', TEXTS, [false, 'a']),
  kind('Array', ['1,a', '', '[[]]', 'null'], [[], [1]], REPEATABLE),
  kind('{String: String}', PAIRS, [{}, {k: 'a'}], REPEATABLE, DOTTED, {...REPEATABLE, ...DOTTED}),
  kind('{k: String, j: Maybe String}', PAIRS, [{k: 'a'}], REPEATABLE, DOTTED),
  kind('Object', PAIRS, [{}], REPEATABLE),
  kind('Duration', ['0', '90s'], ['90s', 0], {min: '1s'}),
  kind('Pair', ['1,a', '0,""'], ['1,a']),
  kind('Even', INTS, [0, 2]),
];

const REFUSES_EMPTY = {
  '~standard': {validate: (value) => (value?.length === 0 ? {issues: [{message: 'it is empty'}]} : {value})},
};

const HELP_STYLE = {
  aliasSeparator: '|',
  typeSeparator: '=',
  descriptionSeparator: ' - ',
  initialIndent: 1,
  secondaryIndent: 2,
  maxPadFactor: 2,
};
const WORDS = ['a', 'b', '1', '0', '1', '', 'x,y', '-3', '--zzz', '--', 'go'];

/** Draws one program. Plain code over a seed is many times quicker than arbitraries that are built anew for each. */
class Drawing {
  /** What may be typed for each option. */
  textsOf = new Map();

  constructor(
    private seed,
    private edition,
  ) {}

  below(count) {
    this.seed = (Math.imul(this.seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.seed / 2 ** 32) * count);
  }

  pick(...values) {
    return values[this.below(values.length)];
  }

  /** One of the values once in so many times, and otherwise `undefined`. */
  oneIn(times, ...values) {
    return this.below(times) ? undefined : this.pick(...values);
  }

  /** Each of the keys, once in so many times. */
  some(times, keys) {
    return Object.fromEntries(Object.entries(keys).filter(() => !this.below(times)));
  }

  upTo(most, make) {
    return Array.from({length: this.below(most + 1)}, make);
  }

  /** The keys that edition 2 refuses. */
  earlierKeys(others) {
    const concatRepeatedArrays = this.pick(true, [true, {oneValuePerFlag: true}]);
    return this.edition === 2 ? {} : this.some(6, {concatRepeatedArrays, mergeRepeatedObjects: true, ...others});
  }

  /** The keys that need edition 2. */
  laterKeys(times, keys) {
    return this.edition === 2 ? this.some(times, keys) : {};
  }

  valueKeys(name, {type, defaults}) {
    return {
      type,
      default: this.oneIn(3, ...defaults),
      required: this.oneIn(12, true, true, (values) => values.all === true),
      validate: this.oneIn(25, REFUSES_EMPTY),
      ...this.some(12, {key: `${name}Key`, secret: true, prompt: true, complete: 'file', placeholder: 'file|glob'}),
      // It gives what it gets, so that a result can be compared with the words that gave it.
      ...this.laterKeys(12, {transform: (value) => value, complete: {extensions: ['.json']}}),
      ...this.some(12, {description: 'What it is', defaultDescription: 'as usual'}),
    };
  }

  wayOfTaking({type, texts}, {count, multi}) {
    if (type === 'Maybe Boolean' && this.edition === 1) return this.some(2, {boolean: true});
    if (count || multi || /^(Maybe )?Boolean$/.test(type)) return {};
    const implicit = {implicit: this.pick(true, texts[0]), ...this.some(2, {takesNext: true})};
    return (
      this.oneIn(3, implicit, implicit, {allowDash: true}) ??
      this.some(10, {allowStdin: this.edition === 2 && type[0] === '[' ? 'lines' : true})
    );
  }

  option(name, others) {
    const chosen = this.pick(...KINDS);
    const fitting = this.pick({}, ...chosen.fitting);
    const [one, other, variable] = [this.pick(...others), this.pick(...others), name.toUpperCase()];
    const option = withoutUndefined({
      option: name,
      alias: this.pick(name[0], [name[0]], undefined),
      ...this.valueKeys(name, chosen),
      ...fitting,
      ...this.wayOfTaking(chosen, fitting),
      dependsOn: this.oneIn(7, one, [this.pick('and', 'or', 'not'), one, other]),
      env: this.oneIn(5, variable, [variable, `OLD_${variable}`], false),
      ...this.some(16, {overrideRequired: true, configFile: false, deprecated: 'use another'}),
      ...this.some(25, {restPositional: true, hidden: true, longDescription: 'At length', example: [`app --${name}`]}),
      ...this.some(8, {formerly: `old-${name}`}),
      ...this.earlierKeys({aliases: [name[0]]}),
    });
    // `--db.host` does not end the options as `--db` does, and stringify writes only the second.
    if (option.dotted) delete option.restPositional;
    // Where a dash stands for stdin, no word gives that value.
    const texts = chosen.texts.filter((text) => text !== '-' || !option.allowStdin);
    this.textsOf.set(option, texts);
    return option;
  }

  positionals() {
    const names = this.pick(['first'], ['first', 'second'], ['first', 'second'], ['first', 'tail']);
    return names.map((name) => {
      const chosen = this.pick(...POSITIONAL_KINDS);
      const fitting = chosen.fitting.filter(({count, multi, repeatable}) => !count && !multi && !repeatable);
      const afterDashes = name === 'tail' || undefined;
      const sources = this.some(8, {env: true, configFile: true, allowStdin: true});
      return withoutUndefined({
        name,
        ...sources,
        ...this.valueKeys(name, chosen),
        ...this.pick({}, ...fitting),
        afterDashes,
      });
    });
  }

  withHeading([first, ...others]) {
    const heading = {heading: 'More', ...this.some(3, {color: 'red', backgroundColor: '#fff', hidden: true})};
    return [first, this.oneIn(4, heading), ...others].filter(Boolean);
  }

  /** @param levels The names of this level's options, then those of each level of commands below it. */
  scope([names, ...levels], inherited) {
    const known = [...inherited, ...names];
    const without = (name) => known.filter((other) => other !== name);
    const rival = this.pick(...known);
    const hasCommands = levels.length > 0 && !this.below(inherited.length ? 4 : 2);
    const defaultCommand = hasCommands ? this.oneIn(4, 'go') : undefined;
    const positionals = defaultCommand ? undefined : this.oneIn(hasCommands ? 6 : 2, this.positionals());
    const group = [[rival, this.pick(...without(rival), ...(positionals ?? []).map(({name}) => name))]];
    return withoutUndefined({
      options: this.withHeading(names.map((name) => this.option(name, without(name)))),
      positionals,
      ...this.laterKeys(12, {exactlyOne: group, atLeastOne: group}),
      mutuallyExclusive: this.oneIn(4, [[rival, this.pick(...without(rival))]]),
      commands: hasCommands ? this.withHeading([this.command(levels, known), {command: 'stop'}]) : undefined,
      commandRequired: hasCommands ? this.oneIn(3, true, false) : undefined,
      defaultCommand,
      attachedValues: this.oneIn(10, true, false),
      positionalAnywhere: this.oneIn(10, false),
      allowUnknown: this.oneIn(10, true, 'positional'),
      ...this.some(6, {description: 'Does it', prepend: 'Before', append: 'After', before() {}, after() {}}),
    });
  }

  command(levels, inherited) {
    return withoutUndefined({
      command: 'go',
      ...this.scope(levels, inherited),
      ...this.some(10, {alias: 'g', hidden: true, deprecated: 'use stop', example: 'app go', configFile: false}),
      ...this.laterKeys(6, {edition: 2, formerly: 'went'}),
    });
  }

  config() {
    const config = withoutUndefined({
      edition: this.edition === 2 ? 2 : undefined,
      name: 'app',
      ...this.scope([['all', 'base', 'cut'], ['deep', 'end'], ['far']], []),
      typeAliases: {Pair: '(Int, String)'},
      customTypes: {Even: {typeOf: 'Number', validate: (n) => n % 2 === 0 || 'it is odd'}},
      defaults: this.oneIn(10, REPEATABLE, {max: 1}, {allowDash: true}),
      strict: this.oneIn(6, true, false),
      configFile: {
        search: 'app.json',
        stopAt: 'app.json',
        ...this.some(4, {
          user: 'app/config.json',
          loaders: {'.txt': JSON.parse},
          unknownKeys: 'warn',
          option: 'config',
          shared: ['all'],
        }),
        ...this.laterKeys(4, {extends: true, expand: true}),
      },
      envFile: this.oneIn(
        4,
        {search: '.env'},
        {search: ['.env'], option: 'dotenv', ...this.laterKeys(2, {stopAt: 'app.json', expand: true})},
      ),
      ...this.laterKeys(6, {example: 'app --all', profiles: {option: 'stage', ...this.some(2, {key: 'stages'})}}),
      builtIns: {
        showConfig: true,
        help: this.some(5, {alias: '?', description: 'Tells', hidden: true}),
        ...this.some(5, {version: false, completion: false, describe: true, noInput: true}),
      },
      ...this.some(3, {envPrefix: 'APP', version: '1.0.0'}),
      ...this.some(8, {argFiles: true, stdout: {isTTY: true, columns: 40}, helpStyle: HELP_STYLE}),
      ...this.some(8, {
        renderHelp: (_, {text}) => text,
        renderErrors: (_, {text}) => text,
        renderFailure: (_, {text}) => text,
      }),
      ...this.earlierKeys({completion: false}),
    });
    if (config.configFile.option) config.options.push({option: 'config', type: 'Path'});
    if (config.envFile?.option) config.options.push({option: 'dotenv', type: 'Path'});
    if (config.profiles) config.options.push({option: 'stage', type: 'String'});
    return config;
  }

  use(option) {
    const {type, count, implicit, dotted} = option;
    const name = this.oneIn(2, option.formerly) ?? option.option;
    const text = this.pick(...this.textsOf.get(option));
    const ways = [[`--${name}=${text}`]];
    if (count || implicit !== undefined || type.endsWith('Boolean')) ways.push([`--${name}`], [`--${name}`]);
    else ways.push([`--${name}`, text]);
    if (type.includes('Boolean')) ways.push([`--no-${name}`]);
    if (dotted) ways.push([`--${name}.k=a`], [`--${name}.j`, 'b']);
    return {option, words: this.pick(...ways)};
  }

  variable(option) {
    const names = [option.env || `APP_${option.option.toUpperCase()}`].flat();
    return [this.pick(...names), this.pick(...this.textsOf.get(option))];
  }

  program() {
    const config = this.config();
    const path = [];
    let commands = config.commands;
    while (commands && this.below(5)) {
      path.push(this.oneIn(5, 'stop') ?? 'go');
      commands = path.at(-1) === 'go' && commands[0].commands;
    }
    const options = levelsOf(config, path).flatMap(
      (level) => level.options?.filter((item) => this.textsOf.has(item)) ?? [],
    );
    const lines = Array.from({length: 6}, () => ({
      uses: this.upTo(4, () => this.use(this.pick(...options))),
      words: this.below(2) ? [] : this.upTo(3, () => this.pick(...WORDS)),
      env: Object.fromEntries(this.upTo(2, () => this.variable(this.pick(...options)))),
    }));
    return {config, path, lines};
  }
}

/** The config, then each command that the path leads to, default commands included. */
export function levelsOf(scope, [name = scope.defaultCommand, ...rest]) {
  const next = name && scope.commands.find(({command}) => command === name);
  return next ? [scope, ...levelsOf(next, rest)] : [scope];
}

/**
 * `{config, path, lines}`. The path names a command. Each line is `{uses, words, env}`: uses of that command's options,
 * other words, and variables. Some configs have a mistake, and many lines do.
 */
export const programOfEdition = (edition) =>
  fc.noShrink(fc.noBias(fc.nat())).map((seed) => new Drawing(seed, edition).program());
export const anyProgram = fc.oneof(programOfEdition(1), programOfEdition(2));

export const argsOf = (path, {uses, words}) => [...path, ...uses.flatMap((use) => use.words), ...words];

/** The config for `main`: each command with none below it has this action, and each `go` loads late. */
export function withActions(scope, action) {
  if (!scope.commands) return {...scope, action};
  const commands = scope.commands.map((item) => {
    if (item.command !== 'go') return item.heading ? item : {...item, action};
    const {command, alias, formerly, hidden, deprecated, ...rest} = item;
    return {
      command,
      alias,
      ...(formerly && {formerly}),
      hidden,
      deprecated,
      load: async () => withActions(rest, action),
    };
  });
  return {...scope, commands};
}

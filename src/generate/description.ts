// A command as plain JSON, for `toDescription`, `--describe` and `renderHelp`.
import {looksSecret, MASK} from '../help/masking';
import {examplesOf, generalOptions, interpolated, isHidden, sectionsOf, styleOf} from '../help/page';
import {nameIn, signatureOf} from '../help/plain/signature';
import {collectsWords, usageLines} from '../help/plain/usage';
import type {HeadingDefinition, PositionalDefinition} from '../model/config';
import type {
  CommandDescription,
  Description,
  JsonSchema,
  Needs,
  OptionDescription,
  PositionalDescription,
  ValueDescription,
} from '../model/description';
import type {ProgramInfo} from '../model/program-info';
import {allows, withoutMaybe} from '../model/shape';
import {fileOptionOf, namesIn, profileOptionOf, profilesKeyOf, type FileKind} from '../model/spec/commands';
import {conflictsOf} from '../model/spec/rules';
import {
  isDotted,
  isRequired,
  mayBeInConfigFile,
  meansStdin,
  takesLines,
  type CommandSpec,
  type Condition,
  type OptionSpec,
  type RequiredGroup,
} from '../model/spec/spec';
import {typeOf} from '../model/type';
import {toArray} from '../support/plain';
import {withoutColor} from './text';
import {TypeSchemas} from './type-schema';
import {jsonDefault, valueSchema} from './value-schema';

// Each of these three gives `undefined` for a key that is to be left out.
const trueIf = (condition: unknown): true | undefined => (condition ? true : undefined);
const textIfAny = (text: string | undefined): string | undefined => (text ? withoutColor(text) : undefined);
const listIfAny = (texts: readonly string[]): string[] | undefined =>
  texts.length ? texts.map(withoutColor) : undefined;

function deprecationOf(deprecated: string | boolean | undefined): string | true | undefined {
  return typeof deprecated === 'string' ? textIfAny(deprecated) : trueIf(deprecated);
}

function takesOf({takes, itemType, takesPairs}: OptionSpec): ValueDescription['takes'] {
  if (takes === 'flag' || takes === 'count') return takes;
  if (takesPairs) return 'pair';
  return itemType ? 'item' : 'value';
}

function schemaOf(option: OptionSpec): JsonSchema {
  const types = new TypeSchemas();
  // The parts of a dotted option must come to a whole.
  const whole = option.mergedType ?? option.type;
  const refusesNull = isRequired(option) || option.takes === 'flag';
  const type = refusesNull && allows(whole, 'Null') ? typeOf(...withoutMaybe(whole)) : whole;
  return types.withDefinitions(valueSchema({...option, type}, types));
}

function describeValue(option: OptionSpec, command: CommandSpec): ValueDescription {
  const {settings, choices} = option;
  const shownChoices = settings.secret === true ? undefined : choices;
  return {
    name: option.name,
    key: option.key,
    description: withoutColor(settings.description ?? ''),
    signature: signatureOf(option, command, styleOf({})),
    takes: takesOf(option),
    schema: schemaOf(option),
    required: isRequired(option),
    sometimesRequired: trueIf(typeof settings.required === 'function'),
    default: jsonDefault(option),
    defaultDescription: textIfAny(settings.defaultDescription),
    choices: shownChoices?.texts.map((value, index) => ({
      value,
      description: withoutColor(shownChoices.descriptions?.[index] ?? ''),
    })),
    secret: trueIf(looksSecret(option)),
    prompt: trueIf(settings.prompt),
    allowStdin: trueIf(meansStdin(option, '-')),
    stdinLines: trueIf(takesLines(option)),
  };
}

function describePositional(positional: OptionSpec, command: CommandSpec): PositionalDescription {
  const {afterDashes} = positional.settings as PositionalDefinition;
  return {
    ...describeValue(positional, command),
    afterDashes: trueIf(afterDashes),
    variables: listIfAny(positional.variables),
    configFile: trueIf(mayBeInConfigFile(positional)),
  };
}

/** A command may have taken an inherited option's own name for another option. An alias then stands in for it. */
function nameToEnter(option: OptionSpec, command: CommandSpec): string {
  return command.byName.get(option.name) === option ? option.name : nameIn(command, option);
}

function needsOf(condition: Condition, command: CommandSpec): Needs {
  if ('of' in condition) return [condition.kind, ...condition.of.map((part) => needsOf(part, command))];
  if (condition.kind === 'given') return condition.option ? nameToEnter(condition.option, command) : condition.name;
  return `${nameToEnter(condition.option, command)}=${looksSecret(condition.option) ? MASK : condition.text}`;
}

function describeOption(option: OptionSpec, command: CommandSpec, heading?: HeadingDefinition): OptionDescription {
  const {settings, takes, builtIn} = option;
  const name = nameToEnter(option, command);
  const condition = command.dependencies.get(option);
  const rivals = conflictsOf(option, command.exclusive).filter((rival) => !isHidden(rival));
  return {
    ...describeValue(option, command),
    name,
    aliases: namesIn(command, option).filter((each) => each !== name),
    formerly: listIfAny(option.formerNames.filter((each) => command.byName.get(each) === option)),
    variables: option.variables,
    heading: textIfAny(heading?.heading),
    longDescription: textIfAny(settings.longDescription),
    examples: listIfAny(examplesOf(settings)),
    deprecated: deprecationOf(settings.deprecated),
    implicit: trueIf(takes === 'implicit'),
    multi: trueIf(takes === 'words'),
    dotted: trueIf(isDotted(option)),
    restPositional: trueIf(settings.restPositional),
    configFile: mayBeInConfigFile(option) ? undefined : false,
    dependsOn: condition && needsOf(condition, command),
    conflicts: listIfAny(rivals.map((rival) => nameToEnter(rival, command))),
    inherited: trueIf(!builtIn && !command.items.includes(option)),
    builtIn: trueIf(builtIn && builtIn !== 'noInput'),
  };
}

function describeFiles(command: CommandSpec): Pick<CommandDescription, FileKind | 'profiles'> {
  const {configFile, envFile} = command.config;
  const nameOf = (option: OptionSpec | undefined): string | undefined =>
    option && !isHidden(option) ? nameToEnter(option, command) : undefined;
  const placesOf = (kind: FileKind): NonNullable<CommandDescription['envFile']> => {
    const {search, expand} = command.config[kind]!;
    return {option: nameOf(fileOptionOf(command, kind)), search: toArray(search), expand: trueIf(expand)};
  };
  const more = {
    user: configFile?.user,
    shared: listIfAny(toArray(configFile?.shared)),
    extends: trueIf(configFile?.extends),
  };
  const key = profilesKeyOf(command);
  return {
    configFile: configFile && command.readsConfigFiles ? {...placesOf('configFile'), ...more} : undefined,
    envFile: envFile ? {...placesOf('envFile'), stopAt: listIfAny(toArray(envFile.stopAt as string))} : undefined,
    profiles: key ? {option: nameOf(profileOptionOf(command)), key} : undefined,
  };
}

function describeGroups(command: CommandSpec, kind: RequiredGroup['kind']): string[][] | undefined {
  const groups = command.requiredGroups
    .filter((group) => group.kind === kind)
    .map(({members}) => members.filter((each) => !isHidden(each)).map((each) => nameToEnter(each, command)));
  return groups.length ? groups : undefined;
}

function describeCommand(command: CommandSpec, program: ProgramInfo, heading?: HeadingDefinition): CommandDescription {
  const {definition, parent, names, positionals = [], isStub} = command;
  const fallback = command.byCommand.get(command.defaultCommand!);
  const filled = (text: string | undefined): string | undefined =>
    textIfAny(interpolated(text, {name: program.name, version: program.version}));
  const options = [...sectionsOf(command.items), ...sectionsOf(generalOptions(command))];
  return {
    name: names[0] ?? program.name,
    path: command.path,
    aliases: names.slice(1),
    formerly: listIfAny(command.spellings.former),
    description: withoutColor((parent ? definition : program).description ?? ''),
    heading: textIfAny(heading?.heading),
    usage: isStub ? [] : usageLines(program.command, command),
    prepend: filled(definition.prepend),
    append: filled(definition.append),
    examples: listIfAny(examplesOf(definition)),
    deprecated: deprecationOf(definition.deprecated),
    exactlyOne: describeGroups(command, 'exactlyOne'),
    atLeastOne: describeGroups(command, 'atLeastOne'),
    commandRequired: trueIf(command.commandRequired && !fallback),
    defaultCommand: fallback && !isHidden(fallback) ? fallback.names[0] : undefined,
    anyWords: trueIf(!isStub && collectsWords(command)),
    allowUnknown: command.allowUnknown || undefined,
    ...describeFiles(command),
    unloaded: trueIf(isStub),
    options: options.flatMap(({heading, rows}) => rows.map((row) => describeOption(row, command, heading))),
    positionals: positionals.filter((each) => !isHidden(each)).map((each) => describePositional(each, command)),
    commands: sectionsOf(command.commandItems).flatMap(({heading, rows}) =>
      rows.map((row) => describeCommand(row, program, heading)),
    ),
  };
}

export function descriptionOf(command: CommandSpec, program: ProgramInfo): Description {
  const whole = {
    format: 1,
    program: program.command,
    version: textIfAny(program.version),
    ...describeCommand(command, program),
  };
  // This drops the keys that are undefined, and leaves nothing shared with the spec.
  return JSON.parse(JSON.stringify(whole)) as Description;
}

// What the man page and the Markdown page both say, before either's markup.
import {compileProgram} from '../definition/program';
import {isDefault, pageOf, styleOf} from '../help/page';
import {itemOf, type Item} from '../help/plain/item';
import {fileVariableOf} from '../help/plain/notes';
import {fieldsIn} from '../help/plain/signature';
import {takesHelpWord, unknownOptionsNote, usageLines} from '../help/plain/usage';
import type {Config} from '../model/config';
import {isFixedPlace, searchOrder} from '../model/search-order';
import {commandsIn, namesIn} from '../model/spec/commands';
import {isHeading, type CommandSpec, type OptionSpec} from '../model/spec/spec';
import {toArray} from '../support/plain';
import {dashed} from '../text/phrases';

export interface Group {
  readonly title: string;
  readonly items: Item[];
}

/** Prose and, at the odd places, text that is typed. */
export type Sentence = readonly string[];

export interface Chapter {
  /** The whole call: `git remote add`. */
  readonly title: string;
  readonly usages: readonly string[];
  readonly description: string | undefined;
  readonly remarks: readonly Sentence[];
  readonly prepend: string | undefined;
  readonly groups: readonly Group[];
  readonly append: string | undefined;
}

export interface Variable {
  readonly name: string;
  /** What it does to the option: `sets`. */
  readonly verb: string;
  readonly option: string;
}

export interface Files {
  readonly lead: Sentence;
  readonly names: readonly string[];
}

export interface Reference {
  readonly name: string;
  readonly version: string | undefined;
  readonly program: Chapter;
  readonly commands: readonly Chapter[];
  readonly variables: readonly Variable[];
  readonly files: readonly Files[];
}

const isShown = ({settings}: OptionSpec): boolean => !settings.hidden;

/** Inherited options are described once, where they are declared. */
function groupsOf(command: CommandSpec): Group[] {
  const itemsOf = (options: readonly OptionSpec[]): Item[] =>
    options.filter(isShown).map((option) => itemOf(option, command, styleOf({})));
  const groups: Group[] = [
    {title: 'Arguments', items: itemsOf(command.positionals ?? [])},
    {title: 'Options', items: []},
  ];
  for (const item of command.items) {
    if (!isHeading(item)) groups.at(-1)!.items.push(...itemsOf([item]));
    else if (!item.hidden) groups.push({title: item.heading, items: []});
  }
  if (!command.parent && groups.length > 2) groups.push({title: 'General options', items: []});
  if (!command.parent) groups.at(-1)!.items.push(...itemsOf(command.builtIns));
  return groups.filter(({items}) => items.length);
}

function naming(lead: string, names: readonly string[], end: string): Sentence[] {
  return names.length ? [[lead, ...names.flatMap((name, index) => (index ? [', ', name] : name)), end]] : [];
}

function remarksOn(command: CommandSpec): Sentence[] {
  const {parent, names, byName, byCommand, defaultCommand} = command;
  const replaced = command.replaced.filter(isShown);
  const isTaken = (name: string, option: OptionSpec): boolean =>
    byName.get(name) !== option && !(option.builtIn && byName.get(name)?.builtIn);
  const taken = [...(parent?.options ?? []), ...(parent?.builtIns ?? [])]
    .filter((option) => isShown(option) && !replaced.includes(option))
    .flatMap((option) => namesIn(parent!, option).filter((name) => isTaken(name, option)));
  const fallback = byCommand.get(defaultCommand!);
  const unknown = command.allowUnknown !== parent?.allowUnknown && unknownOptionsNote(command);
  return [
    ...naming('Also typed as ', names.slice(1), '.'),
    ...(isDefault(command) ? [['This is the default command, so its name may be left out.']] : []),
    ...naming('The default command is ', fallback && !fallback.definition.hidden ? [fallback.names[0]] : [], '.'),
    ...naming('Names that mean another option here than before this command: ', taken.map(dashed), '.'),
    ...naming(
      'Options from before this command that do not reach it, from the command line or from a config file: ',
      replaced.map(({name}) => dashed(name)),
      '.',
    ),
    ...(unknown ? [[unknown]] : []),
  ];
}

function variablesOf(command: CommandSpec): Variable[] {
  const own = command.items.filter(
    (item): item is OptionSpec => !isHeading(item) && isShown(item) && !!item.variables[0],
  );
  return own
    .flatMap((option) => [option, ...fieldsIn(option, command).flatMap((field) => field.option ?? [])])
    .flatMap((each) => {
      const option = [...command.path, dashed(each.name)].join(' ');
      const file = fileVariableOf(each, command);
      return [
        {name: each.variables[0], verb: 'sets', option},
        ...(file ? [{name: file, verb: 'names a file with the value of', option}] : []),
      ];
    });
}

/** In the order in which they are tried. */
function filesOf({configFile}: Config, commands: readonly CommandSpec[]): Files[] {
  const {option = '', search, user} = configFile ?? {};
  const named = commands.map(({byName}) => byName.get(option)).find((each) => each && isShown(each));
  const {upwards, afterwards} = searchOrder(toArray(search));
  const files: Files[] = named
    ? [{lead: ['Options are read from the file that ', dashed(named.name), ' names.'], names: []}]
    : [];
  const add = (names: readonly string[], directories: string): void => {
    const opening = files.length ? 'Failing that, they' : 'Options';
    if (names.length)
      files.push({lead: [`${opening} are read from the first of these that is found${directories}:`], names});
  };
  add(upwards, ', from the working directory upwards');
  add(afterwards, '');
  if (!user) return files;
  const opening = `${files.length ? 'What is still not set is' : 'Options are'} read from the user's own file`;
  if (isFixedPlace(user)) return [...files, {lead: [`${opening}:`], names: [user]}];
  const lead = [
    `${opening}. In place of `,
    '~/.config',
    ' stands ',
    'XDG_CONFIG_HOME',
    ' if that is set, or else on Windows ',
    'APPDATA',
    ':',
  ];
  return [...files, {lead, names: [`~/.config/${user}`]}];
}

export function referenceOf(config: Config): Reference {
  const commands = commandsIn(compileProgram(config, false), ({definition}) => !definition.hidden);
  const name = config.name ?? 'program';
  const [program, ...chapters] = commands.map((command): Chapter => {
    const {description, prepend, append} = pageOf(command, {interpolate: {name, version: config.version}});
    const help = !command.parent && takesHelpWord(command) ? [`${name} help [command]`] : [];
    return {
      title: [name, ...command.path].join(' '),
      usages: [...usageLines(name, command), ...help],
      description,
      remarks: remarksOn(command),
      prepend,
      groups: groupsOf(command),
      append,
    };
  });
  return {
    name,
    version: config.version,
    program,
    commands: chapters,
    variables: commands.flatMap(variablesOf),
    files: filesOf(config, commands),
  };
}

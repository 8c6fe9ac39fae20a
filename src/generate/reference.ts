// What the man page and the Markdown page both say, before either's markup.
import {compileProgram} from '../definition/program';
import {commandFacts, isDefaultCommand, isHidden, pageOf, sectionsOf, styleOf, summaryOf} from '../help/page';
import {entryOf, type Entry} from '../help/plain/entry';
import {fileVariablesOf} from '../help/plain/notes';
import {fieldsIn} from '../help/plain/signature';
import {deprecationNote, takesHelpWord, unknownOptionsNote, usageLines} from '../help/plain/usage';
import type {Config} from '../model/config';
import {isFixedPlace, searchOrder} from '../model/search-order';
import {commandsIn, namesIn, profileOptionOf, profilesKeyOf} from '../model/spec/commands';
import type {CommandSpec, OptionSpec} from '../model/spec/spec';
import {toArray} from '../support/plain';
import {dashed} from '../text/phrases';
import {labelOf} from '../wording/names';

export interface Group {
  readonly title: string;
  readonly entries: Entry[];
}

/** Its parts alternate: prose, then text that is entered, then prose again. */
export type Sentence = readonly string[];

export interface Chapter {
  /** The whole call: `git remote add`. */
  readonly title: string;
  readonly usages: readonly string[];
  readonly description: string | undefined;
  readonly remarks: readonly Sentence[];
  readonly prepend: string | undefined;
  readonly groups: readonly Group[];
  readonly examples: readonly string[];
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

const isShown = (option: OptionSpec): boolean => !isHidden(option);

/** Each command has a chapter of its own, so a list of them says something only where the author has grouped them. */
function commandGroupsOf({commandItems}: CommandSpec): Group[] {
  const sections = sectionsOf(commandItems);
  if (sections.length === 1) return [];
  return sections.map(({heading, rows}) => ({
    title: heading?.heading ?? 'Other commands',
    entries: rows.map((row) => {
      const facts = commandFacts(row).join('; ');
      const text = [summaryOf(row), facts && `(${facts})`].filter(Boolean).join(' ');
      return {signature: row.names.join(', '), text, terms: [], notes: [], examples: []};
    }),
  }));
}

/** Inherited options are described once, where they are declared. */
function groupsOf(command: CommandSpec): Group[] {
  const groupOf = (title: string, options: readonly OptionSpec[]): Group => ({
    title,
    entries: options.filter(isShown).map((option) => entryOf(option, command, styleOf({}))),
  });
  const [unheaded, ...headed] = sectionsOf(command.items);
  const builtIns = command.parent ? [] : command.builtIns;
  const groups = [
    ...commandGroupsOf(command),
    groupOf('Arguments', command.positionals ?? []),
    groupOf('Options', [...unheaded.rows, ...(headed.length ? [] : builtIns)]),
    ...headed.map(({heading, rows}) => groupOf(heading!.heading, rows)),
    groupOf('General options', headed.length ? builtIns : []),
  ];
  return groups.filter(({entries}) => entries.length);
}

/** One sentence that lists the names, or none if there are no names. */
function sentenceListing(lead: string, names: readonly string[], end: string): Sentence[] {
  return names.length ? [[lead, ...names.flatMap((name, index) => (index ? [', ', name] : name)), end]] : [];
}

function remarksOn(command: CommandSpec): Sentence[] {
  const {parent, names, byName, byCommand, defaultCommand} = command;
  const replaced = command.replaced.filter(isShown);
  // Each command has built-in options of its own, which are no other options to the reader.
  const isTaken = (name: string, option: OptionSpec): boolean =>
    byName.get(name) !== option && !(option.builtIn && byName.get(name)?.builtIn);
  const taken = [...(parent?.options ?? []), ...(parent?.builtIns ?? [])]
    .filter((option) => isShown(option) && !replaced.includes(option))
    .flatMap((option) => namesIn(parent!, option).filter((name) => isTaken(name, option)));
  const fallback = byCommand.get(defaultCommand!);
  const unknown = command.allowUnknown !== parent?.allowUnknown && unknownOptionsNote(command);
  const stopsReadingFiles = command.config.configFile && parent?.readsConfigFiles && !command.readsConfigFiles;
  return [
    ...sentenceListing('Also typed as ', names.slice(1), '.'),
    ...(isDefaultCommand(command) ? [['This is the default command, so its name may be left out.']] : []),
    ...sentenceListing('The default command is ', fallback && !isHidden(fallback) ? [fallback.names[0]] : [], '.'),
    ...sentenceListing('Names that mean another option here than before this command: ', taken.map(dashed), '.'),
    ...sentenceListing(
      'Options from before this command that do not reach it, from the command line or from a config file: ',
      replaced.map(({name}) => dashed(name)),
      '.',
    ),
    ...(unknown ? [[unknown]] : []),
    ...(stopsReadingFiles ? [['No config file is read for this command.']] : []),
  ];
}

function variablesOf(command: CommandSpec): Variable[] {
  return sectionsOf([...command.items, ...(command.positionals ?? [])])
    .flatMap(({rows}) => rows)
    .flatMap((option) => [option, ...fieldsIn(option, command).flatMap((field) => field.option ?? [])])
    .flatMap((each) => {
      const option = [...command.path, labelOf(each)].join(' ');
      return [
        ...each.variables.map((name, index) => ({name, verb: index ? 'is a fallback for' : 'sets', option})),
        ...fileVariablesOf(each, command).map((name) => ({name, verb: 'names a file with the value of', option})),
      ];
    });
}

/** An option that several commands have is one variable. */
function eachOnce(variables: readonly Variable[]): Variable[] {
  const joined = new Map<string, Variable>();
  for (const {name, verb, option} of variables) {
    const earlier = joined.get(name + verb);
    joined.set(name + verb, {name, verb, option: earlier ? `${earlier.option}, ${option}` : option});
  }
  return [...joined.values()];
}

function shownOption(commands: readonly CommandSpec[], name = ''): OptionSpec | undefined {
  return commands.map(({byName}) => byName.get(name)).find((each) => each && isShown(each));
}

function envFilesOf({envFile}: Config, commands: readonly CommandSpec[]): Files[] {
  const [named, names] = [shownOption(commands, envFile?.option), toArray(envFile?.search)];
  const lead = `${named ? 'Failing that, they' : 'Variables that are not set'} are read from each of these in the ${envFile?.stopAt ? 'nearest folder that has any, from the working directory upwards' : 'working directory'}, of which the first wins:`;
  return [
    ...(named
      ? [{lead: ['Variables that are not set are read from the file that ', dashed(named.name), ' names.'], names: []}]
      : []),
    ...(names.length ? [{lead: [lead], names}] : []),
  ];
}

/** In the order in which they are tried. */
function configFilesOf({configFile}: Config, commands: readonly CommandSpec[]): Files[] {
  if (!configFile) return [];
  const {option, search, user, stopAt} = configFile;
  const {upwards, afterwards} = searchOrder(toArray(search));
  const named = shownOption(commands, option);
  const files: Files[] = named
    ? [{lead: ['Options are read from the file that ', dashed(named.name), ' names.'], names: []}]
    : [];
  const add = (names: readonly string[], directories: string): void => {
    const opening = files.length ? 'Failing that, they' : 'Options';
    if (names.length)
      files.push({lead: [`${opening} are read from the first of these that is found${directories}:`], names});
  };
  add(upwards, ', from the working directory upwards');
  const stops = sentenceListing('That search ends with the first folder that holds one of ', toArray(stopAt), '.');
  if (upwards.length) files.push(...stops.map((lead) => ({lead, names: []})));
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

/** What else a file may do. */
function fileRemarks(root: CommandSpec, commands: readonly CommandSpec[]): Files[] {
  const {configFile, envFile} = root.config;
  const chooser = commands.map(profileOptionOf).find((each) => each && isShown(each));
  const variables = ['${NAME}', ' and ', '${NAME:-fallback}', ' stand for variables.'];
  const remarks: Sentence[] = [];
  if (chooser)
    remarks.push(['', dashed(chooser.name), ' chooses a profile, whose settings win over those of any file.']);
  if (chooser && configFile) remarks.push(['In a config file, the profiles stand under ', profilesKeyOf(root)!, '.']);
  if (configFile?.extends)
    remarks.push(['In a config file, ', 'extends', ' names further files or packages, which are weaker.']);
  if (configFile?.expand) remarks.push(['In a config file, ', ...variables]);
  if (envFile?.expand) remarks.push(['In an env file, ', ...variables]);
  return remarks.map((lead) => ({lead, names: []}));
}

export function referenceOf(config: Config): Reference {
  const commands = commandsIn(compileProgram(config), (command) => !isHidden(command));
  const name = config.name ?? 'program';
  const [program, ...chapters] = commands.map((command): Chapter => {
    const {description, prepend, examples, append} = pageOf(command, {interpolate: {name, version: config.version}});
    const help = !command.parent && takesHelpWord(command) ? [`${name} help [command]`] : [];
    return {
      title: [name, ...command.path].join(' '),
      usages: [...usageLines(name, command), ...help],
      description: [description, deprecationNote(command)].filter(Boolean).join('\n\n'),
      remarks: remarksOn(command),
      prepend,
      groups: groupsOf(command),
      examples,
      append,
    };
  });
  return {
    name,
    version: config.version,
    program,
    commands: chapters,
    variables: eachOnce(commands.flatMap(variablesOf)),
    files: [
      ...envFilesOf(commands[0].config, commands),
      ...configFilesOf(config, commands),
      ...fileRemarks(commands[0], commands),
    ],
  };
}

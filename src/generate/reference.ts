// What the man page and the Markdown page both say, before either's markup.
import {compileProgram} from '../definition/program';
import {factsOf, signatureOf, styleOf, type Fact} from '../help/facts';
import {pageOf} from '../help/page';
import {commandsIn} from '../model/commands';
import type {Config} from '../model/config';
import {isHeading, type CommandSpec, type OptionSpec} from '../model/spec';
import {toArray} from '../support/plain';
import {dashed} from '../text/phrases';

export interface Item {
  readonly signature: string;
  readonly text: string | undefined;
  readonly choices: readonly {readonly text: string; readonly description: string}[];
  readonly facts: readonly Fact[];
  readonly examples: readonly string[];
}

export interface Group {
  readonly title: string;
  readonly items: Item[];
}

export interface Chapter {
  /** The whole call: `git remote add`. */
  readonly title: string;
  readonly aliases: readonly string[];
  readonly usages: readonly string[];
  readonly description: string | undefined;
  readonly prepend: string | undefined;
  readonly groups: readonly Group[];
  readonly append: string | undefined;
}

export interface Reference {
  readonly name: string;
  readonly version: string | undefined;
  readonly program: Chapter;
  readonly commands: readonly Chapter[];
  readonly variables: readonly {readonly name: string; readonly sets: string}[];
  readonly files: readonly string[];
}

const isShown = ({settings}: OptionSpec): boolean => !settings.hidden;

function itemOf(option: OptionSpec, command: CommandSpec): Item {
  const {choices, settings} = option;
  const descriptions = choices?.descriptions;
  return {
    signature: signatureOf(option, styleOf({})),
    text: settings.longDescription ?? settings.description,
    choices: descriptions ? choices.texts.map((text, index) => ({text, description: descriptions[index]})) : [],
    facts: factsOf(option, command).filter(({kind}) => kind !== 'either' || !descriptions),
    examples: toArray(settings.example),
  };
}

/** Inherited options are described once, where they are declared. */
function groupsOf(command: CommandSpec): Group[] {
  const itemsOf = (options: readonly OptionSpec[]): Item[] =>
    options.filter(isShown).map((option) => itemOf(option, command));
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

export function referenceOf(config: Config): Reference {
  const commands = commandsIn(compileProgram(config, false), ({definition}) => !definition.hidden);
  const name = config.name ?? 'program';
  const [program, ...chapters] = commands.map((command): Chapter => {
    const {usages, description, prepend, append} = pageOf(command, {interpolate: {name, version: config.version}});
    const title = [name, ...command.path].join(' ');
    return {
      title,
      aliases: command.names.slice(1),
      usages: usages.map((usage) => `${name} ${usage}`),
      description,
      prepend,
      groups: groupsOf(command),
      append,
    };
  });
  const variables = commands.flatMap(({items, path}) =>
    items.flatMap((item) =>
      isHeading(item) || !isShown(item) || !item.variable
        ? []
        : {name: item.variable, sets: [...path, dashed(item.name)].join(' ')},
    ),
  );
  return {
    name,
    version: config.version,
    program,
    commands: chapters,
    variables,
    files: toArray(config.configFile?.search),
  };
}

export const FACT_TITLES: Record<Fact['kind'], string> = {
  either: 'Choices',
  default: 'Default',
  alone: 'Without a value',
  repeatable: 'Repeatable',
  matching: 'Must match',
  required: 'Required',
  needs: 'Needs',
  'not with': 'Not with',
  env: 'Variable',
  deprecated: 'Deprecated',
};

export const FILES_NOTE = 'Options are read from the first of these that is found, from the working directory upwards.';

// What the help of one command holds, and in which order. Each layout words it in its own way.
import type {HelpOptions} from '../model/api';
import type {HeadingDefinition, HelpStyle} from '../model/config';
import {inheritedOptions, namesIn} from '../model/spec/commands';
import {isHeading, type CommandSpec, type OptionSpec} from '../model/spec/spec';
import {asText, ownValue} from '../support/plain';

export type Style = Required<HelpStyle>;

export type Row = OptionSpec | CommandSpec;

export interface Section<Item = Row> {
  readonly heading: HeadingDefinition | undefined;
  readonly rows: Item[];
}

export interface Page {
  readonly command: CommandSpec;
  readonly style: Style;
  readonly description: string | undefined;
  readonly prepend: string | undefined;
  readonly sections: readonly Section[];
  readonly append: string | undefined;
}

export const isCommand = (row: Row): row is CommandSpec => 'definition' in row;

export const isDefault = (command: CommandSpec): boolean =>
  command.names.some((name) => name === command.parent?.defaultCommand);

export function summaryOf(row: Row): string | undefined {
  if (isCommand(row)) return row.definition.description?.split('\n')[0];
  return row.settings.description == null ? undefined : asText(row.settings.description);
}

export function styleOf({helpStyle}: CommandSpec['config']): Style {
  return {
    aliasSeparator: helpStyle?.aliasSeparator ?? ', ',
    typeSeparator: helpStyle?.typeSeparator ?? ' ',
    descriptionSeparator: helpStyle?.descriptionSeparator ?? '  ',
    initialIndent: Math.max(0, helpStyle?.initialIndent ?? 2),
    secondaryIndent: Math.max(0, helpStyle?.secondaryIndent ?? 4),
    maxPadFactor: helpStyle?.maxPadFactor ?? 1.5,
  };
}

export function interpolated(text: string | undefined, values: HelpOptions['interpolate']): string | undefined {
  if (!text || !values) return text ? asText(text) : undefined;
  return text.replace(/\{\{([a-zA-Z$_][\w$]*)\}\}/g, (mark, key: string) => {
    const value = key in Object.prototype ? ownValue(values, key) : values[key];
    return value == null ? mark : asText(value);
  });
}

/** The ways to call the command, each without the name of the program. */
export function usagesOf(command: CommandSpec, usageOf: (positional: OptionSpec) => string): string[] {
  const {options, builtIns, commands, byCommand, defaultCommand, definition} = command;
  const stem = command.path.map((name, index, {length}) =>
    index === length - 1 && isDefault(command) ? `[${name}]` : name,
  );
  if (options.length || builtIns.length) stem.push('[options]');
  const fallback = byCommand.get(defaultCommand!);
  const positionals = (fallback ?? command).positionals ?? [];
  const [alone, required, optional] = [positionals.map(usageOf), ['<command>'], ['[command]']].map((words) =>
    [...stem, ...words].join(' '),
  );
  if (!commands.length) return [alone];
  if (definition.commandRequired && !fallback) return [required];
  return positionals.length ? [alone, required] : [optional];
}

export const isHidden = (row: Row): boolean => !!(isCommand(row) ? row.definition : row.settings).hidden;

/** The rows under each of the author's headings. The first section holds those under none, and may be empty. */
export function sectionsOf<Item extends Row>(
  items: readonly (Item | HeadingDefinition)[],
  showHidden = false,
): Section<Item>[] {
  const sections: Section<Item>[] = [{heading: undefined, rows: []}];
  for (const item of items) {
    if (isHeading(item)) {
      if (showHidden || !item.hidden) sections.push({heading: item, rows: []});
    } else if (showHidden || !isHidden(item)) sections.at(-1)!.rows.push(item);
  }
  return sections;
}

/** The options that reach a command from above and still have a name in it, and then those that `run` adds. */
export function generalOptions(command: CommandSpec): OptionSpec[] {
  return [...inheritedOptions(command).filter((option) => namesIn(command, option).length), ...command.builtIns];
}

export function pageOf(command: CommandSpec, {showHidden, interpolate}: HelpOptions = {}): Page {
  const {definition, parent, positionals = []} = command;
  const shown = (rows: readonly Row[]): Row[] => rows.filter((row) => showHidden || !isHidden(row));
  const titled = (heading: string, rows: Row[]): Section[] => (rows.length ? [{heading: {heading}, rows}] : []);

  const [unheaded, ...headed] = sectionsOf(command.items, showHidden);
  const [otherCommands, ...commandGroups] = sectionsOf(command.commands, showHidden);
  const leading = [
    ...titled('Commands', otherCommands.rows),
    ...commandGroups.filter(({rows}) => rows.length),
    ...titled('Arguments', shown(positionals)),
  ];
  const general = shown(generalOptions(command));
  // In a config that optionator could read, options under no heading get no title.
  const isUntitled = !leading.length && !general.length && !parent;
  const isOneList = !parent && !headed.length;
  const sections = [
    ...leading,
    ...(isUntitled ? [unheaded] : titled('Options', [...unheaded.rows, ...(isOneList ? general : [])])),
    ...headed,
    ...(isOneList ? [] : titled(parent ? 'Global options' : 'General options', general)),
  ];
  return {
    command,
    style: styleOf(command.config),
    description: definition.description,
    prepend: interpolated(definition.prepend, interpolate),
    sections,
    append: interpolated(definition.append, interpolate),
  };
}

// What the help of one command holds, and in which order. Each layout words it in its own way.
import type {HelpOptions} from '../model/api';
import type {HeadingDefinition, HelpStyle, OptionSettings} from '../model/config';
import {commandChain, inheritedOptions, namesIn} from '../model/spec/commands';
import {isHeading, type CommandSpec, type OptionSpec} from '../model/spec/spec';
import {asText, ownValue, toArray} from '../support/plain';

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
  readonly examples: readonly string[];
  readonly append: string | undefined;
}

export const isCommandRow = (row: Row): row is CommandSpec => 'definition' in row;

export const isOptionRow = (row: Row): row is OptionSpec => !isCommandRow(row) && !row.positional;

export const isDefaultCommand = (command: CommandSpec): boolean =>
  command.spellings.all.some((name) => name === command.parent?.defaultCommand);

export function summaryOf(row: Row): string | undefined {
  if (isCommandRow(row)) return row.definition.description?.split('\n')[0];
  return row.settings.description == null ? undefined : asText(row.settings.description);
}

/** What is said of a command in the list of commands, after its summary. */
export function commandFacts(command: CommandSpec): string[] {
  const {deprecated} = command.definition;
  return [...(isDefaultCommand(command) ? ['default'] : []), ...(deprecated ? [deprecationFact(deprecated)] : [])];
}

export function deprecationFact(deprecated: string | true): string {
  return deprecated === true ? 'deprecated' : `deprecated: ${deprecated}`;
}

export function examplesOf({example}: Pick<OptionSettings, 'example'>): string[] {
  return toArray(example).filter(Boolean).map(asText);
}

/** The examples, indented under their title. Empty if there are none. */
export function examplesText(examples: readonly string[]): string {
  const title = examples.length > 1 ? 'Examples:' : 'Example:';
  return examples.length ? [title, ...examples].join('\n').replaceAll('\n', '\n  ') : '';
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
  return asText(text).replace(/\{\{([a-zA-Z$_][\w$]*)\}\}/g, (mark, key: string) => {
    const value = key in Object.prototype ? ownValue(values, key) : values[key];
    return value == null ? mark : asText(value);
  });
}

/** The ways to call the command, each without the name of the program. */
export function usagesOf(command: CommandSpec, usageOf: (positional: OptionSpec) => string): string[] {
  const {options, builtIns, commands, byCommand, defaultCommand, commandRequired} = command;
  const stem = command.path.map((name, index, {length}) =>
    index === length - 1 && isDefaultCommand(command) ? `[${name}]` : name,
  );
  if (options.length || builtIns.length) stem.push('[options]');
  const fallback = byCommand.get(defaultCommand!);
  const positionals = (fallback ?? command).positionals ?? [];
  const followedBy = (...words: string[]): string => [...stem, ...words].join(' ');
  const withoutCommand = followedBy(...positionals.map(usageOf));
  if (!commands.length) return [withoutCommand];
  if (commandRequired && !fallback) return [followedBy('<command>')];
  return positionals.length ? [withoutCommand, followedBy('<command>')] : [followedBy('[command]')];
}

export const isHidden = (row: Row): boolean => !!(isCommandRow(row) ? row.definition : row.settings).hidden;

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
  const [otherCommands, ...commandGroups] = sectionsOf(command.commandItems, showHidden);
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
    examples: parent || command.edition === 2 ? examplesOf(definition) : [],
    append: interpolated(definition.append, interpolate),
  };
}

/** The page with its inherited options under their own headings, or else under the name of the command that has them. */
export function withParentsHeadings(page: Page): Page {
  const {command} = page;
  const general = new Set<Row>(generalOptions(command).filter((option) => !isHidden(option)));
  if (!command.parent || !general.size) return page;
  const sections = page.sections.slice(0, -1).map(({heading, rows}) => ({heading, rows: [...rows]}));
  for (const {items, path} of commandChain(command.parent).toReversed()) {
    const own = path.length ? {heading: `Options of '${path.join(' ')}'`} : undefined;
    for (const {heading = own, rows} of sectionsOf(items)) {
      const inherited = rows.filter((row) => heading && general.delete(row));
      const namesake = sections.find(
        (each) => each.heading?.heading === heading?.heading && each.rows.every(isOptionRow),
      );
      if (namesake) namesake.rows.push(...inherited);
      else if (inherited.length) sections.push({heading, rows: inherited});
    }
  }
  return {...page, sections: [...sections, {heading: {heading: 'Global options'}, rows: [...general]}]};
}

// The help of one command, as data.
import type {HelpOptions} from '../model/api';
import type {HeadingDefinition} from '../model/config';
import {isHeading, type CommandSpec, type OptionSpec} from '../model/spec';
import {asText} from '../text/printable';
import {own} from '../support/plain';
import {factsOf, signatureOf, styleOf, usageOf, type Fact, type Style} from './facts';

export interface Row {
  readonly label: string;
  readonly description: string | undefined;
  readonly facts: readonly Fact[];
  readonly option?: OptionSpec;
}

export interface Section {
  readonly heading: HeadingDefinition | undefined;
  readonly rows: Row[];
}

export interface Page {
  readonly style: Style;
  /** The ways to call the command, each without the name of the program. */
  readonly usages: readonly string[];
  readonly description: string | undefined;
  readonly prepend: string | undefined;
  readonly sections: readonly Section[];
  readonly append: string | undefined;
}

function fill(text: string | undefined, values: HelpOptions['interpolate']): string | undefined {
  if (!text || !values) return text ? asText(text) : undefined;
  return text.replace(/\{\{([a-zA-Z$_][\w$]*)\}\}/g, (mark, key: string) => {
    const value = key in Object.prototype ? own(values, key) : values[key];
    return value == null ? mark : asText(value);
  });
}

function usagesOf({path, options, builtIns, positionals, commands, definition}: CommandSpec): string[] {
  const stem = options.length || builtIns.length ? [...path, '[options]'] : path;
  const alone = [...stem, ...(positionals ?? []).map(usageOf)].join(' ');
  if (!commands.length) return [alone];
  if (definition.commandRequired) return [[...stem, '<command>'].join(' ')];
  return positionals?.length ? [alone, [...stem, '<command>'].join(' ')] : [[...stem, '[command]'].join(' ')];
}

export function pageOf(command: CommandSpec, {showHidden, interpolate}: HelpOptions = {}, classic = false): Page {
  const {definition, parent, positionals, commands, builtIns} = command;
  const style = styleOf(command.config);
  const shown = (item: {hidden?: boolean}): boolean => !!showHidden || !item.hidden;
  const rowsOf = (options: readonly OptionSpec[]): Row[] =>
    options
      .filter(({settings}) => shown(settings))
      .map((option) => ({
        label: signatureOf(option, style, classic),
        description: option.settings.description == null ? undefined : asText(option.settings.description),
        facts: factsOf(option, command, classic),
        option,
      }));
  const titled = (heading: string, rows: Row[]): Section[] => (rows.length ? [{heading: {heading}, rows}] : []);

  const own: Section[] = [{heading: undefined, rows: []}];
  for (const item of command.items) {
    if (!isHeading(item)) own.at(-1)!.rows.push(...rowsOf([item]));
    else if (shown(item)) own.push({heading: item, rows: []});
  }
  const [{rows: unheaded}, ...headed] = own;
  const commandRows = commands
    .filter((child) => shown(child.definition))
    .map((child) => ({
      label: child.names.join(style.aliasSeparator),
      description: child.definition.description?.split('\n')[0],
      facts: [],
    }));
  const leading = [...titled('Commands', commandRows), ...titled('Arguments', rowsOf(positionals ?? []))];
  const general = rowsOf([...(parent?.options ?? []), ...builtIns]);
  // Without the additions that optionator lacks, options under no heading stay under none.
  const isPlain = !leading.length && !general.length && !parent;
  const generalJoins = !parent && !headed.length;
  const sections = [
    ...leading,
    ...(isPlain ? [own[0]] : titled('Options', generalJoins ? [...unheaded, ...general] : unheaded)),
    ...headed,
    ...(generalJoins ? [] : titled(parent ? 'Global options' : 'General options', general)),
  ];
  return {
    style,
    usages: usagesOf(command),
    description: definition.description,
    prepend: fill(definition.prepend, interpolate),
    sections,
    append: fill(definition.append, interpolate),
  };
}

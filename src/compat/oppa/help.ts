// oppa's help screen.
import {tint} from '../../text/color';
import {padEnd, widthOf} from '../../text/width';
import {toArray} from '../../values/plain';
import type {Argument, Group, Settings, Table} from './api';
import {entriesOf, isNegatable, namesOf, type Spec} from './spec';

const INDENT = '   ';
const GAP = '  ';

/** A group's title, or a key with the lines beside it. */
type Row = {title: string; group: Group} | {key: string; lines: readonly string[]; group?: Group};

const widest = (texts: string[]): number => texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);

/** Every line is padded to one width, so that a group's background is a rectangle. */
function layOut(rows: Row[], color: boolean): string[] {
  const keyed = rows.filter((row) => 'key' in row);
  const keyWidth = widest(rows.map((row) => ('key' in row ? row.key : GAP + row.title)));
  const textWidth = widest(keyed.flatMap(({lines}) => lines));
  return rows.flatMap((row) => {
    const lines =
      'title' in row
        ? [padEnd(row.title, keyWidth + GAP.length + textWidth)]
        : (row.lines.length ? row.lines : ['']).map(
            (line, index) => padEnd(index ? '' : row.key, keyWidth) + GAP + padEnd(line, textWidth),
          );
    return lines.map(
      (line) => INDENT + (color && row.group ? tint(line, row.group.color, row.group.backgroundColor) : line),
    );
  });
}

function tableLines(title: string, table: Table | undefined): string[] {
  const rows = entriesOf(table).map(([key, description]) => ({key, lines: toArray(description)}));
  return rows.length ? ['', INDENT + title, ...layOut(rows, false).map((line) => INDENT + line)] : [];
}

function keyOf(argument: Argument): string {
  const long = isNegatable(argument) ? '--(no-)' : '--';
  const spelled = namesOf(argument).map((name) => (name.length > 1 ? long : '-') + name);
  const value =
    argument.type === 'boolean' ? '' : ` <${argument.argumentName ?? argument.name}${argument.multi ? '...' : ''}>`;
  return spelled.join(', ') + value;
}

function linesOf(argument: Argument): string[] {
  const description = toArray(argument.description ?? '');
  const preset = 'default' in argument ? ` (default: ${argument.default})` : undefined;
  const described =
    preset === undefined
      ? description
      : description.length > 1
        ? [...description, preset]
        : [(description[0] ?? '') + preset];
  const tables = [...tableLines('Values:', argument.values), ...tableLines('Example:', argument.example)];
  return [...described, ...tables, ...(tables.length ? [''] : [])];
}

/** The arguments of each call to `console.log`. */
export function helpScreen({items}: Spec, {name, usage, description}: Settings, color: boolean): string[][] {
  let group: Group | undefined;
  const rows = items.map((item): Row => {
    if ('argument' in item)
      return {key: (group ? GAP : '') + keyOf(item.argument), lines: linesOf(item.argument), group};
    group = item.group;
    return {title: group.name, group};
  });
  const paragraph = (lines: readonly string[]): string[][] =>
    lines.length ? [...lines.map((line) => [GAP, line]), [GAP]] : [];
  return [
    [GAP],
    ...paragraph([`Usage: ${usage || (name ? `${name} [options]` : '[options]')}`]),
    ...paragraph(toArray(description || undefined)),
    ...paragraph(['Options:']),
    [`${layOut(rows, color).join('\n')}\n`],
  ];
}

// oppa's help screen, in the same calls to console.log.
import {toArray} from '../../support/plain';
import type {Argument, Description, Glossary, Settings} from './api';
import {canNegate, entriesOf, namesOf, withDashes, type Section} from './definitions';
import {groupPainter, levelOfStdout} from './paint';

type Row = readonly [term: string, text: string];

const MARGIN = '  ';
const INDENT = '   ';

function rowsOf(term: string, [first = '', ...others]: readonly string[]): Row[] {
  return [[term, `${first}`], ...others.map((line): Row => ['', line])];
}

/** Fits a row to the columns of a table. Like oppa, it pads by `length`, not by the width on screen. */
function layoutFor(table: readonly Row[]): (row: Row) => string {
  const widths = [0, 1].map((column) => table.reduce((most, row) => Math.max(most, row[column].length), 0));
  return (row) => row.map((cell, column) => cell.padEnd(widths[column])).join('  ');
}

function glossaryLines(title: string, glossary: Glossary | undefined): string[] {
  const rows = entriesOf(glossary).flatMap(([term, description]) => rowsOf(term, toArray(description)));
  if (!rows.length) return [];
  return ['', INDENT + title, ...rows.map(layoutFor(rows)).map((line) => INDENT + INDENT + line)];
}

function synopsisOf(argument: Argument): string {
  const {name, type, multi, argumentName} = argument;
  // As in oppa, `negatable: undefined` keeps the `--no-` form but hides it.
  const showsNo = (each: string): boolean => !!argument.negatable && canNegate(argument, each);
  const names = namesOf(argument).map((each) => (showsNo(each) ? `--(no-)${each}` : withDashes(each)));
  return names.join(', ') + (type === 'boolean' ? '' : ` <${argumentName ?? name}${multi ? '...' : ''}>`);
}

function explanationOf(argument: Argument): string[] {
  const [first, ...others] = toArray(argument.description ?? '');
  const lines = [`${first}`, ...others];
  if ('default' in argument) {
    const note = ` (default: ${argument.default})`;
    if (lines.length > 1) lines.push(note);
    else lines[0] += note;
  }
  const glossaries = [...glossaryLines('Values:', argument.values), ...glossaryLines('Example:', argument.example)];
  return glossaries.length ? [...lines, ...glossaries, ''] : lines;
}

function sectionRows({group, members}: Section): Row[] {
  const rows = members.flatMap((each) => rowsOf((group ? MARGIN : '') + synopsisOf(each), explanationOf(each)));
  return group ? [[group.name + MARGIN, ''], ...rows] : rows;
}

function optionTable(sections: readonly Section[]): string {
  const rows = sections.map(sectionRows);
  const layOut = layoutFor(rows.flat());
  const level = levelOfStdout();
  return sections
    .flatMap(({group}, index) => {
      const paint = groupPainter(group, level);
      return rows[index].map((row) => `${INDENT}${paint(layOut(row))}\n`);
    })
    .join('');
}

function printParagraph(lines: Description): void {
  for (const line of toArray(lines)) console.log(MARGIN, line);
  console.log(MARGIN);
}

export function printHelp({name, usage, description}: Settings, sections: readonly Section[]): void {
  const table = optionTable(sections);
  const usageLine = `Usage: ${usage || (name ? `${name} [options]` : '[options]')}`;
  console.log(MARGIN);
  printParagraph(usageLine);
  if (description) printParagraph(description);
  if (!table) return;
  printParagraph('Options:');
  console.log(table);
}

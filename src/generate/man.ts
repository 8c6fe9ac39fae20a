import type {Config} from '../model/config';
import {escapeControls} from '../text/printable';
import {FACT_TITLES, FILES_NOTE, referenceOf, type Chapter, type Group, type Item} from './reference';

export interface ManOptions {
  /** The date in the footer. By default, today: pass one for a build that is the same every time. */
  date?: Date | string;
  /** The section of the manual. By default, 1. */
  section?: number | string;
}

const GLYPHS: Record<string, string> = {
  '\\': '\\e',
  '-': '\\-',
  '"': '\\(dq',
  "'": '\\(aq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
};
// mandoc warns of a longer source line.
const LONGEST_LINE = 78;

function escape(text: string): string {
  const unicode = (char: string): string => `\\[u${char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}]`;
  return escapeControls(text.replace(/[\ud800-\udfff]/gu, '\ufffd')).replace(
    /[\\\-"'`^~]|[^ -~]/gu,
    (char) => GLYPHS[char] ?? unicode(char),
  );
}

const oneLine = (text: string): string => escape(text.replace(/\s+/g, ' ').trim());

/** A line that starts with a dot would be a request. */
const asTextLine = (line: string): string => (line.startsWith('.') ? `\\&${line}` : line);

function fill(text: string): string[] {
  const lines: string[] = [];
  for (const word of oneLine(text).split(' ').filter(Boolean)) {
    if (lines.length && lines.at(-1)!.length + word.length < LONGEST_LINE - 2) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines.map(asTextLine);
}

/** Joins blocks with a request between them, and never before the first, which mandoc would warn of. */
function joined(blocks: string[][], separator: string): string[] {
  return blocks.filter((block) => block.length).flatMap((block, index) => (index ? [separator, ...block] : block));
}

function paragraphs(text: string | undefined): string[][] {
  return (text ?? '').split(/\n\s*\n/).map((part) => joined(part.split('\n').map(fill), '.br'));
}

function unfilled(lines: readonly string[]): string[] {
  const shown = lines
    .flatMap((line) => line.split('\n'))
    .map((line) => asTextLine(escape(line.replaceAll('\t', '  ').trimEnd())) || '\\&');
  return shown.length ? ['.nf', ...shown, '.fi'] : [];
}

function tagged(tag: string, body: string[]): string[] {
  return ['.TP', `.B "${oneLine(tag)}"`, ...body];
}

function itemLines({signature, text, choices, facts, examples}: Item): string[] {
  const notes = [
    ...choices.map((choice) => `${choice.text}: ${choice.description}`),
    ...facts.map(({kind, text: detail}) => FACT_TITLES[kind] + (detail === undefined ? '' : `: ${detail}`)),
  ];
  return tagged(signature, joined([...paragraphs(text), joined(notes.map(fill), '.br'), unfilled(examples)], '.IP'));
}

function section(request: string, title: string, body: string[]): string[] {
  return body.length ? [`${request} "${oneLine(title) || '\\&'}"`, ...body] : [];
}

function commandLines({title, aliases, usages, description, prepend, groups, append}: Chapter): string[] {
  const groupLines = (group: Group): string[] => [`.I "${oneLine(group.title)}:"`, ...group.items.flatMap(itemLines)];
  const also = aliases.length ? fill(`Also typed as ${aliases.join(', ')}.`) : [];
  const blocks = [
    unfilled(usages),
    ...paragraphs(description),
    also,
    ...paragraphs(prepend),
    ...groups.map(groupLines),
    ...paragraphs(append),
  ];
  return section('.SS', title, joined(blocks, '.PP'));
}

/** A man page, in roff, for the program and all its commands. */
export function toMan(config: Config, {date = new Date(), section: number = 1}: ManOptions = {}): string {
  const {name, version, program, commands, variables, files} = referenceOf(config);
  const day = (typeof date === 'string' ? oneLine(date) : date.toISOString().slice(0, 10)).replaceAll('\\-', '-');
  const summary = program.description?.trim().split('\n')[0] || 'command line program';
  const lines = [
    `.TH "${oneLine(name.toUpperCase())}" "${oneLine(String(number))}" "${day}" "${oneLine(`${name} ${version ?? ''}`)}"`,
    // Neither hyphenate nor stretch: an option's name must read as it is typed.
    '.nh',
    '.ad l',
    ...section('.SH', 'NAME', fill(`${name} - ${summary}`)),
    ...section('.SH', 'SYNOPSIS', unfilled(program.usages)),
    ...section(
      '.SH',
      'DESCRIPTION',
      joined([...paragraphs(program.description), ...paragraphs(program.prepend)], '.PP'),
    ),
    ...program.groups.flatMap(({title, items}) => section('.SH', title.toUpperCase(), items.flatMap(itemLines))),
    ...section('.SH', 'COMMANDS', commands.flatMap(commandLines)),
    ...section(
      '.SH',
      'ENVIRONMENT',
      variables.flatMap((variable) => tagged(variable.name, fill(`Sets ${variable.sets}.`))),
    ),
    ...section('.SH', 'FILES', files.length ? [...fill(FILES_NOTE), '.PP', ...unfilled(files)] : []),
    ...section('.SH', 'NOTES', joined(paragraphs(program.append), '.PP')),
  ];
  return `${lines.join('\n')}\n`;
}

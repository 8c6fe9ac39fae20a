import type {Entry} from '../help/plain/entry';
import {indentOf} from '../help/plain/lines';
import type {Config} from '../model/config';
import {escapeControls} from '../text/printable';
import {referenceOf, type Chapter, type Files, type Group} from './reference';
import {paragraphsOf, plainLines, runsOf, withoutColor} from './text';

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

const oneLine = (text: string): string => escape(withoutColor(text).replace(/\s+/g, ' ').trim());

/** A line that starts with a dot would be a request. */
const asTextLine = (line: string): string => (line.startsWith('.') ? `\\&${line}` : line);

/** The source line breaks only at a single space, as roff keeps a run of spaces within a line. */
function sourceLines(text: string): string[] {
  const lines: string[] = [];
  for (const word of escape(text.trim())
    .split(/(?<! ) (?! )/)
    .filter(Boolean)) {
    if (lines.length && lines.at(-1)!.length + word.length < LONGEST_LINE - 2) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines.map(asTextLine);
}

/** Joins blocks with a request between them, and never before the first, which mandoc would warn of. */
function joined(blocks: string[][], separator: string): string[] {
  return blocks.filter((block) => block.length).flatMap((block, index) => (index ? [separator, ...block] : block));
}

/** Each line stays one, and wraps under its own indent. */
function withLineBreaks(lines: readonly string[]): string[] {
  return runsOf(lines, indentOf).flatMap((run) => {
    const [depth, body] = [indentOf(run[0]), joined(run.map(sourceLines), '.br')];
    return depth ? [`.in +${depth}n`, ...body, `.in -${depth}n`] : body;
  });
}

const paragraphs = (text: string | undefined): string[][] => paragraphsOf(text).map(withLineBreaks);

/** Lines that roff neither joins nor wraps. */
function verbatim(lines: readonly string[]): string[] {
  const shown = plainLines(lines.join('\n')).map((line) => asTextLine(escape(line)) || '\\&');
  return shown.length ? ['.nf', ...shown, '.fi'] : [];
}

function listEntry(tag: string, body: string[]): string[] {
  return ['.TP', `.B "${oneLine(tag)}"`, ...body];
}

function entryLines({signature, text, terms, notes, examples}: Entry): string[] {
  const lists = [
    terms.map((term) => (term.description ? `${term.text}: ${term.description}` : term.text)),
    notes.map((note) => (note.text === undefined ? note.title : `${note.title}: ${note.text}`)),
  ].map((entries) => withLineBreaks(entries.flatMap(plainLines).filter(Boolean)));
  return listEntry(signature, joined([...paragraphs(text), ...lists, verbatim(examples)], '.IP'));
}

const remarkBlocks = ({remarks}: Chapter): string[][] => remarks.map((remark) => sourceLines(remark.join('')));

const fileBlocks = ({lead, names}: Files): string[][] => [sourceLines(lead.join('')), verbatim(names)];

function section(request: string, title: string, body: string[]): string[] {
  return body.length ? [`${request} "${oneLine(title) || '\\&'}"`, ...body] : [];
}

function commandLines(chapter: Chapter): string[] {
  const {title, usages, description, prepend, groups, examples, append} = chapter;
  const groupLines = (group: Group): string[] => [
    `.I "${oneLine(group.title)}:"`,
    ...group.entries.flatMap(entryLines),
  ];
  const blocks = [
    verbatim(usages),
    ...paragraphs(description),
    ...remarkBlocks(chapter),
    ...paragraphs(prepend),
    ...groups.map(groupLines),
    examples.length ? ['.I "Examples:"', ...verbatim(examples)] : [],
    ...paragraphs(append),
  ];
  return section('.SS', title, joined(blocks, '.PP'));
}

/**
 * A man page, in roff, for the program and all its commands.
 * @example writeFileSync('app.1', toMan(config, {date: '2025-01-31'}));
 */
export function toMan(config: Config, {date = new Date(), section: number = 1}: ManOptions = {}): string {
  const {name, version, program, commands, variables, files} = referenceOf(config);
  const day = (typeof date === 'string' ? oneLine(date) : date.toISOString().slice(0, 10)).replaceAll('\\-', '-');
  const summary = plainLines(program.description)[0]?.trim() || 'command line program';
  const lines = [
    `.TH "${oneLine(name.toUpperCase())}" "${oneLine(String(number))}" "${day}" "${oneLine(`${name} ${version ?? ''}`)}"`,
    // Neither hyphenate nor stretch: an option's name must read as it is entered.
    '.nh',
    '.ad l',
    ...section('.SH', 'NAME', sourceLines(withoutColor(`${name} - ${summary}`))),
    ...section('.SH', 'SYNOPSIS', verbatim(program.usages)),
    ...section(
      '.SH',
      'DESCRIPTION',
      joined([...paragraphs(program.description), ...remarkBlocks(program), ...paragraphs(program.prepend)], '.PP'),
    ),
    ...program.groups.flatMap(({title, entries}) => section('.SH', title.toUpperCase(), entries.flatMap(entryLines))),
    ...section('.SH', 'COMMANDS', commands.flatMap(commandLines)),
    ...section(
      '.SH',
      'ENVIRONMENT',
      variables.flatMap(({name: variable, verb, option}) =>
        listEntry(variable, sourceLines(`${verb[0].toUpperCase() + verb.slice(1)} ${option}.`)),
      ),
    ),
    ...section('.SH', 'FILES', joined(files.flatMap(fileBlocks), '.PP')),
    ...section('.SH', 'EXAMPLES', verbatim(program.examples)),
    ...section('.SH', 'NOTES', joined(paragraphs(program.append), '.PP')),
  ];
  return `${lines.join('\n')}\n`;
}

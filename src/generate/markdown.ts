import type {Entry, Term} from '../help/plain/entry';
import {indentOf} from '../help/plain/lines';
import type {Config} from '../model/config';
import {escapeControls} from '../text/printable';
import {referenceOf, type Chapter, type Sentence} from './reference';
import {paragraphsOf, plainLines, runsOf, withoutColor} from './text';

const ENTITIES: Record<string, string> = {'<': '&lt;', '>': '&gt;', '&': '&amp;'};

// A renderer makes a link of a bare address, backslashes and all, so an address goes between angle brackets unescaped.
// A bracket is part of it only with its partner, and a mark at its end belongs to the sentence.
const ADDRESS = /(https?:\/\/(?:[^\s<>`()]|\([^\s<>`()]*\))+(?<![.,;:!?'"]))/;

function escape(text: string): string {
  return text
    .replace(/[\\`*_[\]|~#$]/g, '\\$&')
    .replace(/[<>&]/g, (char) => ENTITIES[char])
    .replace(/ (?= )/g, '&nbsp;');
}

/** One line of text. A renderer would drop its indent and its runs of spaces. */
function inline(line: string): string {
  const text = escapeControls(line.slice(indentOf(line)))
    .split(ADDRESS)
    .map((part, index) => (index % 2 ? `<${part}>` : escape(part)))
    .join('');
  return '&nbsp;'.repeat(indentOf(line)) + text;
}

/** At the start of a line, these would open a list or underline a heading. */
const escapeLineStart = (text: string): string => text.replace(/^[-+=]/, '\\$&').replace(/^(\d+)([.)])/, '$1\\$2');

const heading = (level: string, text: string): string =>
  `${level} ${inline(withoutColor(text).replace(/\s+/g, ' ').trim())}`;

/** Indented lines become a block of code, from which an example can be copied as it is. */
function paragraphs(text: string | undefined): string[] {
  return paragraphsOf(text)
    .flatMap((lines) => runsOf(lines, (line) => indentOf(line) > 0))
    .map((lines) =>
      indentOf(lines[0]) ? codeBlock(lines) : lines.map((line) => escapeLineStart(inline(line))).join('\\\n'),
    );
}

function longestBacktickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

function code(written: string): string {
  const text = withoutColor(written);
  const fence = '`'.repeat(longestBacktickRun(text) + 1);
  const margin = /^[` ]|[` ]$|^$/.test(text) ? ' ' : '';
  return fence + margin + escapeControls(text) + margin + fence;
}

function codeBlock(lines: readonly string[]): string {
  const text = plainLines(lines.join('\n')).map(escapeControls).join('\n');
  const fence = '`'.repeat(Math.max(3, longestBacktickRun(text) + 1));
  return `${fence}text\n${text}\n${fence}`;
}

const list = (items: string[]): string[] => (items.length ? [items.map((item) => `- ${item}`).join('\n')] : []);

/** The colon in an item of a list, and the text after it. Empty if there is no text. */
function afterColon(text: string): string {
  const lines = plainLines(text).filter(Boolean).map(inline);
  return lines.length ? `: ${lines.map((line, index) => (index ? escapeLineStart(line) : line)).join('\\\n  ')}` : '';
}

const sentence = (parts: Sentence): string => parts.map((part, index) => (index % 2 ? code(part) : part)).join('');

const termLine = ({text, description}: Term): string => code(text) + afterColon(description);

function noteLine({title, text = '', isLiteral}: Entry['notes'][number]): string {
  return escape(title) + (isLiteral ? `: ${code(text)}` : afterColon(text));
}

function entryBlocks({signature, text, terms, notes, examples}: Entry): string[] {
  return [
    `**${code(signature)}**`,
    ...paragraphs(text),
    ...list([...terms.map(termLine), ...notes.map(noteLine)]),
    ...(examples.length ? [codeBlock(examples)] : []),
  ];
}

function chapterBlocks(chapter: Chapter, level: string): string[] {
  return [
    heading(level, chapter.title),
    ...paragraphs(chapter.description),
    codeBlock(chapter.usages),
    ...chapter.remarks.map(sentence),
    ...paragraphs(chapter.prepend),
    ...chapter.groups.flatMap(({title, entries}) => [heading(`${level}#`, title), ...entries.flatMap(entryBlocks)]),
    ...(chapter.examples.length ? [heading(`${level}#`, 'Examples'), codeBlock(chapter.examples)] : []),
    ...paragraphs(chapter.append),
  ];
}

/**
 * A reference page for the program and all its commands.
 * @example writeFileSync('reference.md', toMarkdown(config));
 */
export function toMarkdown(config: Config): string {
  const {program, commands, variables, files} = referenceOf(config);
  const section = (title: string, body: string[]): string[] => (body.length ? [`## ${title}`, ...body] : []);
  const blocks = [
    ...chapterBlocks(program, '#'),
    ...commands.flatMap((chapter) => chapterBlocks(chapter, '##')),
    ...section('Environment', list(variables.map(({name, verb, option}) => `${code(name)} ${verb} ${code(option)}`))),
    ...section(
      'Files',
      files.flatMap(({lead, names}) => [sentence(lead), ...list(names.map(code))]),
    ),
  ];
  return `${blocks.join('\n\n')}\n`;
}

import type {Config} from '../model/config';
import type {Fact} from '../help/facts';
import {escapeControls} from '../text/printable';
import {FACT_TITLES, FILES_NOTE, referenceOf, type Chapter, type Item} from './reference';

const ENTITIES: Record<string, string> = {'<': '&lt;', '>': '&gt;', '&': '&amp;'};

// A renderer makes a link of a bare address, backslashes and all, so an address goes between angle brackets unescaped.
const ADDRESS = /(https?:\/\/[^\s<>`]*[^\s<>`.,;:!?)'"])/;

function inline(text: string): string {
  const escape = (part: string): string =>
    part.replace(/[\\`*_[\]|~#$]/g, '\\$&').replace(/[<>&]/g, (char) => ENTITIES[char]);
  return escapeControls(text.replace(/\s+/g, ' ').trim())
    .split(ADDRESS)
    .map((part, index) => (index % 2 ? `<${part}>` : escape(part)))
    .join('')
    .replace(/^[-+=]/, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2');
}

/** A blank line parts paragraphs; a single line break stays one. */
function paragraphs(text: string | undefined): string[] {
  return (text ?? '')
    .split(/\n\s*\n/)
    .filter((part) => part.trim())
    .map((part) => part.trim().split('\n').map(inline).join('\\\n'));
}

function longestRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

function code(text: string): string {
  const fence = '`'.repeat(longestRun(text) + 1);
  const margin = /^[` ]|[` ]$|^$/.test(text) ? ' ' : '';
  return fence + margin + escapeControls(text) + margin + fence;
}

function codeBlock(lines: readonly string[]): string {
  const text = lines
    .flatMap((line) => line.split('\n'))
    .map(escapeControls)
    .join('\n');
  const fence = '`'.repeat(Math.max(3, longestRun(text) + 1));
  return `${fence}text\n${text}\n${fence}`;
}

const list = (items: string[]): string[] => (items.length ? [items.map((item) => `- ${item}`).join('\n')] : []);

function factLine({kind, text}: Fact): string {
  if (text === undefined) return FACT_TITLES[kind];
  return `${FACT_TITLES[kind]}: ${['default', 'alone', 'matching', 'env'].includes(kind) ? code(text) : inline(text).replace(/^\\-/, '-')}`;
}

function itemBlocks({signature, text, choices, facts, examples}: Item): string[] {
  return [
    `**${code(signature)}**`,
    ...paragraphs(text),
    ...list([
      ...choices.map((choice) => `${code(choice.text)}: ${inline(choice.description)}`),
      ...facts.map(factLine),
    ]),
    ...(examples.length ? [codeBlock(examples)] : []),
  ];
}

function chapterBlocks(chapter: Chapter, level: string): string[] {
  return [
    `${level} ${inline(chapter.title)}`,
    ...paragraphs(chapter.description),
    codeBlock(chapter.usages),
    ...(chapter.aliases.length ? [`Also typed as ${chapter.aliases.map(code).join(', ')}.`] : []),
    ...paragraphs(chapter.prepend),
    ...chapter.groups.flatMap(({title, items}) => [`${level}# ${inline(title)}`, ...items.flatMap(itemBlocks)]),
    ...paragraphs(chapter.append),
  ];
}

/** A reference page for the program and all its commands. */
export function toMarkdown(config: Config): string {
  const {program, commands, variables, files} = referenceOf(config);
  const blocks = [...chapterBlocks(program, '#'), ...commands.flatMap((chapter) => chapterBlocks(chapter, '##'))];
  if (variables.length)
    blocks.push('## Environment', ...list(variables.map(({name, sets}) => `${code(name)} sets ${code(sets)}`)));
  if (files.length) blocks.push('## Files', FILES_NOTE, ...list(files.map(code)));
  return `${blocks.join('\n\n')}\n`;
}

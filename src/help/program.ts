// The layout of `--help` under `run`.
import {painter, tint, type Painter} from '../text/color';
import {padEnd, widthOf} from '../text/width';
import {indent, wrap} from '../text/wrap';
import {factText, type Style} from './facts';
import type {Page, Row, Section} from './page';
import type {Screen} from '../text/screen';

const WIDEST_LABEL = 32;
/** With less room than this beside the labels, every text goes below its label. */
const NARROWEST_TEXT = 36;

function textLines({description, facts, option}: Row, width: number, paint: Painter): string[] {
  const choices = option?.choices?.descriptions && option.choices;
  const notes = facts.filter(({kind}) => !(choices && kind === 'either')).map(factText);
  const text = [description, notes.length ? paint('dim', `(${notes.join('; ')})`) : ''].filter(Boolean).join(' ');
  const lines = text ? wrap(text, width) : [];
  if (!choices) return lines;
  const column = Math.max(...choices.texts.map(widthOf)) + 2;
  for (const [index, choice] of choices.texts.entries()) {
    const [first, ...rest] = wrap(choices.descriptions![index] ?? '', Math.max(10, width - 2 - column));
    lines.push(`  ${padEnd(choice, column)}${first}`.trimEnd(), ...indent(rest, 2 + column));
  }
  return lines;
}

/** Long names line up, whether or not a short one stands before them. */
function alignLongNames(sections: readonly Section[], {aliasSeparator}: Style): Section[] {
  const hasShort = sections.some(({rows}) => rows.some(({label}) => /^-[^-]/.test(label)));
  const margin = ' '.repeat(hasShort ? 2 + widthOf(aliasSeparator) : 0);
  const align = (row: Row): Row => (row.label.startsWith('--') ? {...row, label: margin + row.label} : row);
  return sections.map((section) => ({...section, rows: section.rows.map(align)}));
}

function sectionBlocks({sections, style}: Page, {width, color, level}: Screen): string[] {
  const paint = painter(color);
  const {initialIndent, secondaryIndent, descriptionSeparator} = style;
  const aligned = alignLongNames(sections, style);
  const widths = aligned.flatMap(({rows}) => rows.map(({label}) => widthOf(label)));
  const column = widths.reduce((widest, each) => (each <= WIDEST_LABEL ? Math.max(widest, each) : widest), 0);
  const besideStart = initialIndent + column + widthOf(descriptionSeparator);
  const stacked = !column || width - besideStart < NARROWEST_TEXT;
  const textStart = stacked ? initialIndent + secondaryIndent : besideStart;

  const rowLines = (row: Row): string[] => {
    const text = textLines(row, width - textStart, paint);
    if (stacked || widthOf(row.label) > column || !text.length) {
      const [first, ...rest] = wrap(row.label, width - initialIndent - 2).map((line) => paint('cyan', line));
      return [...indent([first, ...indent(rest, 2)], initialIndent), ...indent(text, textStart)];
    }
    const lead = ' '.repeat(initialIndent) + paint('cyan', padEnd(row.label, column)) + descriptionSeparator;
    return [lead + text[0], ...indent(text.slice(1), textStart)];
  };

  const shown = (stacked ? sections : aligned).filter(({rows}) => rows.length);
  return shown.map(({heading, rows}) => {
    const title = paint('bold', `${heading?.heading ?? 'Options'}:`);
    return [tint(title, level, heading?.color, heading?.backgroundColor), ...rows.flatMap(rowLines)].join('\n');
  });
}

export function programLayout(page: Page, name: string, screen: Screen, footer?: string): string {
  const paragraph = (text: string | undefined): string | undefined => text && wrap(text, screen.width).join('\n');
  const usageLines = page.usages.flatMap((usage) => {
    const [first, ...rest] = wrap(`${name} ${usage}`, screen.width - 'Usage:   '.length);
    return [first, ...indent(rest, 2)];
  });
  const usage = `${painter(screen.color)('bold', 'Usage:')} ${usageLines.join('\n       ')}`;
  // The author's own usage line takes the place of the generated one.
  const opening = /^\s*usage\b/i.test(page.prepend ?? '')
    ? [paragraph(page.prepend), paragraph(page.description)]
    : [usage, paragraph(page.description), paragraph(page.prepend)];
  return [...opening, ...sectionBlocks(page, screen), paragraph(page.append), paragraph(footer)]
    .filter(Boolean)
    .join('\n\n');
}

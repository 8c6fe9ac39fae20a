// The layout of `generateHelp`. Programs read it, so it equals optionator's to the byte.
import type {OptionSpec} from '../model/spec/spec';
import {padEnd, widthOf} from '../text/width';
import {indent, wrap} from '../text/wrap';
import {factsOf, classicSignature, valueNameOf} from './classic-option';
import {commandFacts, examplesText, isCommandRow, summaryOf, type Page, type Row, type Style} from './page';

interface Measured {
  readonly label: string;
  readonly text: string;
  readonly labelWidth: number;
  readonly textWidth: number;
}

type Placement = 'one line' | 'beside' | 'below';

/** A text that would take more lines than this beside its label goes below it. */
const MOST_LINES_BESIDE = 2.5;

/** Once the rows average more than a half, every text goes below its label. */
const CROWDING: Record<Placement, number> = {'one line': 0, beside: 0.5, below: 1};

/** Wraps text that starts in this column, on a line that is already filled up to it. */
function hanging(text: string, column: number, width: number): string {
  // With no room at all, optionator falls back on word-wrap's own width.
  return indent(wrap(text, width - column - 1 || 50), column)
    .join('\n')
    .trimStart();
}

/** A long type wraps under its own start. */
function fittedLabel(label: string, option: OptionSpec, {initialIndent}: Style, width: number): string {
  if (option.takes !== 'value' || initialIndent + widthOf(label) <= width) return label;
  const valueName = valueNameOf(option);
  const names = label.slice(0, -valueName.length);
  return names + hanging(valueName, initialIndent + widthOf(names), width);
}

function measure(row: Row, {command, style}: Page, width: number): Measured {
  const [label, facts] = isCommandRow(row)
    ? [row.names.join(style.aliasSeparator), commandFacts(row)]
    : [fittedLabel(classicSignature(row, command), row, style, width), factsOf(row, command)];
  const summary = summaryOf(row);
  const text = (summary === undefined ? facts : [summary, ...facts]).join(' - ');
  return {label, text, labelWidth: widthOf(label), textWidth: widthOf(text)};
}

/** The widest label that is not far wider than the average. Those that are stick out into the text's column. */
function labelColumn(rows: Measured[], {initialIndent, maxPadFactor}: Style): number {
  const widths = rows.map(({labelWidth}) => labelWidth);
  const average = widths.reduce((sum, width) => sum + width, 0) / widths.length;
  const cap = widths.length > 2 ? (initialIndent + average) * maxPadFactor : Infinity;
  return widths.reduce((widest, width) => (width <= cap ? Math.max(widest, width) : widest), 0);
}

class Table {
  private readonly column: number;
  private readonly allBelow: boolean;

  constructor(
    rows: Measured[],
    private readonly style: Style,
    private readonly width: number,
  ) {
    this.column = labelColumn(rows, style);
    const crowding = rows.reduce((sum, row) => sum + CROWDING[this.placement(row)], 0);
    this.allBelow = rows.length > 1 && crowding > rows.length / 2;
  }

  private textStart({labelWidth}: Measured): number {
    return this.style.initialIndent + Math.max(labelWidth, this.column) + widthOf(this.style.descriptionSeparator);
  }

  private placement(row: Measured): Placement {
    const room = this.width - this.textStart(row);
    if (!row.text || row.textWidth <= room) return 'one line';
    return row.textWidth / MOST_LINES_BESIDE > room ? 'below' : 'beside';
  }

  render(row: Measured): string {
    const {initialIndent, secondaryIndent, descriptionSeparator} = this.style;
    const margin = ' '.repeat(initialIndent);
    const placement = this.allBelow ? 'below' : this.placement(row);
    if (placement === 'below') {
      const depth = initialIndent + secondaryIndent;
      return [margin + row.label, ...indent(wrap(row.text, this.width - depth - 1), depth)].join('\n');
    }
    const lead = margin + padEnd(row.label, this.column) + descriptionSeparator;
    if (placement === 'one line') return row.text ? lead + row.text : margin + row.label;
    return lead + hanging(row.text, this.textStart(row), this.width);
  }
}

/** @param width The columns that a line may fill. */
export function classicLayout(page: Page, width: number): string {
  const {style, prepend, sections, examples, append} = page;
  const measured = sections.map(({rows}) => rows.map((row) => measure(row, page, width)));
  const table = new Table(measured.flat(), style, width);
  const lines: string[] = [];
  for (const [index, {heading}] of sections.entries()) {
    if (heading) lines.push(`${lines.length ? '\n' : ''}${heading.heading}:`);
    for (const row of measured[index]) lines.push(table.render(row));
  }
  const closing = [examplesText(examples), append].filter(Boolean).map((text) => `\n${text}`);
  return [...(prepend ? [`${prepend}\n`] : []), ...lines, ...closing].join('\n');
}

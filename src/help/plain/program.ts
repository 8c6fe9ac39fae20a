// The layout of `--help` under `run`.
import {isFixedPlace} from '../../model/search-order';
import {fileOptionOf, wordForNoFile, type FileKind} from '../../model/spec/commands';
import type {CommandSpec} from '../../model/spec/spec';
import {toArray} from '../../support/plain';
import {painter, tint, type Painter} from '../../text/color';
import {dashed, listOf} from '../../text/phrases';
import type {Screen} from '../../text/screen';
import {widthOf} from '../../text/width';
import {indent} from '../../text/wrap';
import {
  commandFacts,
  examplesText,
  isCommandRow,
  isHidden,
  isOptionRow,
  summaryOf,
  type Page,
  type Row,
  type Style,
} from '../page';
import {describedChoices, type Term} from './entry';
import {wrapText, wrapHanging, linesOf, termLines} from './lines';
import {followsPrefix, MOST_CHOICES, notesOf} from './notes';
import {nameIn, signatureOf} from './signature';
import {deprecationNote, unknownOptionsNote, usageLines} from './usage';

const WIDEST_LABEL = 32;
/** With less room than this beside the labels, texts that need more go below them. */
const NARROWEST_TEXT = 32;

interface Cells {
  readonly label: string;
  readonly text: string;
  readonly choices: readonly Term[];
}

function cellsOf(row: Row, {command, style}: Page, paint: Painter): Cells {
  const notes = isCommandRow(row) ? commandFacts(row) : notesOf(row, command).map(({brief}) => brief);
  const brief = notes.filter(Boolean).join('; ');
  const lines = linesOf(summaryOf(row));
  const choices = isCommandRow(row) ? [] : describedChoices(row);
  const more = choices.splice(MOST_CHOICES).length;
  return {
    label: isCommandRow(row) ? row.names.join(style.aliasSeparator) : signatureOf(row, command, style),
    // After the last of several lines, the notes would seem to be about that line.
    text: (brief ? [...lines, paint('dim', `(${brief})`)] : lines).join(lines.length > 1 ? '\n' : ' '),
    choices: more ? [...choices, {text: '...', description: `and ${more} more`}] : choices,
  };
}

/** Gives a function that lays out any of these rows, so that they share their columns. */
function tableOf(rows: readonly Cells[], style: Style, width: number, paint: Painter): (row: Cells) => string[] {
  const {initialIndent, secondaryIndent, descriptionSeparator, aliasSeparator} = style;
  // Long names line up, whether or not a short one stands before them.
  const margin = ' '.repeat(rows.some(({label}) => /^-[^-]/.test(label)) ? 2 + widthOf(aliasSeparator) : 0);
  const marginOf = (label: string): string => (/^--\S/.test(label) ? margin : '');
  const widths = rows.map(({label}) => widthOf(marginOf(label) + label));
  const column = widths.reduce((widest, each) => (each <= WIDEST_LABEL ? Math.max(widest, each) : widest), 0);
  const besideStart = initialIndent + column + widthOf(descriptionSeparator);
  const room = width - besideStart;
  const needsMoreRoom = ({text, choices}: Cells): boolean => choices.length > 0 || widthOf(text) > room;
  const textsGoBelow = !column || (room < NARROWEST_TEXT && rows.some(needsMoreRoom));
  const textStart = textsGoBelow ? initialIndent + secondaryIndent : besideStart;

  return ({label, text, choices}) => {
    const lines = [...wrapText(text, width - textStart), ...indent(termLines(choices, width - textStart - 2), 2)];
    const start = initialIndent + (textsGoBelow ? 0 : marginOf(label).length);
    const labels = indent(
      wrapHanging(label, width - start).map((line) => paint('cyan', line)),
      start,
    );
    const gap = initialIndent + column - start - widthOf(label);
    if (textsGoBelow || gap < 0 || !lines.length) return [...labels, ...indent(lines, textStart)];
    return [labels[0] + ' '.repeat(gap) + descriptionSeparator + lines[0], ...indent(lines.slice(1), textStart)];
  };
}

function sectionBlocks(page: Page, {width, color, level}: Screen): string[] {
  const paint = painter(color);
  const sections = page.sections
    .filter(({rows}) => rows.length)
    .map(({heading, rows}) => ({
      heading,
      hasOptions: isOptionRow(rows[0]),
      rows: rows.map((row) => cellsOf(row, page, paint)),
    }));
  const options = sections.flatMap(({hasOptions, rows}) => (hasOptions ? rows : []));
  const optionTable = tableOf(options, page.style, width, paint);
  return sections.map(({heading, hasOptions, rows}) => {
    const title = paint('bold', `${heading?.heading ?? 'Options'}:`);
    const table = hasOptions ? optionTable : tableOf(rows, page.style, width, paint);
    return [tint(title, level, heading?.color, heading?.backgroundColor), ...rows.flatMap(table)].join('\n');
  });
}

function variablesNote({sections, command}: Page): string | undefined {
  const options = sections.flatMap(({rows}) => rows.filter(isOptionRow)).filter(({builtIn}) => !builtIn);
  const sample = options.find((option) => followsPrefix(option, command));
  const share = options.filter(({variables}) => variables.length).length / options.length;
  const subject = share === 1 ? 'Options' : `${share > 0.5 ? 'Most' : 'Some'} options`;
  return (
    sample &&
    `${subject} can also be set by variables, as ${dashed(nameIn(command, sample))} by ${sample.variables[0]}.`
  );
}

function filesNote(title: string, files: readonly string[], command: CommandSpec, kind: FileKind): string | undefined {
  const option = fileOptionOf(command, kind);
  const noFile = option && !isHidden(option) && wordForNoFile(command, option);
  return files.length ? `${title}: ${files.join(', ')}${noFile ? `; none with ${noFile}` : ''}` : undefined;
}

function envFilesNote(command: CommandSpec): string | undefined {
  return filesNote('Env files', toArray(command.config.envFile?.search), command, 'envFile');
}

function configFilesNote(command: CommandSpec, userFolder: string): string | undefined {
  const {config, readsConfigFiles} = command;
  if (!config.configFile || !readsConfigFiles) return undefined;
  const {search, user} = config.configFile;
  const upwards = toArray(search).filter((entry) => !isFixedPlace(entry));
  const nearest = upwards.length ? [`${listOf(upwards)} (in this folder or above)`] : [];
  const own = user ? [isFixedPlace(user) ? user : `${userFolder}/${user}`] : [];
  const files = [...nearest, ...toArray(search).filter(isFixedPlace), ...own];
  return filesNote('Config files', files, command, 'configFile');
}

export interface LayoutSettings {
  /** The program's name. */
  readonly name: string;
  readonly screen: Screen;
  /** Where the user's own config file lies. */
  readonly userFolder: string;
  /** The last line, which says where to read on. */
  readonly pointer: string | undefined;
}

export function programLayout(page: Page, {name, screen, userFolder, pointer}: LayoutSettings): string {
  const {command, description, prepend, examples, append} = page;
  const paragraph = (text: string | undefined): string => wrapText(text, screen.width).join('\n');
  const usages = usageLines(name, command).flatMap((usage) => wrapHanging(usage, screen.width - 'Usage: '.length));
  const usage = `${painter(screen.color)('bold', 'Usage:')} ${usages.join('\n       ')}`;
  const about = [description, deprecationNote(command)].map(paragraph);
  const hasOwnUsage = /^\s*usage\b/i.test(prepend ?? '');
  const opening = hasOwnUsage ? [paragraph(prepend), ...about] : [usage, ...about, paragraph(prepend)];
  const foot = [
    unknownOptionsNote(command),
    variablesNote(page),
    envFilesNote(command),
    configFilesNote(command, userFolder),
    pointer,
  ];
  const closing = [examplesText(examples), append, foot.filter(Boolean).join('\n')].map(paragraph);
  return [...opening, ...sectionBlocks(page, screen), ...closing].filter(Boolean).join('\n\n');
}

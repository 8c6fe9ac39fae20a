// How an error says where something was given.
import type {Place, Source} from '../errors/parse-error';
import type {Line, Origin, WordPart} from '../model/input';
import {countWhile} from '../support/sorted';
import {printable} from '../text/printable';

interface Location {
  readonly place?: Place;
  readonly line?: number;
}

function fileOf({kind, name, file}: Source): string | undefined {
  if (kind === 'env') return file && printable(file);
  return name === undefined ? (kind === 'config' ? 'config' : undefined) : printable(name);
}

/** Opens a summary with the file that it is about. */
export function inFile(source: Source, summary: string, line?: number, column?: number): string {
  const file = fileOf(source);
  const where = [file, line && (file || line > 1) && `line ${line}`, column && `column ${column}`];
  return file === undefined && !column ? summary : `${where.filter(Boolean).join(', ')}: ${summary}`;
}

/** Ends optionator's message with the variable or file that it is about. */
export function withOrigin(message: string, {source, label}: Pick<Origin, 'source' | 'label'>): string {
  if (source.kind === 'env') return `${message} (from ${source.name}${source.file ? ` in ${fileOf(source)}` : ''})`;
  if (source.kind === 'config') return `${message} (from ${fileOf(source)}, key ${printable(label)})`;
  return source.name === undefined ? message : `${message} (from ${fileOf(source)})`;
}

/** `--port`, `APP_PORT` or `port in app.json`. */
export function describeOrigin({source, label}: Origin): string {
  const file = fileOf(source);
  return printable(label) + (file === undefined ? '' : ` in ${file}`);
}

/** One file may have ten thousand errors, so it is cut into lines once. */
const textLines = new WeakMap<Line, {starts: number[]; lines: string[]}>();
const wordLines = new WeakMap<Line, Map<number, string[]>>();

function inText({word: {text, line}, start, end}: WordPart): Location {
  if (!textLines.has(line)) {
    const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (ending) => ending.index + ending[0].length)];
    textLines.set(line, {starts, lines: text.split(/\r\n?|\n/)});
  }
  const {starts, lines} = textLines.get(line)!;
  const row = countWhile(starts, (each) => each <= start) - 1;
  const within = (at: number): number => Math.min(at - starts[row], lines[row].length);
  return {
    place: {words: [lines[row]], index: 0, start: within(start), end: within(end), verbatim: true},
    line: row + 1,
  };
}

function inArgsFile({word: {line, index}, start, end}: WordPart, numbers: readonly number[]): Location {
  const number = numbers[index];
  const first = countWhile(numbers, (each) => each < number);
  if (!wordLines.has(line)) wordLines.set(line, new Map());
  const lines = wordLines.get(line)!;
  if (!lines.has(number))
    lines.set(
      number,
      line.words.slice(
        first,
        countWhile(numbers, (each) => each <= number),
      ),
    );
  return {place: {words: lines.get(number)!, index: index - first, start, end}, line: number};
}

/** The place to quote, and in a file the number of its line. */
export function locate(part: WordPart | undefined): Location {
  if (!part) return {};
  const {
    word: {line, index},
    start,
    end,
  } = part;
  if (line.lineNumbers) return inArgsFile(part, line.lineNumbers);
  return line.isText ? inText(part) : {place: {words: line.words, index, start, end}};
}

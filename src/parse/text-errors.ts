// Errors about a whole input, before it is words.
import {ParseError, type Place, type Source} from '../errors/parse-error';
import {printable} from '../text/printable';

export function limitError(problem: string, source: Source): ParseError {
  const name = source.name === undefined ? undefined : printable(source.name);
  return new ParseError('LIMIT_EXCEEDED', `${name ?? 'The input'} ${problem}.`, {
    summary: `${name ?? 'the input'} ${problem}`,
    source,
  });
}

/** The line of the text that holds the character at `offset`, and its number. */
export function placeInText(text: string, offset: number): {place: Place; line: number} {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  const before = lines.at(-1)!;
  const after = /.*/.exec(text.slice(offset))![0];
  const end = before.length + Math.min(1, after.length);
  return {place: {words: [before + after], index: 0, start: before.length, end, verbatim: true}, line: lines.length};
}

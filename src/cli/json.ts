// JSON with comments and trailing commas.
import type {ParseError, Source} from '../errors/parse-error';
import {TOO_DEEP} from '../limits';
import {limitError, placeInText} from '../parse/text-errors';
import {messageOf, printable} from '../text/printable';
import {fileError} from './text-file';

function syntaxError(text: string, source: Source, error: unknown): ParseError {
  if (error instanceof RangeError) return limitError(TOO_DEEP, source);
  const offset = Math.min((error as {offset?: number}).offset ?? Infinity, text.trimEnd().length);
  const {place, line} = placeInText(text, offset);
  const found = messageOf(error).replace(/(?: found)?\.? \(\d+:\d+\)$/, '');
  const reason =
    offset === text.trimEnd().length ? 'it ends too soon' : printable(found[0].toLowerCase() + found.slice(1), 100);
  return fileError(source, `not valid JSON: ${reason}`, {line, place});
}

/** A file of nothing but space and comments gives `undefined`. */
export function parseJson(text: string, source: Source): unknown | ParseError {
  try {
    return JSON.parse(text);
  } catch {
    // Comments, trailing commas, or a mistake whose place only the library can tell.
  }
  const {parse, tokenize} = require('@humanwhocodes/momoa') as typeof import('@humanwhocodes/momoa');
  try {
    const tokens = tokenize(text, {mode: 'jsonc'}).filter(({type}) => !type.endsWith('Comment'));
    if (!tokens.length) return undefined;
    parse(text, {mode: 'jsonc', allowTrailingCommas: true});
    const kept = tokens.filter(({type}, index) => type !== 'Comma' || !/^RBra/.test(tokens[index + 1].type));
    // The library lets a raw line break or tab pass inside a string.
    const broken = kept.find(({loc}) => /[\0-\x1f]/.test(text.slice(loc.start.offset, loc.end.offset)));
    if (broken)
      throw Object.assign(new Error('a string holds a line break or a tab'), {offset: broken.loc.start.offset});
    return JSON.parse(kept.map(({loc}) => text.slice(loc.start.offset, loc.end.offset)).join(''));
  } catch (error) {
    return syntaxError(text, source, error);
  }
}

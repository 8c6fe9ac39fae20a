// JSON with comments and trailing commas.
import type {Token} from '@humanwhocodes/momoa';
import type {ParseError, Source} from '../errors/parse-error';
import {TOO_DEEP} from '../limits';
import {limitError, placeInText} from '../parse/text-errors';
import {messageOf, quoted} from '../text/printable';
import {fileError} from './text-file';

function syntaxError(text: string, source: Source, offset: number, reason: string, hint?: string): ParseError {
  return fileError(source, `not valid JSON: ${reason}`, {...placeInText(text, offset), hint});
}

/** The library blames the last token, or the first, where the text simply stops. */
function endsTooSoon(error: unknown, offset: number, tokens: Token[]): boolean {
  const count = (pattern: RegExp): number => tokens.filter(({type}) => pattern.test(type)).length;
  return (
    messageOf(error).includes('end of input') ||
    (offset === tokens.at(-1)?.loc.start.offset && count(/^LBra/) > count(/^RBra/))
  );
}

function explain(text: string, source: Source, error: unknown, tokens: Token[]): ParseError {
  if (error instanceof RangeError) return limitError(TOO_DEEP, source);
  const {offset = 0} = error as {offset?: number};
  if (endsTooSoon(error, offset, tokens)) return syntaxError(text, source, text.trimEnd().length, 'it ends too soon');
  if (text[offset - 1] === '\\')
    return syntaxError(text, source, offset, 'unknown escape', 'write a backslash as \\\\');
  const found = /^"?\w+"?|^[^]/u.exec(text.slice(offset, offset + 60))?.[0] ?? '';
  const hint = /^['‘“]|^[a-z]/i.test(found) ? 'keys and text need straight double quotes' : undefined;
  return syntaxError(text, source, offset, `unexpected ${quoted(found.replace(/^"(\w+)"?$/, '$1'))}`, hint);
}

/** A file of nothing but space and comments gives `undefined`. */
export function parseJson(text: string, source: Source): unknown | ParseError {
  try {
    return JSON.parse(text);
  } catch {
    // Comments, trailing commas, or a mistake whose place only the library can tell.
  }
  const {parse, tokenize} = require('@humanwhocodes/momoa') as typeof import('@humanwhocodes/momoa');
  let tokens: Token[] = [];
  try {
    tokens = tokenize(text, {mode: 'jsonc'}).filter(({type}) => !type.endsWith('Comment'));
    if (!tokens.length) return undefined;
    parse(text, {mode: 'jsonc', allowTrailingCommas: true});
  } catch (error) {
    return explain(text, source, error, tokens);
  }
  const textOf = ({loc}: Token): string => text.slice(loc.start.offset, loc.end.offset);
  // The library lets these pass.
  const broken = tokens.find((token) => /[\0-\x1f]/.test(textOf(token)));
  if (broken) return syntaxError(text, source, broken.loc.start.offset, 'a string holds a line break or a tab');
  const kept = tokens.filter(({type}, index) => type !== 'Comma' || !/^RBra/.test(tokens[index + 1]?.type));
  try {
    return JSON.parse(kept.map(textOf).join(' '));
  } catch (error) {
    return explain(text, source, error, tokens);
  }
}

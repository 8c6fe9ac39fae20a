// Where and why text is not JSON.
import {wordPart, type Word} from '../../../model/input';
import type {Problem} from '../../../model/problems/problem';
import type {JsonFault} from '../../../model/problems/syntax';
import type {Span} from '../../../model/refusal';
import {messageOf} from '../../../support/plain';

function parseFailure(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** Node gives no position for an unexpected token. So this bisects for the shortest start of the text that fails that way. */
function faultOffset(text: string, failure: string): number {
  const isUnexpected = (message: string | undefined): boolean => !!message?.endsWith('is not valid JSON');
  if (!isUnexpected(failure)) return Number(/at position (\d+)/.exec(failure)?.[1] ?? text.length);
  let [goodLength, badLength] = [0, text.length];
  while (badLength - goodLength > 1) {
    const middle = (goodLength + badLength) >> 1;
    if (isUnexpected(parseFailure(text.slice(0, middle)))) badLength = middle;
    else goodLength = middle;
  }
  return goodLength;
}

function faultAt(plain: string, offset: number): [JsonFault, found?: Span] {
  const before = plain.slice(0, offset).trimEnd();
  if (/\\(?:u[\da-f]{0,3})?$/i.test(plain.slice(Math.max(0, offset - 5), offset))) return ['escape'];
  if (plain[offset] < ' ') return ['control'];
  if (plain.startsWith('/*', offset)) return ['open comment'];
  const [found, name = found] = /^"?(\w+)|^[^]/u.exec(plain.slice(offset, offset + 60))!;
  const span: Span = [offset + found.length - name.length, offset + found.length];
  if (/^(?:true|false|null|none)$/i.test(found) && /[:[,]$/.test(before)) return ['wrong case', span];
  // With a comma there, the parser would get further.
  const withComma = `${before},${plain.slice(offset)}`;
  const failure = /^["{[\d-]/.test(found) ? parseFailure(withComma) : '';
  if (failure === undefined || (failure && faultOffset(withComma, failure) > before.length + 1))
    return ['no comma', span];
  return [/^['‘“a-z]/i.test(found) ? 'not quoted' : 'unexpected', span];
}

export function syntaxProblem(word: Word, plain: string, failure: string): Problem {
  const end = plain.trimEnd().length;
  const offset = Math.min(faultOffset(plain, failure), end);
  const [fault, found] = offset === end ? ['early end' as const] : faultAt(plain, offset);
  return {kind: 'bad json', at: wordPart(word, offset, offset + 1), fault, found: found && wordPart(word, ...found)};
}

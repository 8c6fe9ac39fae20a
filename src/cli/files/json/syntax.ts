// Where and why text is not JSON.
import {wordPart, type Word} from '../../../model/input';
import type {Problem} from '../../../model/problems/problem';
import type {JsonFault} from '../../../model/problems/syntax';
import type {Span} from '../../../model/refusal';
import {messageOf} from '../../../support/plain';

function complaintAbout(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** Node gives no position for an unexpected token, so it is the end of the shortest beginning that has one. */
function faultOffset(text: string, complaint: string): number {
  const isUnexpected = (message: string | undefined): boolean => !!message?.endsWith('is not valid JSON');
  if (!isUnexpected(complaint)) return Number(/at position (\d+)/.exec(complaint)?.[1] ?? text.length);
  let [sound, faulty] = [0, text.length];
  while (faulty - sound > 1) {
    const middle = (sound + faulty) >> 1;
    if (isUnexpected(complaintAbout(text.slice(0, middle)))) faulty = middle;
    else sound = middle;
  }
  return sound;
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
  const mended = `${before},${plain.slice(offset)}`;
  const complaint = /^["{[\d-]/.test(found) ? complaintAbout(mended) : '';
  if (complaint === undefined || (complaint && faultOffset(mended, complaint) > before.length + 1))
    return ['no comma', span];
  return [/^['‘“a-z]/i.test(found) ? 'not quoted' : 'unexpected', span];
}

export function syntaxProblem(word: Word, plain: string, complaint: string): Problem {
  const end = plain.trimEnd().length;
  const offset = Math.min(faultOffset(plain, complaint), end);
  const [fault, found] = offset === end ? ['early end' as const] : faultAt(plain, offset);
  return {kind: 'bad json', at: wordPart(word, offset, offset + 1), fault, found: found && wordPart(word, ...found)};
}

// Where and why text is not JSON.
import {wordPart, type Word} from '../../../model/input';
import type {Problem} from '../../../model/problems/problem';
import type {JsonFault} from '../../../model/problems/syntax';
import type {Span} from '../../../model/refusal';
import {firstFault} from './first-fault';

function faultAt(plain: string, offset: number): [JsonFault, found?: Span] {
  const before = plain.slice(0, offset).trimEnd();
  if (plain[offset - 1] === '\\') return ['escape'];
  if (plain[offset] < ' ') return ['control'];
  if (plain.startsWith('/*', offset)) return ['open comment'];
  const [found, name = found] = /^"?(\w+)|^[^]/u.exec(plain.slice(offset, offset + 60))!;
  const span: Span = [offset + found.length - name.length, offset + found.length];
  if (/^(?:true|false|null|none)$/i.test(found) && /[:[,]$/.test(before)) return ['wrong case', span];
  // With a comma there, the parser would get further.
  const withComma = `${before},${plain.slice(offset)}`;
  if (/^["{[\d-]/.test(found) && firstFault(withComma) > before.length + 1) return ['no comma', span];
  return [/^['‘“a-z]/i.test(found) ? 'not quoted' : 'unexpected', span];
}

export function syntaxProblem(word: Word, plain: string): Problem {
  const end = plain.trimEnd().length;
  const offset = Math.min(firstFault(plain), end);
  const [fault, found] = offset === end ? ['early end' as const] : faultAt(plain, offset);
  return {kind: 'bad json', at: wordPart(word, offset, offset + 1), fault, found: found && wordPart(word, ...found)};
}

// Where the parts of valid JSON stand in its text.
import type {JsonToken} from '../../../model/input';
import type {Path, Span} from '../../../model/refusal';
import {skipSpace} from '../../../text/characters';
import {stringEnd} from './prescan';

export interface Member {
  /** With its quotes. An item of a list has none. */
  readonly key: Span | undefined;
  readonly value: Span;
}

const SCALAR = /[^\s,\]}]+/y;

function valueEnd(text: string, start: number): number {
  if (!'"[{'.includes(text[start])) {
    SCALAR.lastIndex = start;
    return start + SCALAR.exec(text)![0].length;
  }
  let [at, depth] = [start, 0];
  do {
    const char = text[at];
    if (char === '[' || char === '{') depth++;
    else if (char === ']' || char === '}') depth--;
    at = char === '"' ? stringEnd(text, at) : at + 1;
  } while (depth);
  return at;
}

export function* tokensIn(text: string): Generator<JsonToken> {
  const after = (at: number): number => skipSpace(text, at, text.length);
  for (let depth = 0, end = 0, start; (start = after(end)) < text.length;) {
    if (text[start] === '{') depth++;
    if (text[start] === '}') depth--;
    const isPunctuation = '{}[],:'.includes(text[start]);
    end = isPunctuation ? start + 1 : valueEnd(text, start);
    if (isPunctuation) continue;
    const valueAt = text[after(end)] === ':' && after(after(end) + 1);
    yield {span: [start, end], depth, valueStart: valueAt ? text.slice(valueAt, valueAt + 4) : undefined};
  }
}

/** Reads each list or object once, and only when a part of it is asked for. */
export class Outline {
  private readonly members = new Map<number, Map<string | number, Member>>();

  constructor(private readonly text: string) {}

  private membersAt(start: number): Map<string | number, Member> {
    const {text} = this;
    let members = this.members.get(start);
    if (members) return members;
    this.members.set(start, (members = new Map()));
    const after = (at: number): number => skipSpace(text, at, text.length);
    for (let at = after(start + 1); !']}'.includes(text[at]);) {
      const key: Span | undefined = text[start] === '{' ? [at, stringEnd(text, at)] : undefined;
      if (key) at = after(after(key[1]) + 1);
      const value: Span = [at, valueEnd(text, at)];
      members.set(key ? JSON.parse(text.slice(...key)) : members.size, {key, value});
      at = after(value[1]);
      if (text[at] === ',') at = after(at + 1);
    }
    return members;
  }

  /** The whole text, then each member on the path, as far as the path exists. */
  membersAlong(path: Path): Member[] {
    const {text} = this;
    const found: Member[] = [{key: undefined, value: [skipSpace(text, 0, text.length), text.length]}];
    for (const step of path) {
      const [start] = found.at(-1)!.value;
      const member = '[{'.includes(text[start]) && this.membersAt(start).get(step);
      if (!member) break;
      found.push(member);
    }
    return found;
  }
}

// Words, and the shape of one word. It knows no spec: a scanner pulls a word, then asks for the next if it wants a value.
import type {Line, Word} from '../model/input';
import {once} from '../support/once';

/** `-name`, `--name` or either with `=value`. */
export interface DashedWord {
  readonly dashes: 1 | 2;
  readonly name: string;
  readonly value: string | undefined;
}

const DASH = 45;
const letter = once(() => new RegExp('^\\p{L}', 'u'));

export function lex(text: string): DashedWord | undefined {
  if (text.length < 2 || text.charCodeAt(0) !== DASH) return undefined;
  const dashes = text.charCodeAt(1) === DASH ? 2 : 1;
  const equals = text.indexOf('=', dashes);
  if (equals < 0) return {dashes, name: text.slice(dashes), value: undefined};
  return {dashes, name: text.slice(dashes, equals), value: text.slice(equals + 1)};
}

export function startsWithLetter(text: string): boolean {
  const code = text.charCodeAt(0);
  return code > 127 ? letter().test(text) : (code | 32) >= 97 && (code | 32) <= 122;
}

export function characterAt(text: string, at: number): string {
  return text.codePointAt(at)! > 0xffff ? text.slice(at, at + 2) : text.charAt(at);
}

export class WordReader {
  private index = 0;
  private readonly suspended: {line: Line; index: number}[] = [];

  constructor(private line: Line) {}

  peek(): string | undefined {
    while (this.index >= this.line.words.length) {
      const outer = this.suspended.pop();
      if (!outer) return undefined;
      ({line: this.line, index: this.index} = outer);
    }
    return this.line.words[this.index];
  }

  peekWord(): Word | undefined {
    const text = this.peek();
    return text === undefined ? undefined : {text, line: this.line, index: this.index};
  }

  next(): Word | undefined {
    const text = this.peek();
    return text === undefined ? undefined : {text, line: this.line, index: this.index++};
  }

  /** Another reader, from the same place on. */
  fork(): WordReader {
    return Object.assign(new WordReader(this.line), {index: this.index, suspended: [...this.suspended]});
  }

  /** Reads these words next, then goes on where it was. */
  insert(line: Line): void {
    this.suspended.push({line: this.line, index: this.index});
    this.line = line;
    this.index = 0;
  }
}

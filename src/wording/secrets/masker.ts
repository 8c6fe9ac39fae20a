// A problem becomes one that holds no secret. Every sentence is made from that.
import {textAt, type Line, type Origin, type Word, type WordPart} from '../../model/input';
import type {Problem, ValueProblem} from '../../model/problems/problem';
import type {LooseValue} from '../../model/problems/words';
import type {Span} from '../../model/refusal';
import {countWhile} from '../../support/sorted';
import {nameForKey} from '../../text/phrases';
import {replaceSpans} from '../../text/spans';
import {findSecrets, inFileText} from './find';
import type {Secrets} from './names';
import {joined, lookSecret, MASK, masked} from './patterns';
import {maskRefusal, scrub, scrubRefusal} from './refusals';

/** A secret of a word, and where its mask starts. */
interface Cut {
  readonly start: number;
  readonly end: number;
  readonly maskStart: number;
}

interface MaskedLine {
  readonly line: Line;
  readonly cuts: Map<number, Cut[]>;
}

/** The parts of a problem that may hold what was typed. */
interface TypedParts {
  at?: WordPart;
  found?: WordPart;
  next?: Word;
  loose?: LooseValue;
  origin?: Origin;
  suggestions?: string[];
}

/** A file's line breaks stay, so that its lines keep their numbers. */
function byLines(text: string, spans: readonly Span[]): Span[] {
  return spans.flatMap(([start, end]) =>
    Array.from(text.slice(start, end).matchAll(/[^\r\n]+/g), ({0: part, index}): Span => [
      start + index,
      start + index + part.length,
    ]),
  );
}

function maskLine(line: Line, found: Map<number, Span[]>): MaskedLine {
  const cuts = new Map<number, Cut[]>();
  const words = line.words.map((text, index) => {
    const whole = joined(found.get(index) ?? []);
    const spans = line.isText ? byLines(text, whole) : whole;
    if (!spans.length) return text;
    let shift = 0;
    const cutOf = ([start, end]: Span): Cut => {
      const maskStart = start + shift;
      shift += MASK.length - (end - start);
      return {start, end, maskStart};
    };
    cuts.set(index, spans.map(cutOf));
    return replaceSpans(text, spans, () => MASK);
  });
  return {line: cuts.size ? {...line, words} : line, cuts};
}

/** An offset within a secret moves to this side of its mask. */
function moved(cuts: readonly Cut[], offset: number, side: 'start' | 'end'): number {
  const cut = cuts[countWhile(cuts, ({start}) => start < offset) - 1];
  if (!cut) return offset;
  if (offset >= cut.end) return cut.maskStart + MASK.length + offset - cut.end;
  return cut.maskStart + (side === 'end' ? MASK.length : 0);
}

export class Masker {
  private readonly lines = new Map<Line, MaskedLine>();

  constructor(private readonly secrets: Secrets) {}

  private line(line: Line): MaskedLine {
    if (!this.lines.has(line)) this.lines.set(line, maskLine(line, findSecrets(line, this.secrets)));
    return this.lines.get(line)!;
  }

  private word(word: Word): Word {
    const {line} = this.line(word.line);
    return line === word.line ? word : {text: line.words[word.index], line, index: word.index};
  }

  private cutsIn({line, index}: Word): readonly Cut[] {
    return this.line(line).cuts.get(index) ?? [];
  }

  private part(part: WordPart): WordPart {
    const [word, cuts] = [this.word(part.word), this.cutsIn(part.word)];
    return word === part.word
      ? part
      : {word, start: moved(cuts, part.start, 'start'), end: moved(cuts, part.end, 'end')};
  }

  /** The secrets that the spot touches. */
  private secretsAt(part: WordPart | undefined): string[] {
    if (!part) return [];
    const cuts = this.cutsIn(part.word);
    const touched = cuts.slice(
      countWhile(cuts, ({end}) => end <= part.start),
      countWhile(cuts, ({start}) => start < part.end),
    );
    return touched.map(({start, end}) => part.word.text.slice(start, end));
  }

  /** Gives the same object if nothing in it is secret. */
  typedParts<Some extends object>(problem: Some): Some {
    const {at, found, next, loose, origin, suggestions} = problem as TypedParts;
    const words = [at?.word, next, loose?.word, origin?.word, origin?.text?.word];
    if (words.every((word) => !word || this.word(word) === word)) return problem;
    const parts: TypedParts = {
      at: at && this.part(at),
      found: found && this.part(found),
      next: next && this.word(next),
      loose: loose && {...loose, word: this.word(loose.word)},
      origin: origin && {
        ...origin,
        word: origin.word && this.word(origin.word),
        text: origin.text && this.part(origin.text),
      },
      suggestions: suggestions && (this.secretsAt(at).length ? [] : suggestions),
    };
    return {...problem, ...parts};
  }

  private value(problem: ValueProblem): Partial<ValueProblem> | undefined {
    const {option, origin, refusal, given, at} = problem;
    if (this.secrets.holds(option)) return {given: MASK, refusal: maskRefusal(refusal, option, given)};
    const got = 'got' in refusal.reason ? refusal.reason.got : undefined;
    const guesses = this.secrets.guesses && option.settings.secret !== false;
    const clean = guesses && typeof got === 'string' ? masked(got, lookSecret(got, this.secrets.hasBadUrl)) : got;
    const isUnderSecretKey = refusal.path.some((step) => typeof step === 'string' && this.secrets.looksSecret(step));
    const inText = this.secretsAt(origin.text ?? at);
    const said = guesses && 'said' in refusal.reason && refusal.reason.said;
    const inSaid = said ? lookSecret(said).map((span) => said.slice(...span)) : [];
    if (clean === got && !isUnderSecretKey && !inText.length && !inSaid.length) return undefined;
    const isHidden = isUnderSecretKey || (clean === got && typeof got !== 'object' && this.secretsAt(at).length > 0);
    const pieces = typeof got === 'string' && (isHidden || clean !== got) ? [...inText, got] : inText;
    return {
      given: origin.text ? textAt(this.part(origin.text)) : MASK,
      refusal: scrubRefusal(refusal, isHidden ? MASK : clean, [...pieces, ...inSaid]),
    };
  }

  /** What a problem holds of the input other than by a spot or a word. */
  private copies(problem: Problem): object | undefined {
    const {secrets} = this;
    if ('refusal' in problem) return this.value(problem);
    if (problem.kind === 'unreadable file' && this.secretsAt(problem.at).length)
      return {source: {...problem.source, name: MASK}, said: MASK};
    if (problem.kind === 'unknown key') {
      // To YAML, `password:x` is one key.
      const {key, origin} = problem;
      const clean = masked(key, inFileText(key, secrets));
      if (clean === key) return undefined;
      const label = origin.label.slice(0, -key.length) + clean;
      return {key: clean, name: nameForKey(clean), origin: {...origin, label}};
    }
    if (problem.kind === 'loader failed') {
      const {text} = problem.file;
      return {
        said: scrub(
          problem.said,
          inFileText(text, secrets).map((span) => text.slice(...span)),
        ),
      };
    }
    if (!('given' in problem) || problem.given == null || typeof problem.given === 'object') return undefined;
    const isSecret =
      'option' in problem && typeof problem.option === 'object' ? secrets.holds(problem.option) : secrets.areDeclared;
    return isSecret ? {given: MASK} : undefined;
  }

  problem(problem: Problem): Problem {
    if (this.secrets.areNone) return problem;
    const [typed, copies] = [this.typedParts(problem), this.copies(problem)];
    return copies ? {...typed, ...copies} : typed;
  }
}

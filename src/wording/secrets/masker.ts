// A problem becomes one that holds no secret. Every sentence is made from that.
import {textAt, type Line, type Word, type WordPart} from '../../model/input';
import type {Problem, ValueProblem} from '../../model/problems/problem';
import {countWhile} from '../../support/sorted';
import {nameForKey} from '../../text/phrases';
import {replaceSpans} from '../../text/spans';
import {secretsInJson} from './in-json';
import {secretsInWords} from './in-words';
import type {Secrets} from './names';
import {isSecretKey} from './options';
import {joinSpans, MASK, maskSpans} from './patterns';
import {maskRefusal, secretsInValue, withMaskedParts} from './refusals';

/** Where a secret stood in its word, and where its mask ends in the masked word. */
type Cut = readonly [start: number, end: number, maskEnd: number];

/** The fields in which a problem or a warning holds words, or more such fields. */
const TYPED_FIELDS = ['at', 'found', 'next', 'loose', 'origin', 'word', 'text'];

function maskLine(line: Line, lostCommand: Word | undefined, secrets: Secrets): {line: Line; cuts: Cut[][]} {
  const {json, isText} = line;
  const found = isText ? [json ? secretsInJson(json, secrets) : []] : secretsInWords(line, lostCommand, secrets);
  // Nothing has read the comments of a file, so they are left out.
  const texts = json && secrets.mayBeIn(line.words[0]) ? [json.plain] : line.words;
  const cuts: Cut[][] = [];
  const words = texts.map((text, index) => {
    const spans = joinSpans(found[index]);
    let growth = 0;
    cuts.push(spans.map(([start, end]) => [start, end, end + (growth += MASK.length - (end - start))]));
    return replaceSpans(text, spans, () => MASK);
  });
  return {line: {...line, words}, cuts};
}

/** Where an offset is in the masked word. One within a secret moves to this side of its mask. */
function moved(cuts: readonly Cut[], offset: number, side: 'start' | 'end'): number {
  const [, end, maskEnd] = cuts[countWhile(cuts, ([start]) => start < offset) - 1] ?? [0, 0, 0];
  if (offset >= end) return maskEnd + offset - end;
  return side === 'end' ? maskEnd : maskEnd - MASK.length;
}

export class Masker {
  private readonly lines = new Map<Line, ReturnType<typeof maskLine>>();
  /** One long list may have thousands of errors, so it is searched once. */
  private readonly inValues = new Map<unknown, string[]>();
  private readonly lostCommand: Word | undefined;

  constructor(
    private readonly secrets: Secrets,
    problems: readonly Problem[],
  ) {
    this.lostCommand = problems.find((problem) => problem.kind === 'unknown command')?.at.word;
  }

  private word({line, index}: Word): {word: Word; cuts: Cut[]} {
    if (!this.lines.has(line)) this.lines.set(line, maskLine(line, this.lostCommand, this.secrets));
    const masked = this.lines.get(line)!;
    return {word: {text: masked.line.words[index], line: masked.line, index}, cuts: masked.cuts[index]};
  }

  private part({word: typed, start, end}: WordPart): WordPart {
    const {word, cuts} = this.word(typed);
    return {word, start: moved(cuts, start, 'start'), end: moved(cuts, end, 'end')};
  }

  private hasSecret(part: WordPart | undefined): boolean {
    const cuts = part ? this.word(part.word).cuts : [];
    return countWhile(cuts, ([start]) => start < part!.end) > countWhile(cuts, ([, end]) => end <= part!.start);
  }

  /** Masks the words that a problem or a warning holds. */
  typedParts<Some extends object>(some: Some): Some {
    const part: object = some;
    if ('start' in some) return this.part(part as WordPart) as Some;
    if ('index' in some) return this.word(part as Word).word as Some;
    const typed = Object.entries(some).filter(
      ([key, field]) => TYPED_FIELDS.includes(key) && typeof field === 'object',
    );
    return {...some, ...Object.fromEntries(typed.map(([key, field]) => [key, field && this.typedParts(field)]))};
  }

  private value({option, origin, refusal, given, at}: ValueProblem): Partial<ValueProblem> {
    const {guesses} = this.secrets;
    if (typeof given !== 'object' || !this.inValues.has(given))
      this.inValues.set(given, secretsInValue(option, given, guesses).slice(0, 1000));
    const texts = this.inValues.get(given)!;
    if (this.secrets.isSecret(option)) return {given: MASK, refusal: maskRefusal(refusal, option, texts)};
    const {got} = refusal.reason as {got?: unknown};
    const isText = typeof got === 'string';
    const shown = isText ? maskSpans(got, this.secrets.within(got, option)) : got;
    const isUnderSecretKey = guesses && isText && refusal.path.some((key) => isSecretKey(`${key}`, true, option));
    const isMaskedInLine = shown === got && typeof got !== 'object' && this.hasSecret(at);
    const isHidden = isUnderSecretKey || isMaskedInLine;
    return {
      given: origin.text && this.hasSecret(origin.text) ? textAt(this.part(origin.text)) : given,
      refusal: isHidden
        ? withMaskedParts(refusal, MASK, [...texts, String(got)])
        : withMaskedParts(refusal, shown, texts),
    };
  }

  /** Masks what a problem holds of the input other than as a word. */
  private copies(problem: Problem): object | undefined {
    const {secrets} = this;
    if ('refusal' in problem) return this.value(problem);
    if (problem.kind === 'unreadable file' && this.hasSecret(problem.at))
      return {source: {...problem.source, name: MASK}, said: MASK};
    if (problem.kind === 'unknown key') {
      // To YAML, `password:x` is one key.
      const [key, {label}] = [maskSpans(problem.key, secrets.within(problem.key)), problem.origin];
      if (key === problem.key) return undefined;
      return {key, name: nameForKey(key), origin: {...problem.origin, label: label.replace(problem.key, () => key)}};
    }
    if (problem.kind === 'not an object' && typeof problem.given === 'string' && secrets.mayBeIn(problem.given))
      return {given: MASK};
    if (!('given' in problem) || problem.given == null || typeof problem.given === 'object') return undefined;
    const option = 'option' in problem && typeof problem.option === 'object' && problem.option;
    return (option ? secrets.isSecret(option) : secrets.areDeclared) ? {given: MASK} : undefined;
  }

  problem(problem: Problem): Problem {
    // A suggestion would tell what the secret is near to.
    const withheld = 'suggestions' in problem && this.hasSecret(problem.at) && {suggestions: []};
    return {...this.typedParts(problem), ...this.copies(problem), ...withheld};
  }
}

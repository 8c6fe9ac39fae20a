// A problem becomes one that holds no secret. Every sentence is made from that.
import {textAt, type Line, type Word, type WordPart} from '../../model/input';
import type {Problem, ValueProblem} from '../../model/problems/problem';
import type {OptionSpec} from '../../model/spec/spec';
import {asText} from '../../support/plain';
import {countWhile} from '../../support/sorted';
import {nameForKey} from '../../text/phrases';
import {replaceSpans} from '../../text/spans';
import {FIELDS_WITH_WORDS} from './fields';
import {secretsInJson} from './in-json';
import {secretsInWords} from './in-words';
import type {Secrets} from './names';
import {joinSpans, LEFT_OUT, MASK, maskSpans} from './patterns';
import {maskRefusal, secretsInValue, withMaskedParts} from './refusals';

/** Where a secret stood in its word, and where its mask stands in the masked word. */
type Cut = readonly [start: number, end: number, maskStart: number, maskEnd: number];

/** How many secrets of one value are looked for in a validator's message. */
const MAX_SECRETS = 1000;

function maskLine(line: Line, secrets: Secrets): {line: Line; cuts: Cut[][]; runsOnFrom: (string | undefined)[]} {
  const {json, isText} = line;
  const found = isText ? [{spans: json ? [...secretsInJson(json, secrets)] : []}] : secretsInWords(line, secrets);
  // Nothing has read the comments of a file, so they are left out.
  const texts = json && secrets.mayBeIn(line.words[0]) ? [json.plain] : line.words;
  const lost = secrets.stubs.size && secrets.lostCommand?.line === line ? secrets.lostCommand.index : Infinity;
  const cuts: Cut[][] = [];
  const words = texts.map((text, index) => {
    const spans = joinSpans(found[index].spans);
    // The words of a command that is not loaded are only unknown, and stars would call them passwords.
    const mask = index > lost ? LEFT_OUT : MASK;
    let growth = 0;
    cuts.push(spans.map(([start, end]) => [start, end, start + growth, end + (growth += mask.length - (end - start))]));
    return replaceSpans(text, spans, () => mask);
  });
  return {line: {...line, words}, cuts, runsOnFrom: found.map((each) => each.runsOnFrom)};
}

/** Where an offset is in the masked word. One within a secret moves to this side of its mask. */
function moved(cuts: readonly Cut[], offset: number, side: 'start' | 'end'): number {
  const [, end, maskStart, maskEnd] = cuts[countWhile(cuts, ([start]) => start < offset) - 1] ?? [0, 0, 0, 0];
  if (offset >= end) return maskEnd + offset - end;
  return side === 'end' ? maskEnd : maskStart;
}

export class Masker {
  private readonly lines = new Map<Line, ReturnType<typeof maskLine>>();
  /** One long list may have thousands of errors, so it is searched once. */
  private readonly inValues = new Map<unknown, string[]>();
  private readonly inWords = new Map<OptionSpec, Set<string>>();

  constructor(private readonly secrets: Secrets) {}

  word({line, index}: Word): {word: Word; cuts: Cut[]; runsOnFrom: string | undefined} {
    if (!this.lines.has(line)) this.lines.set(line, maskLine(line, this.secrets));
    const masked = this.lines.get(line)!;
    const word = {text: masked.line.words[index], line: masked.line, index};
    return {word, cuts: masked.cuts[index], runsOnFrom: masked.runsOnFrom[index]};
  }

  private part({word: entered, start, end}: WordPart): WordPart {
    const {word, cuts} = this.word(entered);
    return {word, start: moved(cuts, start, 'start'), end: moved(cuts, end, 'end')};
  }

  /** The secrets in this part of a word, as they were entered. */
  private secretsAt(part: WordPart | undefined): string[] {
    if (!part) return [];
    const {cuts} = this.word(part.word);
    const first = countWhile(cuts, ([, end]) => end <= part.start);
    const within = cuts.slice(first, first + MAX_SECRETS).filter(([start]) => start < part.end);
    return within.map(([start, end]) => part.word.text.slice(start, end));
  }

  /** What is masked in the words that gave the option its value. An error about the joined value has no one word. */
  private secretsInWordsOf(option: OptionSpec): Set<string> {
    if (!this.inWords.has(option)) {
      const own = this.secrets.context.values?.filter((each) => each.option === option) ?? [];
      this.inWords.set(option, new Set(own.flatMap(({at}) => this.secretsAt(at))));
    }
    return this.inWords.get(option)!;
  }

  /** Masks the words that a problem or a warning holds. */
  words<Some extends object>(some: Some): Some {
    const part: object = some;
    if ('start' in some) return this.part(part as WordPart) as Some;
    if ('index' in some) return this.word(part as Word).word as Some;
    const fields = Object.entries(some).filter(
      ([key, field]) => Object.hasOwn(FIELDS_WITH_WORDS, key) && typeof field === 'object',
    );
    return {...some, ...Object.fromEntries(fields.map(([key, field]) => [key, field && this.words(field)]))};
  }

  private text(text: string, option?: OptionSpec): string {
    return maskSpans(text, this.secrets.within(text, option));
  }

  /** What an error shows of `got`, the part of a value that was refused. It shows no more than the quoted line does. */
  private refusedPart(got: unknown, {option, refusal, at}: ValueProblem): unknown {
    if (typeof got !== 'object' && this.secretsAt(at).length)
      return got === textAt(at!) ? textAt(this.part(at!)) : MASK;
    if (typeof got === 'object') return got;
    const keys = [...(option.field?.path ?? []), ...refusal.path].map(String);
    if (this.secretsInWordsOf(option).has(asText(got)) || keys.some((key) => this.secrets.isMarked(key, option)))
      return MASK;
    if (typeof got !== 'string') return got;
    return refusal.path.some((key) => this.secrets.isSecretField(`${key}`, option, got))
      ? MASK
      : this.text(got, option);
  }

  private value(problem: ValueProblem): Partial<ValueProblem> {
    const {option, origin, refusal, given} = problem;
    if (typeof given !== 'object' || !this.inValues.has(given)) {
      const inWords = origin.text ? [] : this.secretsInWordsOf(option);
      this.inValues.set(
        given,
        [...secretsInValue(option, given, this.secrets.guesses), ...inWords].slice(0, MAX_SECRETS),
      );
    }
    const texts = this.inValues.get(given)!;
    if (this.secrets.isSecret(option, given)) return {given: MASK, refusal: maskRefusal(refusal, option, texts)};
    const {got} = refusal.reason as {got?: unknown};
    return {
      given: this.secretsAt(origin.text).length ? textAt(this.part(origin.text!)) : texts.length ? MASK : given,
      refusal: withMaskedParts(refusal, this.refusedPart(got, problem), [...texts, ...this.secretsAt(problem.at)]),
    };
  }

  /** Masks what a problem holds of the input other than as a word. */
  private copies(problem: Problem): object | undefined {
    const {secrets} = this;
    if ('refusal' in problem) return this.value(problem);
    if (problem.kind === 'unreadable file') {
      const {source, at, code} = problem;
      const name = this.secretsAt(at).length ? MASK : source.name && this.text(source.name);
      // Node's message holds the name too.
      return name === source.name ? undefined : {source: {...source, name}, said: code ?? MASK};
    }
    if (problem.kind === 'unknown key') {
      // To YAML, `password:x` is one key.
      const [key, {label}] = [this.text(problem.key), problem.origin];
      if (key === problem.key) return undefined;
      return {key, name: nameForKey(key), origin: {...problem.origin, label: label.replace(problem.key, () => key)}};
    }
    if (!('given' in problem) || problem.given == null || Object(problem.given) === problem.given) return undefined;
    const option = 'option' in problem && typeof problem.option === 'object' && problem.option;
    const mayBeSecret = secrets.areDeclared || (typeof problem.given === 'string' && secrets.mayBeIn(problem.given));
    return (option ? secrets.isSecret(option) : mayBeSecret) ? {given: MASK} : undefined;
  }

  problem(problem: Problem): Problem {
    // A suggestion would tell what the secret is near to.
    const withheld = 'suggestions' in problem && this.secretsAt(problem.at).length > 0 && {suggestions: []};
    return {...this.words(problem), ...this.copies(problem), ...withheld};
  }
}

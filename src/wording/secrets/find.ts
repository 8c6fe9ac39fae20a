// Where the secrets stand in a command line or a file.
import {isSameWord, type Line, type Word} from '../../model/input';
import type {Span} from '../../model/refusal';
import {awaitsValue, type OptionSpec} from '../../model/spec/spec';
import type {Secrets} from './names';
import {keyedValues, urlPasswords} from './patterns';

/** For each word, by its index. */
type SecretSpans = Map<number, Span[]>;

const DASHED = /^(["']?[-\u2010-\u2015\u2212\ufe58\ufe63\uff0d]+)(no-)?([^=:\s"']*)/;
const INNER_OPTION = /(?<=\s)-\S+/g;
const NAME_LIKE = /^(?:--[a-z][a-z-]*|-[a-zA-Z])$/;
const BETWEEN_MARKS = /[^\s"'{}[\],:=](?:[^\n"'{}[\],:=]*[^\s"'{}[\],:=])?/g;

/** These say what is wrong with a file: a keyword in the wrong case, or a fence from Markdown. */
const NO_SECRET = /^(?:true|false|null|none|```\w{0,5})$/i;

interface Naming {
  /** Where the value starts in the word: its length if it is the next word. */
  readonly valueStart: number;
  readonly option?: OptionSpec;
  /** The name is unknown, and like no secret's. */
  readonly isDoubtful?: boolean;
}

function inCluster(text: string, from: number, secrets: Secrets): Naming | undefined {
  let at = from;
  for (const letter of text.slice(from, from + 200).split('=', 1)[0]) {
    at += letter.length;
    const option =
      secrets.named(letter) ??
      (at === from + 1 && !secrets.isDeclared(letter) ? secrets.named(letter.toLowerCase()) : undefined);
    if (option && option.takes !== 'flag') return {valueStart: at + +(text[at] === '='), option};
    const other = secrets.errorContext.command.byName.get(letter);
    if (other && awaitsValue(other)) return {valueStart: -1};
  }
  return undefined;
}

/** Whether the word names a secret, in any spelling, right or wrong. */
function namingIn(text: string, secrets: Secrets): Naming | undefined {
  const [whole, dashes, , name] = DASHED.exec(text) ?? [];
  if (!name) return undefined;
  const afterName = {valueStart: Math.min(text.length, whole!.length + 1), option: secrets.named(name)};
  if (secrets.isDeclared(name)) return afterName.option && afterName.option.takes !== 'flag' ? afterName : undefined;
  if (/^["']?.$/.test(dashes!)) {
    const cluster = inCluster(text, dashes!.length, secrets);
    if (cluster) return cluster.valueStart < 0 ? undefined : cluster;
    if (/^[\d.]/.test(name) || (secrets.isDeclared(name.at(-1)!) && !secrets.isSlipForSecret(name))) return undefined;
  }
  const leading = !afterName.option && !secrets.isSlipForSecret(name) && secrets.leading(name);
  if (leading) return {valueStart: whole!.length - name.length + leading.length};
  const follows = secrets.follow(name);
  return follows && {...afterName, isDoubtful: follows === 'perhaps'};
}

/** The same for the parts of a word that holds several, as `"$OPTIONS"` gives. All that follows a secret's name counts. */
function namingWithin(text: string, secrets: Secrets): Naming | undefined {
  for (const {0: part, index} of text.matchAll(INNER_OPTION)) {
    const naming = namingIn(part, secrets);
    if (naming && !naming.isDoubtful) {
      const start = index + naming.valueStart;
      return {...naming, valueStart: start + text.slice(start).search(/\S|$/)};
    }
  }
  return undefined;
}

function isPlainlyOption(text: string, secrets: Secrets): boolean {
  return text === '--' || secrets.isDeclared(DASHED.exec(text)?.[3] ?? '');
}

/** Whether a word is more likely an option or a command, known or not, than a secret. */
function looksLikeName(text: string, secrets: Secrets): boolean {
  return NAME_LIKE.test(text) || isPlainlyOption(text, secrets) || secrets.errorContext.command.path.includes(text);
}

/** How many of the words after this one are its secret. */
function followingCount(words: readonly string[], index: number, naming: Naming, secrets: Secrets): number {
  const most = naming.option?.takes === 'words' ? Infinity : +(naming.valueStart === words[index].length);
  const isOther = naming.isDoubtful ? looksLikeName : isPlainlyOption;
  let count = 0;
  while (count < most && index + count + 1 < words.length && !isOther(words[index + count + 1], secrets)) {
    const word = words[index + count + 1];
    if (count && NAME_LIKE.test(word) && secrets.isSlipForOpen(word.replace(/^-+/, ''))) break;
    count++;
    // The run of a list ends where another may start, which keeps this linear.
    if (word.startsWith('-')) break;
  }
  return count;
}

/** A mistake may have moved a secret to another positional's place. */
function mayBeSecretPositional(word: Word, secrets: Secrets): boolean {
  const {text, line} = word;
  if (!secrets.inPositionals || line.source.kind !== 'input' || looksLikeName(text, secrets)) return false;
  if (text.startsWith('-') && secrets.isSlipForOpen(text.replace(/^-+|=[^]*/g, ''))) return false;
  return !secrets.commandWords.some((each) => isSameWord(each, word));
}

function inWords(line: Line, secrets: Secrets): SecretSpans {
  const {words, source} = line;
  const found: SecretSpans = new Map();
  const add = (index: number, start = 0, end = words[index].length): void => {
    if (!found.has(index)) found.set(index, []);
    found.get(index)!.push([start, end]);
  };
  const owners = new Map<number, {option: OptionSpec; start: number}>();
  for (const {option, at} of secrets.errorContext.values ?? []) {
    if (at.word.line !== line) continue;
    if (secrets.holds(option)) add(at.word.index, at.start, at.end);
    if (!option.positional) owners.set(at.word.index, {option, start: at.start});
  }
  for (const [index, text] of words.entries()) {
    const owner = owners.get(index);
    const isOpen = owner?.option.settings.secret === false;
    for (const naming of [namingIn(text, secrets), !isOpen && namingWithin(text, secrets)]) {
      if (!naming) continue;
      if (naming.valueStart < text.length) add(index, naming.valueStart);
      for (let count = followingCount(words, index, naming, secrets); count; count--) add(index + count);
    }
    if (!owner && mayBeSecretPositional({text, line, index}, secrets)) add(index);
    if (!secrets.guesses) continue;
    for (const span of urlPasswords(text, secrets.hasBadUrl)) add(index, ...span);
    if (isOpen) continue;
    const valueStart = owner?.start ?? (source.kind === 'env' || text.startsWith('--') ? text.indexOf('=') + 1 : 0);
    for (const [start, end] of keyedValues(text, valueStart, (key) => secrets.looksSecret(key)))
      add(index, start, owner?.option.takesPairs ? text.length : end);
  }
  return found;
}

/** Text that could not be split into words, as a quote in it is never closed. */
function inUnsplitWords({source, words: [text]}: Line, secrets: Secrets): Span[] {
  const pieces = [...text.matchAll(/\S+/g)];
  let lineEnd = -1;
  return [...inWords({source, words: pieces.map(([piece]) => piece)}, secrets)].flatMap(([index, spans]) =>
    spans.map(([start, end]): Span => {
      const {index: offset, 0: piece} = pieces[index];
      if (!/["']/.test(piece)) return [offset + start, offset + end];
      if (lineEnd < offset) lineEnd = `${text}\n`.indexOf('\n', offset);
      return [offset + start, lineEnd];
    }),
  );
}

/** In a file that could not be parsed, only the keys that are declared, and the value after an open one, are sure to be no secret. */
function allButOpen(text: string, secrets: Secrets): Span[] {
  let isOpenValue = false;
  return [...text.matchAll(BETWEEN_MARKS)].flatMap(({0: piece, index}): Span[] => {
    const isKey = secrets.isDeclared(piece);
    const isShown = isKey || isOpenValue || NO_SECRET.test(piece);
    isOpenValue = isKey && !secrets.followKey(piece);
    return isShown ? [] : [[index, index + piece.length]];
  });
}

/** The values of secret keys in a config file. */
export function inFileText(text: string, secrets: Secrets): Span[] {
  return [
    ...keyedValues(text, 0, (key) => secrets.followKey(key), true),
    ...(secrets.guesses ? urlPasswords(text, secrets.hasBadUrl) : []),
  ];
}

export function findSecrets(line: Line, secrets: Secrets): SecretSpans {
  if (!line.isText) return inWords(line, secrets);
  const [text] = line.words;
  if (line.source.kind === 'input') return new Map([[0, inUnsplitWords(line, secrets)]]);
  const spans = inFileText(text, secrets);
  return new Map([
    [0, secrets.damaged.has(line) && secrets.areDeclared ? spans.concat(allButOpen(text, secrets)) : spans],
  ]);
}

// What may stand under the cursor, by the parser's own scanner.
import {INPUT, type WordPart} from '../../model/input';
import {visibleNames} from '../../model/spec/commands';
import type {CommandSpec, OptionSpec} from '../../model/spec/spec';
import type {Steps} from '../../support/steps';
import {WordReader} from '../../words/lexer';
import {readOption} from '../../words/options';
import {awaitsCommand, passesUnknown, startScan, type Scan} from '../../words/state';
import type {Io} from '../api';
import type {Load} from '../read-layers';
import {LazySettings} from './context';
import {commandCandidates, optionCandidates} from './names';
import {anyFile, joinOffers, type Offer} from './offer';
import {openPositionals, scanBefore, valuesSoFar} from './earlier-words';
import {valueOffers, type Cursor} from './values';

/** The option whose value is within the word, as in `--out=a` or `-vofile`, and where that value starts. */
function attachedIn({command}: Scan, word: string): [OptionSpec, WordPart] | undefined {
  // The scanner records no empty value, so one is made up.
  const trial = startScan(command, new WordReader({source: INPUT, words: [word.replace(/=$/, '=0')]}));
  readOption(trial, trial.words.next()!);
  const [given] = trial.findings.values;
  const request = trial.requests.at(-1);
  return given ? [given.option, given.at] : request?.value && [request.option, request.value];
}

/** Whether the word can only be a value of the option before it. */
function mustBeValue({pending, findings}: Scan, isDashed: boolean): boolean {
  if (pending?.takes !== 'words') return pending?.takes === 'value';
  // A word with a dash ends a `multi` option, unless it is the first value and `allowDash` is set.
  const isFirstValue = findings.problems.at(-1)?.kind === 'missing value';
  return !isDashed || (isFirstValue && !!pending.settings.allowDash);
}

function* offersFor(scan: Scan, cursor: Cursor): Steps<Offer[]> {
  const {pending, command, optionsEnded} = scan;
  const {word} = cursor;
  const isDashed = !optionsEnded && word[0] === '-';
  if (mustBeValue(scan, isDashed)) return yield* valueOffers(pending!, 0, cursor);
  if (command.config.argFiles && word[0] === '@' && !scan.hasReadDashes) return [anyFile('@')];

  const attached = isDashed && attachedIn(scan, word);
  if (attached) {
    const [option, {start}] = attached;
    if (!option.builtIn || option.choices) return yield* valueOffers(option, start, cursor);
    const topics = option.builtIn === 'help' ? visibleNames(command) : [];
    return [{lead: word.slice(0, start), candidates: topics.map((text) => ({text}))}];
  }

  const offers: Offer[] = [{lead: '', candidates: isDashed ? optionCandidates(scan) : commandCandidates(scan, word)}];
  // After `help`, only a command can follow.
  if (scan.requests.some(({isCommand}) => isCommand)) return offers;
  const positionals = isDashed && !passesUnknown(scan) ? [] : openPositionals(scan);
  for (const option of pending ? [pending, ...positionals] : positionals) {
    for (const offer of yield* valueOffers(option, 0, cursor))
      offers.push(isDashed ? {...offer, paths: undefined} : offer);
  }
  const takesAnyWord = !command.positionals && !awaitsCommand(scan) && !scan.uncertain;
  if (takesAnyWord && !isDashed) offers.push(anyFile());
  return offers;
}

/** @param words Those after the program's name, up to and with the one under the cursor. */
export function* complete(root: CommandSpec, words: readonly string[], io: Io, load?: Load): Steps<Offer> {
  const word = words.at(-1)!;
  const scan = yield* scanBefore(root, words, load);
  if (!scan) return joinOffers([], word);
  const cursor = {word, values: valuesSoFar(scan, io), settings: new LazySettings(scan, io, !!load), canWait: !!load};
  return joinOffers(yield* offersFor(scan, cursor), word);
}

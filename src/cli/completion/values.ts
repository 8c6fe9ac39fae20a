// What Tab offers for the value of one option or positional.
import type {Completer} from '../../model/config';
import {itemTypeOf} from '../../model/shape';
import {isDotted, type OptionSpec} from '../../model/spec/spec';
import {typeOf, type Type} from '../../model/type';
import {asText, isObject, type Dictionary} from '../../support/plain';
import {awaited, isThenable, type Steps} from '../../support/steps';
import {isSecret} from '../../wording/secrets/options';
import type {LazySettings} from './context';
import {filesEndingIn} from './files';
import type {Candidate, Offer} from './offer';
import {placesIn} from './places';

/** What is known where Tab was pressed. */
export interface Cursor {
  /** The word under the cursor. */
  readonly word: string;
  /** What the words before it give, by result key. */
  readonly values: Dictionary;
  readonly settings: LazySettings;
  /** A completer's promise can be awaited, as under `main`. */
  readonly canWait: boolean;
}

/** Here the lead is the start of the value that stays, such as a folder. */
type Suggestions = Omit<Offer, 'lead'> & {readonly lead?: string};

const TEXT = typeOf({kind: 'String'});
const TEXTS = typeOf({kind: 'list', item: TEXT});

function toCandidate(given: unknown): Candidate {
  const {value, description} = isObject(given) && 'value' in given ? given : {value: given, description: ''};
  return {text: asText(value), description: asText(description ?? '')};
}

function* fromCompleter(complete: Completer | undefined, prefix: string, cursor: Cursor): Steps<Suggestions> {
  const {values, settings, canWait} = cursor;
  if (typeof complete === 'string') return {candidates: [], paths: complete === 'directory' ? 'directories' : 'files'};
  if (complete && typeof complete === 'object')
    return filesEndingIn(complete.extensions ?? [], prefix, settings.directories);
  let candidates: Candidate[] = [];
  try {
    const given = complete?.(prefix, values, settings.context) ?? [];
    // Under `run` nobody waits for it, so its failure must not end the process.
    if (!canWait && isThenable(given)) Promise.resolve(given).catch(() => {});
    else candidates = Array.from((yield* awaited(given, 'complete')) as Iterable<unknown>, toCandidate);
  } catch {
    // The commands and other values that may stand here are still offered.
  }
  return canWait && (yield* settings.finishLoading()) ? yield* fromCompleter(complete, prefix, cursor) : {candidates};
}

/** What the author has named comes before what the type gives. */
function completersOf({choices, settings, field, type: whole}: OptionSpec, type: Type): (Completer | undefined)[] {
  const ofOwner = field?.owner.settings.complete;
  const named = settings.complete ?? (typeof ofOwner === 'function' ? undefined : ofOwner);
  if (typeof named === 'function' || (named && !field && type === whole)) return [named];
  if (choices && !named)
    return [() => choices.texts.map((value, index) => ({value, description: choices.descriptions?.[index]}))];
  return type.alternatives.map((each) => {
    if (each.kind === 'Boolean') return () => ['true', 'false'];
    // For text, the shell would have offered files before the script was installed.
    if (each.kind === 'String') return named ?? 'file';
    if (each.kind !== 'custom') return each.kind === '*' ? named : undefined;
    const {readyMade} = each;
    return readyMade && !readyMade.path ? readyMade.complete : (named ?? readyMade?.complete);
  });
}

/** @param from Where in the word the value starts. */
export function* valueOffers(option: OptionSpec, from: number, cursor: Cursor): Steps<Offer[]> {
  const {settings, itemType, takesPairs} = option;
  const text = cursor.word.slice(from);
  // Choices and a function give whole values, or whole items of a list, so the type's own structure has no part.
  const ignoresType = typeof settings.complete === 'function' || !!option.choices;
  const textType = itemTypeOf(option.type) && !itemType ? TEXTS : TEXT;
  const typeOfWord = ignoresType ? textType : (itemType ?? option.type);
  const addsToEarlier = takesPairs || settings.mergeRepeatedObjects || isDotted(option);
  const earlier = addsToEarlier && cursor.values[option.key];
  const offers: Offer[] = [];
  for (const place of placesIn(typeOfWord, text, takesPairs, isObject(earlier) ? Object.keys(earlier) : [])) {
    const {start, given, ending, keys = [], type, key} = place;
    const found: Suggestions[] = [{candidates: keys.map(toCandidate)}];
    // A name only suggests a secret, so there the author's `complete` holds.
    const hidesValues = (type: Type): boolean =>
      isSecret({...option, type, names: [...option.names, key ?? '']}, !settings.complete);
    if (type && !hidesValues(type)) {
      const offersProfiles = option.choosesProfile && !settings.complete && !option.choices;
      const completers = offersProfiles ? [() => cursor.settings.profileNames()] : completersOf(option, type);
      for (const each of completers) found.push(yield* fromCompleter(each, text.slice(start), cursor));
    }
    for (const {candidates, paths, lead = ''} of found) {
      offers.push({
        lead: cursor.word.slice(0, from + start) + lead,
        paths,
        candidates: candidates
          .filter(({text}) => !given.includes(lead + text))
          .map((each) => (/[\\/:=]$/.test(each.text) ? each : {...each, text: each.text + ending})),
      });
    }
  }
  return offers;
}

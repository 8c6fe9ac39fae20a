// Why a value was refused, in words.
import type {Damage, Hint, NamedHint, Path, Reason, Refusal} from '../model/refusal';
import type {Unknown} from '../model/type';
import {tagOf} from '../support/plain';
import {didYouMean, listOf} from '../text/phrases';
import {printable, quoted} from '../text/printable';
import {similarNames} from '../text/suggest';
import {LIMIT_WORDS} from './limits';
import {describeType, describeValue} from './values';

const HINTS: Readonly<Record<NamedHint, string>> = {
  'too many digits': 'it has more digits than a JavaScript number can hold',
  rounded: 'it has so many digits that some may have been lost; put quotes around it',
  'not a bigint': 'give it as a bigint, such as 5n',
  'boolean words': 'write true or false, yes or no, on or off, 1 or 0',
  quoted: 'quotes make it text',
  'quoted whole': 'the quotes around it are part of the value and make it text; leave them off',
  unquoted: 'put quotes around it',
  'open bracket': 'close the bracket, or put quotes around the text',
  'not a date': 'this is not a date; write it as YYYY-MM-DD',
  'date order': 'the order of day, month and year is unclear; write it as YYYY-MM-DD',
  'day or month': 'day and month could be swapped; write it as YYYY-MM-DD',
  'no year': 'the year is missing',
  'bare number': 'a bare number under 12 digits may be seconds or a date; write YYYY-MM-DD, or milliseconds since 1970',
  'date as digits': 'these digits may be YYYYMMDDhhmm or milliseconds; write it as YYYY-MM-DDThh:mm',
  microseconds: 'so many digits may be microseconds; write YYYY-MM-DD, or milliseconds since 1970',
  'week or ordinal': 'the number of a week, or of a day in the year, is not read; write it as YYYY-MM-DD',
  'skipped time': 'the clocks skip this time here; give another, or an offset such as +01:00',
  'unknown zone': 'the time zone is unknown; give it as an offset, such as +01:00',
  'no such time': 'there is no such time of day',
  'no such zone': 'there is no such time zone',
  'no such day': 'there is no such day in the calendar',
};

const DAMAGES: Readonly<Record<Damage, [problem: string, hint: string]>> = {
  comma: ['with a comma missing', 'put a comma between the items'],
  bracket: ['with a bracket missing or astray', 'each [ needs its ], and each { its }'],
  quote: ['with a quote missing or astray', 'close each quote before the next comma, and write one inside text as \\"'],
  'escaped quotes': ['with backslashes before its quotes', 'it was escaped once too often; leave them off'],
  'typographic quotes': ['with typographic quotes', 'type them again as straight quotes: "'],
};

/** A longer list of choices would bury the rest of the error. */
const MOST_CHOICES = 30;

export interface Explanation {
  /** Ends a sentence that starts with the value's name. */
  readonly problem: string;
  readonly hint?: string;
  readonly suggestions?: string[];
}

export function unknownTypeHint({name, known}: Unknown): string {
  const suggestion = didYouMean(
    similarNames(name, known)
      .concat(known.filter((other) => name.startsWith(other)))
      .slice(0, 1),
  );
  return `unknown type name '${name}'${suggestion ? `; ${suggestion}` : ''}`;
}

function hintText(hint: Hint): string {
  if (typeof hint === 'string') return HINTS[hint];
  if (hint.kind === 'advice') return hint.advice;
  return hint.kind === 'said' ? printable(hint.said, 200) : unknownTypeHint(hint);
}

function boundText({got, side, bound}: Reason & {kind: 'out of range'}): string {
  if (tagOf(got) === 'Date') return `${bound} or ${side === 'min' ? 'later' : 'earlier'}`;
  return `${side === 'min' ? 'at least' : 'at most'} ${bound}`;
}

function choicesText(choices: readonly string[]): string {
  if (choices.length <= MOST_CHOICES) return listOf(choices);
  return listOf([...choices.slice(0, 10), `one of ${choices.length - 10} more`]);
}

function problemText(reason: Reason): string {
  switch (reason.kind) {
    case 'miss':
      return 'is not valid';
    case 'mismatch':
      return `must be ${describeType(reason.type)}, got ${describeValue(reason.got)}`;
    case 'limit':
      return LIMIT_WORDS[reason.limit];
    case 'unsafe key':
      return 'may not have the key __proto__';
    case 'unknown key':
      return `has no key ${quoted(reason.got)}`;
    case 'missing part':
      return `is missing; it must be ${describeType(reason.type)}`;
    case 'surplus items':
      return `takes at most ${reason.allowed} ${reason.allowed === 1 ? 'item' : 'items'}`;
    case 'no colon':
      return `must be key: value pairs, got ${quoted(reason.got)} with no colon or =`;
    case 'no key':
      return 'has a value with no key before it';
    case 'unclosed bracket':
      return 'has a bracket that is never closed';
    case 'damaged json':
      return `is JSON ${DAMAGES[reason.damage][0]}`;
    case 'grouped digits':
      return `has ${quoted(reason.got)}, which may be one number or two`;
    case 'not a choice':
      return `must be ${choicesText(reason.choices)}, got ${describeValue(reason.got)}`;
    case 'no profile':
      return `must name a profile, but no file has ${describeValue(reason.got)}`;
    case 'out of range':
      return `must be ${boundText(reason)}, got ${describeValue(reason.got)}`;
    case 'no match':
      return `must match ${reason.pattern}, got ${describeValue(reason.got)}`;
    case 'bad path': {
      const other = reason.wanted === 'file' ? 'a directory' : 'a file';
      const fault = {
        missing: 'does not exist',
        'wrong kind': `is ${other}`,
        unreadable: 'may not be read',
        denied: 'is outside what this program has permission to read',
        'matches nothing': `matches no ${reason.wanted}`,
      }[reason.fault];
      return `must be a ${reason.wanted}, but "${printable(reason.got, 300)}" ${fault}`;
    }
    case 'invalid':
      return reason.said ? `is not valid: ${printable(reason.said)}` : `may not be ${describeValue(reason.got)}`;
  }
}

export function explain({reason, hint}: Refusal): Explanation {
  const problem = problemText(reason);
  if (reason.kind === 'unknown key') {
    const keys = [...reason.known.fields.keys()];
    const suggestions = similarNames(reason.got, keys);
    return {problem, suggestions, hint: didYouMean(suggestions) ?? `its keys are ${listOf(keys, 'and')}`};
  }
  if (reason.kind === 'not a choice' || reason.kind === 'no profile') {
    const suggestions =
      typeof reason.got === 'string' && !reason.skipsSuggestions ? similarNames(reason.got, reason.choices) : [];
    const others =
      reason.kind === 'no profile' && reason.choices.length ? `choose ${choicesText(reason.choices)}` : undefined;
    return {problem, suggestions, hint: didYouMean(suggestions) ?? others};
  }
  if (reason.kind === 'bad path' && reason.fault === 'denied')
    return {problem, hint: 'grant it with --allow-fs-read in Node, or --allow-read in Deno'};
  if (reason.kind === 'damaged json') return {problem, hint: DAMAGES[reason.damage][1]};
  if (reason.kind === 'grouped digits') return {problem, hint: 'leave the comma out, or put a space after it'};
  return {problem, hint: hint && hintText(hint)};
}

export function formatPath(name: string, path: Path): string {
  const step = (key: string | number): string => {
    if (typeof key === 'number') return `[${key}]`;
    return /^[\w$-]{1,60}$/.test(key) ? `.${key}` : `[${quoted(key)}]`;
  };
  return name + path.map(step).join('');
}

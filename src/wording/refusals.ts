// Why a value was refused, in words.
import type {Hint, NamedHint, Path, Reason, Refusal} from '../model/refusal';
import type {Unknown} from '../model/type';
import {tagOf} from '../support/plain';
import {didYouMean, listOf} from '../text/phrases';
import {printable, quoted} from '../text/printable';
import {near} from '../text/suggest';
import {LIMIT_WORDS} from './limits';
import {describeType, describeValue} from './values';

const HINTS: Readonly<Record<NamedHint, string>> = {
  'too many digits': 'it has more digits than a JavaScript number can hold',
  rounded: 'it has so many digits that some may have been lost; put quotes around it',
  'not a bigint': 'give it as a bigint, such as 5n',
  'boolean words': 'write true or false, yes or no, on or off, 1 or 0',
  quoted: 'quotes make it text',
  unquoted: 'put quotes around it',
  'open bracket': 'close the bracket, or put quotes around the text',
  'not a date': 'this is not a date; write it as YYYY-MM-DD',
  'date order': 'the order of day, month and year is unclear; write it as YYYY-MM-DD',
  'day or month': 'day and month could be swapped; write it as YYYY-MM-DD',
  'no year': 'the year is missing',
  'bare number': 'a bare number under 12 digits is ambiguous; write YYYY-MM-DD, or milliseconds since 1970',
  'unknown zone': 'the time zone is unknown; give it as an offset, such as +01:00',
  'no such time': 'there is no such time of day',
  'no such zone': 'there is no such time zone',
  'no such day': 'there is no such day in the calendar',
};

export interface Explanation {
  /** Ends a sentence that starts with the value's name. */
  readonly problem: string;
  readonly hint?: string;
  readonly suggestions?: string[];
}

export function unknownTypeHint({name, known}: Unknown): string {
  const suggestion = didYouMean(
    near(name, known)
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
      return `must be key: value pairs, got ${quoted(reason.got)} with no colon`;
    case 'no key':
      return 'has a value with no key before it';
    case 'unclosed bracket':
      return 'has a bracket that is never closed';
    case 'not a choice':
      return `must be ${listOf(reason.choices)}, got ${describeValue(reason.got)}`;
    case 'out of range':
      return `must be ${boundText(reason)}, got ${describeValue(reason.got)}`;
    case 'no match':
      return `must match ${reason.pattern}, got ${describeValue(reason.got)}`;
    case 'bad path': {
      const other = reason.wanted === 'file' ? 'a directory' : 'a file';
      const fault = {missing: 'does not exist', 'wrong kind': `is ${other}`, unreadable: 'may not be read'}[
        reason.fault
      ];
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
    const suggestions = near(reason.got, keys);
    return {problem, suggestions, hint: didYouMean(suggestions) ?? `its keys are ${listOf(keys, 'and')}`};
  }
  if (reason.kind === 'not a choice') {
    const suggestions = typeof reason.got === 'string' ? near(reason.got, reason.choices) : [];
    return {problem, suggestions, hint: didYouMean(suggestions)};
  }
  return {problem, hint: hint && hintText(hint)};
}

export function formatPath(name: string, path: Path): string {
  const step = (key: string | number): string => {
    if (typeof key === 'number') return `[${key}]`;
    return /^[\w$-]{1,60}$/.test(key) ? `.${key}` : `[${quoted(key)}]`;
  };
  return name + path.map(step).join('');
}

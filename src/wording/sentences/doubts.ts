// The table of doubts. Each row says how the input was read, and what to write in its place.
import {textAt, type Origin} from '../../model/input';
import type {Doubt} from '../../model/problems/doubts';
import {printable, quoted} from '../../text/printable';
import {endOfOptions, forShell, optionWithValue} from '../pasting';
import {MASK} from '../secrets/patterns';

/** The same use of the option with another value, ready to be pasted. */
function rewritten({label, source}: Origin, value: string): string {
  if (source.kind !== 'input') return printable(value, 200);
  return label[0] === '-' ? optionWithValue(label, value) : forShell(value);
}

const valueAt = (origin: Origin): string => textAt(origin.text!);

export function commasHint(origin: Origin): string {
  const value = valueAt(origin).trim().replace(/ +/g, ',');
  return `if the spaces stand for commas, write ${value.includes(MASK) ? 'commas, within quotes' : rewritten(origin, value)}`;
}

/** Each goes on from the name of the option, variable or key. */
export const DOUBT_SENTENCES: {readonly [Each in Doubt as Each['kind']]: (doubt: Each, origin: Origin) => string} = {
  'quotes kept': () => 'has quotes around it, which are read as part of the value; leave them off',
  'quoted list': () =>
    'has quotes around the whole list, which make it one item; leave them off, or write ["a,b"] for one item',
  'one item': () => 'holds one item, so its brackets are read as part of that; repeat the option to give several',
  'lines as one item': () => 'has several lines, which are read as one item; repeat the option to give several',
  'lines without commas': () => 'has several lines, which are read as one item; put commas between them',
  'control in path': ({control}) =>
    `has the control character ${JSON.stringify(control).slice(1, -1)} in a path; if a backslash was meant, write it twice, or use /`,
  'relative file url': ({readAs}) =>
    `${readAs ? `means ${printable(readAs)}` : 'starts at the root'}, since a file: URL cannot be relative; write the whole path after file://`,
  'path as pattern'({literal}) {
    if (!literal)
      return 'is read as a pattern between slashes, with flags after the last; for a path, start it with [/]';
    const [, source, flags] = /^\/(.*)\/(.*)/.exec(literal)!;
    return `is read as the pattern ${source} with the flags ${flags}; for a path write [/]${source}/${flags}, or for flags /(?:${source})/${flags}`;
  },
  'space around secret': () => 'has a space or a blank line at an end, which is read as part of the secret; remove it',
  'empty secret': () => 'is empty, as it is when a variable of the shell is unset; check what gives it its value',
  'escapes in path': () =>
    'starts as a Windows path, but its backslashes are read as escapes; for a path write each twice, or for a line break \\u000a',
  'unexpanded reference': (_, {config}) =>
    `has a \${…} or a $NAME, which is read as text; write the value itself, or ${config ? 'in JSON \\u0024 for the $' : 'put it in single quotes'}`,
  'hash in value': () =>
    'has a #, which is read as part of the value; put a space before a comment, or quotes around the value',

  'spaces for commas': (_, origin) =>
    `${quoted(valueAt(origin))} is read as one item, as PowerShell turns bare commas into spaces; ${commasHint(origin)}, and for one item put it in [ ], or an object in { }`,
  'escaped closing quote': () =>
    'has a quote in its value, which runs on to the next quote; a backslash before a closing quote does that, so leave the backslash out',
  'single quotes': () => 'has single quotes around its value, which cmd does not remove; write double quotes',
  'drive as key': (_, origin) =>
    `has a drive letter, which is read as a key; if the path is the key, write ${rewritten(origin, valueAt(origin).replace(/(?<=^|,)[a-z]:[\\/][^,=]*(?==)/gi, "'$&'"))}`,
  'split word'({next}, origin) {
    const value = valueAt(origin);
    if (value.includes(MASK))
      return 'is followed by an argument; if PowerShell split the two, put quotes around the value';
    return `is read as ${quoted(value)}, and ${quoted(next.text)} as an argument; if PowerShell split them, write ${rewritten(origin, value + next.text)}`;
  },

  'option after dashes': (_, {label}) =>
    `is read as an argument, as it stands after --; pnpm and Yarn need no --, so leave it out, or write ./${label} for a file`,
  'kept by npm': ({value}, {label}) =>
    `was taken by npm, and is not in effect; write npm run <script> ${endOfOptions()} ${value ? optionWithValue(label, value) : label}`,
};

export function doubtText(doubt: Doubt, origin: Origin): string {
  return (DOUBT_SENTENCES[doubt.kind] as (doubt: Doubt, origin: Origin) => string)(doubt, origin);
}

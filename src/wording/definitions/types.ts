// What the author is told about a type string that is written as in TypeScript, or as another parser takes it.
import type {Unknown} from '../../model/type';
import {typeParser} from '../../support/libraries';
import {ownValue} from '../../support/plain';
import {unknownTypeHint} from '../refusals';
import {kindOfValue} from './keys';

const ENUM_ADVICE = "for choices, write type: 'String' with enum: ['a', 'b'].";
const GRAMMAR =
  "Types are written as 'Int', 'Int | String', 'Maybe Int', '[Int]', '(Int, Int)' or '{host: String, port: Port}'.";

/** By the name in lower case. */
const FOREIGN_NAMES: Readonly<Record<string, string>> = {
  bool: "did you mean 'Boolean'?",
  flag: "did you mean 'Boolean'?",
  integer: 'did you mean Int?',
  optional: "did you mean 'Maybe'?",
  maybe: "did you mean 'Maybe'?",
  double: "did you mean 'Number'?",
  text: "did you mean 'String'?",
  any: "did you mean '*'?",
  array: "a list is written with the type of its items, as in '[String]'.",
  list: "a list is written with the type of its items, as in '[String]'.",
  count: "write type: 'Int' with count: true.",
  file: "did you mean 'Path' or 'ExistingFile'?",
  enum: ENUM_ADVICE,
  choice: ENUM_ADVICE,
  positional: "list it under 'positionals'.",
};

const REWRITES: readonly (readonly [RegExp, string])[] = [
  [/\b(?:Readonly)?Array<([^<>]+)>/, '[$1]'],
  [/\b(?:Record|Map)<\w+, *([^<>]+)>/, '{String: $1}'],
  [/\[\w+: *string\] *:/i, 'String:'],
  [/\(([^(),]+)\)\[\]/, '[$1]'],
  [/(\w+|\[[^[\]]+\]|\{[^{}]+\})(?:\[\]|\.\.\.)/, '[$1]'],
  [/(\w+)\? *: */, '$1: Maybe '],
  [/(\w+|\[[^[\]]+\])\?/, 'Maybe $1'],
  [/\[([^[\]{}(),]+(?:,[^[\]{}(),]+)+)\]/, '($1)'],
  [/; *\}/, '}'],
  [/;/, ','],
  [/\bstring\b(?! *:)/, 'String'],
  [/\bnumber\b(?! *:)/, 'Number'],
  [/\bboolean\b(?! *:)/, 'Boolean'],
];

const LONGEST_REWRITTEN = 500;

/** The type string in our notation, if it is in TypeScript's. */
function rewritten(typeText: string): string | undefined {
  if (typeText.length > LONGEST_REWRITTEN) return undefined;
  let meant = typeText;
  for (const [pattern, replacement] of REWRITES)
    while (pattern.test(meant)) meant = meant.replace(pattern, replacement);
  try {
    typeParser()(`{key: [${meant}]}`);
    return meant === typeText ? undefined : meant;
  } catch {
    return undefined;
  }
}

function choicesAdvice(typeText: string): string | undefined {
  const choices = typeText.match(/(['"]).*?\1/g);
  if (!choices) return undefined;
  const list = choices.map((choice) => `'${choice.slice(1, -1)}'`).join(', ');
  return `A type has no literals: write type: 'String' with enum: [${list}].`;
}

export function malformedTypeText(title: string, typeText: string, fault = 'is not a type'): string {
  const meant = rewritten(typeText);
  const advice = choicesAdvice(typeText) ?? (meant ? `Did you mean '${meant}'?` : GRAMMAR);
  return `${title}: ${typeText.includes("'") ? typeText : `'${typeText}'`} ${fault}. ${advice}`;
}

export function unknownTypeText(title: string, unknown: Unknown, typeText: string): string {
  const meant = rewritten(typeText);
  const opening = `${title}: unknown type name '${unknown.name}'`;
  if (meant && /\W/.test(typeText)) return malformedTypeText(title, typeText);
  const advice = ownValue(FOREIGN_NAMES, unknown.name.toLowerCase());
  if (advice) return `${opening}; ${advice}`;
  const plain = `${title}: ${unknownTypeHint(unknown)}`;
  if (plain !== opening) return plain;
  return /^[a-z\d]\w*( *\| *\w+)+$/.test(typeText) ? `${opening}; ${ENUM_ADVICE}` : `${opening}. ${GRAMMAR}`;
}

export function typeNotTextText(title: string, type: unknown): string {
  const [item] = Array.isArray(type) ? type : [type];
  const name = typeof item === 'function' ? item.name : item;
  if (typeof name !== 'string' || !/^[A-Z]\w*$/.test(name) || (Array.isArray(type) && type.length > 1)) {
    const advice = Array.isArray(type) ? "Choices go in 'enum'." : "A function or a schema goes in 'validate'.";
    return `${title}: type must be text, such as 'Int', not ${kindOfValue(type)}. ${advice}`;
  }
  return `${title}: a type is written in quotes: '${Array.isArray(type) ? `[${name}]` : name}'.`;
}

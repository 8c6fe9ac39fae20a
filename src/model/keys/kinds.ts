// The kinds of value that a key of a definition may hold.
import {isSchema} from '../spec/spec';
import {isObject, isRegExp} from '../../support/plain';

export interface Kind {
  /** Ends "must be" in an error. */
  readonly expected: string;
  accepts(value: unknown): boolean;
  /** Other values work too, as `hidden: process.env.CI` does, so they pass unless the config asks for `strict` or an edition. */
  readonly isLenient?: boolean;
  /** The only texts that it takes. */
  readonly words?: readonly string[];
}

const ofType = (name: string, expected: string): Kind => ({expected, accepts: (value) => typeof value === name});

export function either(...kinds: Kind[]): Kind {
  return {
    ...Object.assign({}, ...kinds),
    expected: kinds.map(({expected}) => expected).join(', or '),
    accepts: (value) => kinds.some((kind) => kind.accepts(value)),
  };
}

export function oneOf(...words: string[]): Kind {
  return {words, expected: `'${words.join("' or '")}'`, accepts: (value) => words.includes(value as string)};
}

export function listLike(example: string): Kind {
  return {expected: `a list, such as ${example}`, accepts: Array.isArray};
}

export function objectOf(kind: Kind, example: string): Kind {
  return {
    expected: `an object, such as ${example}`,
    accepts: (value) => isNamespace(value) && Object.values(value).every((each) => !each || kind.accepts(each)),
  };
}

/** A plain object, an instance, or what `import * as` gives. */
function isNamespace(value: unknown): value is object {
  return isObject(value) || (typeof value === 'object' && !!value && !(Symbol.iterator in value));
}

export const ANYTHING: Kind = {expected: 'anything', accepts: () => true};
export const TEXT = ofType('string', 'text');
export const NUMBER = ofType('number', 'a number');
export const FUNCTION = ofType('function', 'a function');
export const BOOLEAN = ofType('boolean', 'true or false');
export const CONDITION: Kind = {...BOOLEAN, isLenient: true};
/** Help prints any value, such as a number or a translation that is an object. */
export const HELP_TEXT: Kind = {...TEXT, isLenient: true};
export const OBJECT: Kind = {expected: 'an object', accepts: isNamespace};

export const TEXTS: Kind = {
  expected: 'text, or a list of texts',
  accepts: (value) =>
    TEXT.accepts(value) || (Array.isArray(value) && value.every((each) => !each || TEXT.accepts(each))),
};

export const CHOICES: Kind = {
  expected: "a list, such as ['json', 'text'], or an object with a description for each choice",
  accepts: (value) => typeof value === 'object',
};

export const VALIDATOR: Kind = {
  expected: 'a RegExp, a function or a Standard Schema',
  accepts: (value) => FUNCTION.accepts(value) || isRegExp(value) || isSchema(value),
};

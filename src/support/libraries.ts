// The core's dependencies, each loaded on first use. package.json pins exactly those whose inner files are named here.
import {once} from './once';

/** One alternative of a type string, as type-check parses it. */
export type TypeNode =
  | {type: string; structure?: undefined}
  | {type?: string; structure: 'array'; of: TypeNode[]}
  | {type?: string; structure: 'tuple'; of: TypeNode[][]}
  | {type?: string; structure: 'fields'; of: Record<string, TypeNode[]>; subset: boolean};

/** What levn's caster takes: text, split along its brackets. */
export type TextTree = string | TextTree[] | {[key: string]: TextTree};

export interface LevnOptions {
  explicit: boolean;
  customTypes: object;
}

export type LevnCast = (tree: TextTree, type: TypeNode[], options: LevnOptions) => unknown;

export const typeParser = once<(text: string) => TypeNode[]>(() => require('type-check/lib/parse-type'));

export const casing = once<Record<'camelize' | 'dasherize', (text: string) => string>>(() =>
  require('prelude-ls/lib/Str'),
);

export const typeCheck = once<{parsedTypeCheck(type: TypeNode[], value: unknown, options: object): boolean}>(() =>
  require('type-check'),
);

export const levnCast = once<LevnCast>(() => require('levn/lib/cast'));

export const levn = once<{parse(type: string, text: string): unknown}>(() => require('levn'));

export const levenshtein = once<{get(from: string, to: string): number}>(() => require('fast-levenshtein'));

export const wordWrap = once<(text: string, options: {width: number; indent: string; trim: boolean}) => string>(() =>
  require('word-wrap'),
);

export const isFullWidth = once<(codePoint: number) => boolean>(() => require('is-fullwidth-code-point'));

export const colorNames = once<Record<string, [number, number, number]>>(() => require('color-name'));

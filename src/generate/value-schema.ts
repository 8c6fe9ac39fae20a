// The JSON Schema of one option's value: its type, narrowed by its choices, range and pattern.
import {masked} from '../help/masking';
import type {JsonSchema} from '../model/description';
import {itemTypeOf} from '../model/shape';
import {isDotted, type Choices, type OptionSpec, type Range} from '../model/spec/spec';
import type {Type} from '../model/type';
import {equal, isPlainObject, isRegExp, tagOf} from '../support/plain';
import {conformValue} from '../values/data/checker';
import {mapReadyMade} from '../values/data/parts';
import {refuseRange} from '../values/range';
import {refusePattern} from '../values/validators/validate';
import {withoutColor} from './text';
import {anyOf, type TypeSchemas} from './type-schema';

/** `undefined` if JSON cannot hold the value. */
function toJson(value: unknown): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : undefined;
  if (tagOf(value) === 'Date') return (value as Date).toJSON();
  if (isRegExp(value)) return String(value);
  if (Array.isArray(value) || isPlainObject(value)) {
    const parts = Object.entries(value).map(([key, part]) => [key, toJson(part)] as const);
    if (parts.some(([, part]) => part === undefined)) return undefined;
    return Array.isArray(value) ? parts.map(([, part]) => part) : Object.fromEntries(parts);
  }
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
    ? value
    : undefined;
}

/** A value as a config file spells it; `undefined` if JSON cannot. */
function jsonValue(type: Type, value: unknown): unknown {
  return toJson(
    mapReadyMade(type, value, (readyMade, part) =>
      readyMade.schema.type === 'integer' ? part : readyMade.write(part),
    ),
  );
}

/**
 * The ways to write a choice in JSON. A size may be a number or text, and the author may have picked another unit.
 * @param text The choice as the author wrote it.
 */
function spellingsOf(type: Type, value: unknown, text: string | undefined): unknown[] {
  const usual = jsonValue(type, value);
  const others = [toJson(value), typeof usual === 'string' ? text : undefined];
  const isOtherSpelling = (json: unknown): boolean =>
    json !== undefined && !equal(json, usual) && equal(conformValue(type, json), value);
  return [usual, ...others.filter(isOtherSpelling)];
}

type Constant = readonly [json: unknown, description?: string | undefined];

function enumOf(values: readonly Constant[]): JsonSchema[] {
  const spellable = values.filter(([value]) => value !== undefined);
  const unique = [...new Map(spellable.map((entry) => [JSON.stringify(entry[0]), entry])).values()];
  if (!unique.length) return [];
  const schema = {enum: unique.map(([value]) => value)};
  if (unique.some(([, description]) => description === undefined)) return [schema];
  // Editors show each constant's description as they complete it.
  return [{...schema, anyOf: unique.map(([value, text]) => ({const: value, description: withoutColor(text!)}))}];
}

function choiceSchema({type, range, settings: {validate}}: OptionSpec, choices: Choices): JsonSchema {
  const passes = (value: unknown): boolean =>
    !(isRegExp(validate) && refusePattern(validate, type, value)) && !(range && refuseRange(range, value));
  const allowed = (values: readonly unknown[], valueType: Type): Constant[] => {
    // Only then is each value at the index of its text and its description.
    const written = values.length === choices.texts.length ? choices : undefined;
    return values.flatMap((value, index) => {
      const spellings = passes(value) ? spellingsOf(valueType, value, written?.texts[index]) : [];
      return spellings.map((json): Constant => [json, written?.descriptions?.[index]]);
    });
  };
  const wholes = allowed(choices.values, type);
  if (!choices.items) return anyOf(enumOf(wholes));
  const items = allowed(choices.items, itemTypeOf(type)!);
  const known = new Set(items.map(([item]) => JSON.stringify(item)));
  const isCovered = (value: unknown): boolean =>
    Array.isArray(value) && value.every((item) => known.has(JSON.stringify(item)));
  return anyOf([
    {type: 'array', items: anyOf(enumOf(items))},
    ...enumOf(wholes.filter(([value]) => !isCovered(value)).map(([value]) => [value])),
  ]);
}

/** JSON Schema patterns have no flags, and are read as with `u`. */
function patternOf(validate: unknown): string | undefined {
  if (!isRegExp(validate) || /[imsy]/.test(validate.flags)) return undefined;
  try {
    return new RegExp(validate.source, 'u').source;
  } catch {
    return undefined;
  }
}

/** Changes each part that a pattern or a range applies to: the value, or the items of a list. */
function mapLeaves(schema: JsonSchema, change: (part: JsonSchema) => JsonSchema): JsonSchema {
  const {anyOf: branches, items} = schema as {anyOf?: JsonSchema[]; items?: JsonSchema};
  if (branches) return {...schema, anyOf: branches.map((branch) => mapLeaves(branch, change))};
  return items ? {...schema, items: mapLeaves(items, change)} : change(schema);
}

function withRange(schema: JsonSchema, {min, max}: Range): JsonSchema {
  const [least, most] = [min, max].map((bound) => (bound && tagOf(bound.value) !== 'Date' ? Number(bound.value) : NaN));
  const {
    type,
    const: only,
    minimum = -Infinity,
    maximum = Infinity,
  } = schema as Record<string, number> & {type?: unknown};
  // A bound that is missing is NaN, with which no comparison holds.
  if (only < least || only > most) return anyOf([]);
  if (type !== 'integer' && type !== 'number') return schema;
  return {...schema, ...(least > minimum && {minimum: least}), ...(most < maximum && {maximum: most})};
}

export function valueSchema(option: OptionSpec, types: TypeSchemas): JsonSchema {
  const {choices, takes, range, settings} = option;
  const schema = types.of(option.type);
  // The choices of a dotted option are for the whole, of which a file may hold a part.
  if (choices && takes !== 'flag' && settings.secret !== true && !isDotted(option))
    return {...(schema.type !== undefined && {type: schema.type}), ...choiceSchema(option, choices)};
  const pattern = patternOf(settings.validate);
  return mapLeaves(schema, (part) => {
    if (part.type === 'string' && !part.pattern && pattern !== undefined) return {...part, pattern};
    return range ? withRange(part, range) : part;
  });
}

/** An editor would put a mask into the file as the value, so a default with a secret in it is left out. */
export function jsonDefault(option: OptionSpec): unknown {
  if (!option.default || option.settings.defaultDescription !== undefined) return undefined;
  const json = jsonValue(option.type, option.default.value);
  const text = JSON.stringify(json) ?? '';
  return masked(option, text) === text ? json : undefined;
}

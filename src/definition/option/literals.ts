// The values that a definition spells out: defaults, implicit values and choices.
import type {Config, ValueDefinition} from '../../model/config';
import {isRefusal, type Refusal} from '../../model/refusal';
import {allows, isOnly, itemTypeOf} from '../../model/shape';
import type {Choices, Edition, OptionSpec} from '../../model/spec/spec';
import type {Type} from '../../model/type';
import {copy, isPlainObject, ownValue} from '../../support/plain';
import {checkValue} from '../../values/data/checker';
import {readValue} from '../../values/read';
import {isPlainInstance} from '../../values/scalars';
import {readTrusting} from '../../values/trusting';
import {writeValue} from '../../values/write';
import {definitionError} from '../error';

/** The option whose definition is being read. */
export interface Owner extends Pick<OptionSpec, 'names' | 'settings' | 'typeText' | 'type'> {
  /** How messages start: `Option 'port'`. */
  readonly title: string;
  /** Without it, errors are worded as optionator's. */
  readonly strict: boolean;
  readonly typeAliases?: Config['typeAliases'];
}

/** The type string behind the owner's, if that is an alias. */
export function aliasedText({typeText, typeAliases}: Owner): string {
  return ownValue(typeAliases ?? {}, typeText) ?? typeText;
}

function refuseLiteral(owner: Owner, what: string, literal: unknown, refusal: Refusal): never {
  throw definitionError('bad literal', owner, aliasedText(owner), what, literal, refusal);
}

function readText(type: Type, text: string): unknown {
  const value = readValue(type, text);
  return isRefusal(value) ? readTrusting(type, text, value) : value;
}

function interpret(type: Type, literal: unknown): unknown {
  if (typeof literal === 'string') return readText(type, literal);
  if (typeof literal !== 'object' && type.alternatives.some((each) => isPlainInstance(each, literal))) return literal;
  const value = checkValue(type, literal);
  if (isRefusal(value) && value.hint === 'not a bigint' && Number.isSafeInteger(literal))
    return BigInt(literal as number);
  return isRefusal(value) ? value : copy(value);
}

export function compileLiteral(owner: Owner, what: string, literal: unknown): unknown {
  const value = interpret(owner.type, literal);
  return isRefusal(value) ? refuseLiteral(owner, what, literal, value) : value;
}

export function compileDefault(owner: Owner, literal: unknown, edition: Edition): {value: unknown} | undefined {
  if (literal === undefined) return undefined;
  if (edition === 2) return {value: compileLiteral(owner, 'default', literal)};
  if (literal === null || literal === false || literal === '') return undefined;
  const value = interpret(owner.type, literal);
  if (!isRefusal(value)) return {value};
  if (!owner.strict && typeof literal !== 'string') {
    // optionator ignores a falsy default, and takes any default at all for a String.
    if (!literal) return undefined;
    if (isOnly(owner.type, 'String')) return {value: copy(literal)};
  }
  return refuseLiteral(owner, 'default', literal, value);
}

/** A number is the value itself, also where its digits alone could not be entered, as for a `Duration`. */
function textOfChoice(type: Type, choice: unknown): string {
  const text = String(choice);
  const isUntypable = typeof choice === 'number' && allows(type, 'custom') && isRefusal(readValue(type, text));
  return (isUntypable && writeValue(type, choice)) || text;
}

export function compileChoices(owner: Owner, choices: NonNullable<ValueDefinition['enum']>): Choices {
  const described = isPlainObject(choices);
  const written = described ? Object.keys(choices) : Array.from(choices as ArrayLike<unknown>);
  const itemType = itemTypeOf(owner.type);
  const texts = written.map((choice) => textOfChoice(itemType ?? owner.type, choice));
  const values: unknown[] = [];
  const items: unknown[] = [];
  for (const text of texts) {
    const value = readText(owner.type, text);
    const item = itemType ? readText(itemType, text) : value;
    if (isRefusal(value) && isRefusal(item)) refuseLiteral(owner, 'enum', text, value);
    if (!isRefusal(value)) values.push(value);
    if (!isRefusal(item)) items.push(item);
  }
  const known = new Set(values);
  // Under `String | Int`, the text of 5 is not the number.
  for (const choice of written) {
    if (typeof choice !== 'string' && !known.has(choice) && !isRefusal(interpret(owner.type, choice)))
      values.push(choice);
  }
  return {
    texts,
    descriptions: described ? Object.values(choices).map((text) => text ?? '') : undefined,
    values,
    items: itemType && items,
  };
}

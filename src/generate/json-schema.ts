import {compileProgram} from '../definition/program';
import type {Config} from '../model/config';
import {allows} from '../model/shape';
import type {Choices, CommandSpec, OptionSpec} from '../model/spec';
import {equal, isPlainObject, isRegExp, tagOf} from '../support/plain';
import {refuseMismatch} from '../values/validators/index';
import {anyOf, TypeSchemas, type JsonSchema} from './type-schema';

/** A value as a config file spells it; `undefined` if JSON cannot. */
function toJson(value: unknown): unknown {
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

function enumOf(values: readonly unknown[], {descriptions, texts}: Choices): JsonSchema[] {
  const spelled = values.map(toJson);
  const unique = spelled.filter(
    (value, index) => value !== undefined && spelled.findIndex((other) => equal(other, value)) === index,
  );
  if (!unique.length) return [];
  if (!descriptions || unique.length !== texts.length) return [{enum: unique}];
  // Editors show each constant's description as they complete it.
  return [{enum: unique, anyOf: unique.map((value, index) => ({const: value, description: descriptions[index]}))}];
}

function choiceSchema(choices: Choices): JsonSchema {
  const {items, values} = choices;
  if (!items) return anyOf(enumOf(values, choices));
  const isCovered = (value: unknown): boolean =>
    Array.isArray(value) && value.every((item) => items.some((each) => equal(each, item)));
  const wholeLists = values.filter((value) => !isCovered(value));
  return anyOf([
    {type: 'array', items: anyOf(enumOf(items, choices))},
    ...enumOf(wholeLists, {...choices, descriptions: undefined}),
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

/** Puts the pattern on each text that `validate` would see: the value, or the items of a list. */
function matching(schema: JsonSchema, pattern: string): JsonSchema {
  const {type, anyOf: branches, items} = schema as {type?: string; anyOf?: JsonSchema[]; items?: JsonSchema};
  if (type === 'string' && !schema.pattern) return {...schema, pattern};
  if (branches) return {...schema, anyOf: branches.map((branch) => matching(branch, pattern))};
  return items ? {...schema, items: matching(items, pattern)} : schema;
}

function valueSchema({type, choices, takes, settings: {validate}}: OptionSpec, types: TypeSchemas): JsonSchema {
  const schema = types.of(type);
  if (!choices || takes === 'flag') {
    const pattern = patternOf(validate);
    return pattern === undefined ? schema : matching(schema, pattern);
  }
  const passes = (value: unknown): boolean => !(isRegExp(validate) && refuseMismatch(validate, value));
  const allowed = {...choices, values: choices.values.filter(passes), items: choices.items?.filter(passes)};
  return {...(schema.type !== undefined && {type: schema.type}), ...choiceSchema(allowed)};
}

function optionSchema(option: OptionSpec, types: TypeSchemas): JsonSchema {
  const {description, longDescription, deprecated, defaultDescription} = option.settings;
  const preset = option.default && defaultDescription === undefined ? toJson(option.default.value) : undefined;
  const text = description ?? longDescription;
  return {
    ...(text && {description: text}),
    ...valueSchema(option, types),
    ...(preset !== undefined && {default: preset}),
    ...(deprecated && {deprecated: true}),
  };
}

function sectionSchema(command: CommandSpec, types: TypeSchemas): JsonSchema {
  const properties = new Map<string, JsonSchema>(command.parent ? [] : [['$schema', {type: 'string'}]]);
  for (const option of command.options) {
    for (const key of new Set([option.key, option.name])) properties.set(key, optionSchema(option, types));
  }
  for (const child of command.commands) {
    const [name] = child.names;
    const namesake = command.options.find(({key, name: optionName}) => key === name || optionName === name);
    if (namesake && allows(namesake.type, 'fields')) continue;
    properties.set(name, anyOf([...(namesake ? [properties.get(name)!] : []), sectionSchema(child, types)]));
  }
  const {description} = command.definition;
  return {
    ...(description && {description}),
    type: 'object',
    properties: Object.fromEntries(properties),
    additionalProperties: command.allowUnknown === true,
  };
}

/** The JSON Schema, draft 2020-12, of the program's config file. */
export function toJsonSchema(config: Config): JsonSchema {
  const types = new TypeSchemas();
  const top = sectionSchema(compileProgram(config, false), types);
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    ...(config.name && {title: config.name}),
    ...top,
    ...(Object.keys(types.definitions).length && {$defs: types.definitions}),
  };
}

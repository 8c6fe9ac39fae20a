// The JSON Schema of a config file: its keys and sections.
import {compileProgram} from '../definition/program';
import {declaredFields} from '../layers/dotted/fields';
import type {Config} from '../model/config';
import type {JsonSchema} from '../model/description';
import {allows, fieldsOf} from '../model/shape';
import {commandsIn, isShared, profilesKeyOf, valuesIn} from '../model/spec/commands';
import {isDotted, mayBeInConfigFile, type CommandSpec, type OptionSpec} from '../model/spec/spec';
import type {Type} from '../model/type';
import {equal, isPlainObject} from '../support/plain';
import {withoutColor} from './text';
import {anyOf, TypeSchemas} from './type-schema';
import {jsonDefault, valueSchema} from './value-schema';

const NULL = {type: 'null'};
const PAIRS = {type: 'array', items: {type: 'string', pattern: '[=:]'}};

const REFERENCE = {type: 'string', pattern: '\\$\\{'};
const BASES = {
  description: 'Files or packages whose settings lie below these',
  anyOf: [{type: 'string'}, {type: 'array', items: {type: 'string'}}],
};

const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** Where the type has no `null`, a config file may still say `null`, which leaves the key unset. */
function orUnset(schema: JsonSchema, type: Type): JsonSchema {
  if (allows(type, 'Null') || allows(type, '*')) return schema;
  if (schema.$ref || schema.not) return anyOf([schema, NULL]);
  // Each of these keywords would refuse it. The others apply only to values of their own type.
  const {type: typeName, enum: constants, anyOf: branches} = schema as {type?: string; enum?: []; anyOf?: []};
  return {
    ...schema,
    ...(typeName && {type: [typeName, 'null']}),
    ...(constants && {enum: [...constants, null]}),
    ...(branches && {anyOf: [...branches, NULL]}),
  };
}

/** Under `expand`, text with a variable in it may stand for the value, or for any part of it. */
function orReference(schema: JsonSchema): JsonSchema {
  const inner = (part: unknown): unknown => (isPlainObject(part) ? orReference(part) : part);
  const {anyOf: branches, items, prefixItems, properties, additionalProperties, description, ...rest} = schema;
  const parts = {
    anyOf: (branches as unknown[])?.map(inner),
    items: inner(items),
    prefixItems: (prefixItems as unknown[])?.map(inner),
    properties: properties && Object.fromEntries(Object.entries(properties).map(([key, each]) => [key, inner(each)])),
    additionalProperties: inner(additionalProperties),
  };
  return JSON.parse(JSON.stringify({description, anyOf: [{...rest, ...parts}, REFERENCE]}));
}

function optionSchema(option: OptionSpec, types: TypeSchemas, {config}: CommandSpec): JsonSchema {
  const {description, longDescription, deprecated} = option.settings;
  const preset = jsonDefault(option);
  const text = description ?? longDescription;
  const {description: expected, ...ofType} = valueSchema(option, types);
  const otherForms = [...(option.addsTrue ? [{const: true}] : []), ...(option.takesPairs ? [PAIRS] : [])];
  const value = otherForms.length ? anyOf([ofType, ...otherForms]) : ofType;
  const about = text && expected ? `${text} (${expected})` : text || (expected as string | undefined);
  return {
    ...(about && {description: withoutColor(about)}),
    ...(config.configFile?.expand ? orReference(orUnset(value, option.type)) : orUnset(value, option.type)),
    ...(preset !== undefined && {default: preset}),
    ...(deprecated && {deprecated: true}),
  };
}

/**
 * Patterns for the keys such as `label.team`, which lead through a field that the type does not name.
 * @param stem The pattern of the key so far.
 * @param isOpen The stem has such a field in it already.
 * @param isTop The stem is the option's name alone.
 */
function openKeys(stem: string, type: Type, types: TypeSchemas, isOpen = false, isTop = true): [string, JsonSchema][] {
  const object = fieldsOf(type);
  const own: [string, JsonSchema][] = isOpen ? [[`^${stem}$`, orUnset(types.of(type), type)]] : [];
  const hasAnyDepth = object ? type.recursive && !isTop : allows(type, '*');
  if (hasAnyDepth) return [...own, [`^${stem}\\..`, {}]];
  if (!object) return own;
  const named = [...object.fields].flatMap(([key, field]) =>
    openKeys(`${stem}\\.${escapeRegExp(key)}`, field, types, isOpen, false),
  );
  if (!object.rest) return [...own, ...named];
  const notNamed = object.fields.size
    ? `(?!(?:${[...object.fields.keys()].map(escapeRegExp).join('|')})(?:\\.|$))`
    : '';
  // Where the value has no fields, a further dot is part of the key.
  const step = fieldsOf(object.rest) || allows(object.rest, '*') ? '[^.]+' : '[^.].*';
  return [...own, ...named, ...openKeys(`${stem}\\.${notNamed}${step}`, object.rest, types, true, false)];
}

/** The shared options of the commands below, which may stand in this section too. */
function sharedBelow(command: CommandSpec): OptionSpec[] {
  const below = commandsIn(command).flatMap(valuesIn);
  return [...new Set(below)].filter((each) => isShared(command, each) && mayBeInConfigFile(each));
}

/** An option that no file may set is left out. Where unknown keys pass, it is listed with a schema that nothing fits. */
function sectionSchema(command: CommandSpec, types: TypeSchemas): JsonSchema {
  const allowsUnknown = command.allowUnknown === true || command.config.configFile?.unknownKeys === 'warn';
  const own = valuesIn(command).filter((each) => !each.positional || mayBeInConfigFile(each));
  const shared = sharedBelow(command).filter((each) => !own.includes(each));
  const dotted = [...own, ...shared].filter(isDotted);
  const options = [...own, ...shared, ...dotted.flatMap((option) => declaredFields(option))];
  const keys = new Set(options.map(({key}) => key));
  const properties = new Map<string, JsonSchema>(command.parent ? [] : [['$schema', {type: 'string'}]]);
  if (!command.parent && command.config.configFile?.extends) properties.set('extends', BASES);
  for (const option of options) {
    if (!mayBeInConfigFile(option) && !allowsUnknown) continue;
    const {former} = option.spellings;
    // One option's key wins over another's name.
    for (const key of [option.key, ...[option.name, ...former].filter((name) => !keys.has(name))]) {
      const schema = mayBeInConfigFile(option) ? optionSchema(option, types, command) : anyOf([]);
      if (former.includes(key)) schema.deprecated = true;
      // Commands may give one shared name different types.
      const other = shared.includes(option) && properties.get(key);
      properties.set(key, other && !equal(other, schema) ? anyOf([other, schema]) : schema);
    }
  }
  for (const child of command.commands) {
    const section = sectionSchema(child, types);
    for (const name of [child.names[0], ...child.spellings.former]) {
      const namesake = command.options.find(({key, name: optionName}) => key === name || optionName === name);
      if (namesake && allows(namesake.type, 'fields')) continue;
      const asOption = properties.get(name);
      const asSection = name === child.names[0] ? section : {...section, deprecated: true};
      properties.set(name, asOption ? anyOf([asOption, asSection]) : asSection);
    }
  }
  const patterns = dotted.flatMap((option) =>
    [...new Set([option.key, option.name, ...option.formerNames])]
      .map(escapeRegExp)
      .flatMap((stem): [string, JsonSchema][] => {
        if (mayBeInConfigFile(option)) return openKeys(stem, option.type, types);
        return allowsUnknown ? [[`^${stem}\\.`, anyOf([])]] : [];
      }),
  );
  const {description} = command.definition;
  return {
    ...(description && {description: withoutColor(description)}),
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(patterns.length && {patternProperties: Object.fromEntries(patterns)}),
    additionalProperties: allowsUnknown,
  };
}

/**
 * The JSON Schema, draft 2020-12, of the program's config file.
 * @example writeFileSync('schema.json', JSON.stringify(toJsonSchema(config)));
 */
export function toJsonSchema(config: Config): JsonSchema {
  const types = new TypeSchemas();
  const root = compileProgram(config);
  const top = sectionSchema(root, types);
  const key = profilesKeyOf(root);
  if (key) {
    const description = 'Named sets of settings, of which the chosen one wins over the rest';
    top.properties = {...top.properties!, [key]: {description, type: 'object', additionalProperties: {...top}}};
  }
  return types.withDefinitions({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    ...(config.name && {title: config.name}),
    ...top,
  });
}

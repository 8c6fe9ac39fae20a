// The JSON Schema of a config file: its keys and sections.
import {compileProgram} from '../definition/program';
import {declaredFields} from '../layers/dotted/fields';
import type {Config} from '../model/config';
import {allows, fieldsOf} from '../model/shape';
import {isDotted, type CommandSpec} from '../model/spec/spec';
import type {Type} from '../model/type';
import {optionSchema} from './option-schema';
import {withoutColor} from './text';
import {anyOf, TypeSchemas, type JsonSchema} from './type-schema';

const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/**
 * Patterns for the keys such as `label.team`, which lead through a field that the type does not name.
 * @param isOpen The stem has such a field in it already.
 */
function openKeys(stem: string, type: Type, types: TypeSchemas, isOpen = false, isTop = true): [string, JsonSchema][] {
  const object = fieldsOf(type);
  const own: [string, JsonSchema][] = isOpen ? [[`^${stem}$`, types.of(type)]] : [];
  if (object ? type.recursive && !isTop : allows(type, '*')) return [...own, [`^${stem}\\..`, {}]];
  if (!object) return own;
  const named = [...object.fields].flatMap(([key, field]) =>
    openKeys(`${stem}\\.${literally(key)}`, field, types, isOpen, false),
  );
  if (!object.rest) return [...own, ...named];
  const others = object.fields.size ? `(?!(?:${[...object.fields.keys()].map(literally).join('|')})(?:\\.|$))` : '';
  // Where the value has no fields, a further dot is part of the key.
  const step = fieldsOf(object.rest) || allows(object.rest, '*') ? '[^.]+' : '[^.].*';
  return [...own, ...named, ...openKeys(`${stem}\\.${others}${step}`, object.rest, types, true, false)];
}

function sectionSchema(command: CommandSpec, types: TypeSchemas): JsonSchema {
  const dotted = command.options.filter(isDotted);
  const options = [...command.options, ...dotted.flatMap((option) => declaredFields(option))];
  const keys = new Set(options.map(({key}) => key));
  const properties = new Map<string, JsonSchema>(command.parent ? [] : [['$schema', {type: 'string'}]]);
  for (const option of options) {
    // One option's key wins over another's name.
    for (const key of keys.has(option.name) ? [option.key] : [option.key, option.name])
      properties.set(key, optionSchema(option, types));
  }
  for (const child of command.commands) {
    const [name] = child.names;
    const namesake = command.options.find(({key, name: optionName}) => key === name || optionName === name);
    if (namesake && allows(namesake.type, 'fields')) continue;
    properties.set(name, anyOf([...(namesake ? [properties.get(name)!] : []), sectionSchema(child, types)]));
  }
  const patterns = dotted.flatMap(({key, name, type}) =>
    [...new Set([key, name])].flatMap((stem) => openKeys(literally(stem), type, types)),
  );
  const {description} = command.definition;
  return {
    ...(description && {description: withoutColor(description)}),
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(patterns.length && {patternProperties: Object.fromEntries(patterns)}),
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

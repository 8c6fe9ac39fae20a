// A type becomes the JSON Schema of its values in a config file.
import type {JsonSchema} from '../model/description';
import {isStructure, leastLengthOf, mayBeAbsent} from '../model/shape';
import type {Alternative, Structure, Tuple, Type} from '../model/type';
import {copy} from '../support/plain';
import {withoutColor} from './text';

const SCALARS: Record<string, JsonSchema | undefined> = {
  '*': {},
  String: {type: 'string'},
  Int: {type: 'integer'},
  Number: {type: 'number'},
  Float: {type: 'number'},
  Boolean: {type: 'boolean'},
  Null: {type: 'null'},
  // `format: 'date'` would make validators that lack it refuse the whole schema.
  Date: {
    type: 'string',
    pattern:
      '^\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])([T ]([01]\\d|2[0-3]):[0-5]\\d(:[0-5]\\d(\\.\\d+)?)?(Z|[+-]([01]\\d|2[0-3]):[0-5]\\d)?)?$',
  },
  RegExp: {type: 'string', minLength: 1},
};

/** With no schemas, nothing fits. */
export function anyOf(schemas: JsonSchema[]): JsonSchema {
  if (schemas.length < 2) return schemas[0] ?? {not: {}};
  return {anyOf: schemas};
}

export class TypeSchemas {
  /** For `$defs`: the types that contain themselves. */
  private readonly definitions: Record<string, JsonSchema> = {};
  private readonly names = new Map<Type, string>();

  of(type: Type): JsonSchema {
    if (!type.recursive) return this.union(type);
    let name = this.names.get(type);
    if (name === undefined) {
      this.names.set(type, (name = `type${this.names.size + 1}`));
      this.definitions[name] = this.union(type);
    }
    return {$ref: `#/$defs/${name}`};
  }

  /** The schema, with the `$defs` that it refers to. */
  withDefinitions(schema: JsonSchema): JsonSchema {
    return this.names.size ? {...schema, $defs: this.definitions} : schema;
  }

  private union({alternatives}: Type): JsonSchema {
    return anyOf(alternatives.map((alternative) => this.alternative(alternative)).filter((schema) => !!schema));
  }

  private alternative(alternative: Alternative): JsonSchema | undefined {
    if (isStructure(alternative)) return this.structure(alternative);
    if (alternative.kind !== 'custom') return SCALARS[alternative.kind] && {...SCALARS[alternative.kind]};
    if (alternative.readyMade) return copy(alternative.readyMade.schema);
    const {typeOf = '*', ...custom} = alternative.definition;
    const plain = typeOf === 'Array' || typeOf === 'Object' ? {type: typeOf.toLowerCase()} : SCALARS[typeOf];
    const schema = anyOf([
      ...(plain ? [plain] : []),
      ...(custom.cast && typeOf !== 'String' ? [{type: 'string'}] : []),
    ]);
    return {...(custom.expected && {description: withoutColor(custom.expected)}), ...copy(schema)};
  }

  /** One schema for each length, as strict validators refuse a tuple whose length is left open. */
  private tuple(tuple: Tuple): JsonSchema {
    const {items} = tuple;
    const least = leastLengthOf(tuple);
    const schemas = items.map((item) => this.of(item));
    const ofLength = (length: number): JsonSchema =>
      length
        ? {type: 'array', prefixItems: copy(schemas.slice(0, length)), minItems: length, items: false}
        : {type: 'array', maxItems: 0};
    return anyOf(Array.from({length: items.length - least + 1}, (_, extra) => ofLength(least + extra)));
  }

  private structure(structure: Structure): JsonSchema {
    if (structure.kind === 'list') return {type: 'array', items: this.of(structure.item)};
    if (structure.kind === 'tuple') return this.tuple(structure);
    const fields = [...structure.fields];
    const required = fields.filter(([, type]) => !mayBeAbsent(type)).map(([key]) => key);
    return {
      type: 'object',
      ...(fields.length && {properties: Object.fromEntries(fields.map(([key, type]) => [key, this.of(type)]))}),
      ...(required.length && {required}),
      additionalProperties: structure.rest ? this.of(structure.rest) : false,
    };
  }
}

import type {CustomTypes} from '../model/config';
import {
  ANY,
  ANY_FIELDS,
  ANY_LIST,
  BUILT_IN_TYPES,
  SCALAR_NAMES,
  typeOf,
  type Alternative,
  type ReadyMadeType,
  type ScalarName,
  type Structure,
  type Type,
} from '../model/type';
import {typeParser, type TypeNode} from '../support/libraries';
import {ownValue} from '../support/plain';
import {simpleType} from '../support/shortcuts';
import {READY_MADE_TYPES} from './ready-made/all';

/** Turns the type strings of one config into types. */
export class TypeResolver {
  private readonly parsed = new Map<string, TypeNode[]>();
  private readonly resolved = new Map<TypeNode[], Type>();
  /** The types that are being built. To meet one of them again shows that it contains itself. */
  private readonly unfinished = new Set<Type>();
  private readonly customTypes: CustomTypes;

  constructor(
    private readonly aliases: Readonly<Record<string, string>> = {},
    customTypes: CustomTypes = {},
  ) {
    // type-check calls `validate` without looking whether there is one.
    const complete = Object.entries(customTypes).map(([name, custom]) => [name, {validate: () => true, ...custom}]);
    this.customTypes = Object.setPrototypeOf(Object.fromEntries(complete), null);
  }

  /** Throws type-check's error for a malformed string. */
  resolve(text: string): Type {
    const nodes = this.parse(text);
    return this.resolved.get(nodes) ?? this.union(nodes);
  }

  private parse(text: string): TypeNode[] {
    let nodes = this.parsed.get(text);
    if (!nodes) this.parsed.set(text, (nodes = simpleType(text) ?? typeParser()(text)));
    return nodes;
  }

  private union(nodes: TypeNode[]): Type {
    let type = this.resolved.get(nodes);
    if (type) {
      if (this.unfinished.has(type)) type.recursive = true;
      return type;
    }
    this.resolved.set(nodes, (type = typeOf()));
    this.unfinished.add(type);
    this.expand(nodes, [], type.alternatives);
    this.unfinished.delete(type);
    return type;
  }

  /** Within its own expansion an alias means the plain name, so `{Int: 'Int | String'}` has an end. */
  private expand(nodes: TypeNode[], expanding: string[], into: Alternative[]): void {
    for (const node of nodes) {
      const name = node.type;
      if (name !== undefined && !node.structure && Object.hasOwn(this.aliases, name) && !expanding.includes(name)) {
        this.expand(this.parse(this.aliases[name]), [...expanding, name], into);
      } else {
        into.push(this.alternative(node));
      }
    }
  }

  private alternative(node: TypeNode): Alternative {
    const name = node.type ?? '';
    const custom = this.customTypes[name];
    if (!custom) return this.builtIn(node);
    const readAs = custom.cast ? undefined : typeOf(this.builtIn({type: custom.typeOf ?? 'String'}));
    return {kind: 'custom', name, definition: custom, customTypes: this.customTypes, readAs};
  }

  private builtIn(node: TypeNode): Alternative {
    const name = node.type ?? '';
    if (name === '' || name === 'Array' || name === 'Object') return this.structure(node);
    if (name === '*' || (SCALAR_NAMES as readonly string[]).includes(name)) return {kind: name as ScalarName | '*'};
    const definition = node.structure ? undefined : ownValue<ReadyMadeType>(READY_MADE_TYPES, name);
    if (definition) return {kind: 'custom', name, definition, readyMade: definition, customTypes: this.customTypes};
    const known = BUILT_IN_TYPES.concat(...[this.aliases, this.customTypes, READY_MADE_TYPES].map(Object.keys));
    return {kind: 'unknown', name, node, known: [...new Set(known)].filter((other) => other !== name)};
  }

  private structure(node: TypeNode): Structure {
    switch (node.structure) {
      case undefined:
        return node.type === 'Array' ? ANY_LIST : ANY_FIELDS;
      case 'array':
        return {kind: 'list', item: this.union(node.of)};
      case 'tuple':
        return {kind: 'tuple', items: node.of.map((item) => this.union(item))};
      case 'fields': {
        const fields = new Map(Object.entries(node.of).map(([key, field]) => [key, this.union(field)]));
        const rest = fields.get('String') ?? (node.subset ? ANY : undefined);
        fields.delete('String');
        return {kind: 'fields', fields, rest};
      }
    }
  }
}

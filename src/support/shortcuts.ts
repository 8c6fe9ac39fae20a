// The common cases of what two dependencies do, which spares most programs loading them. A test holds them equal.
import {casing, type TypeNode} from './libraries';

const SIMPLE_TYPE = /^(?:\w+::)?(Maybe +)?(?:\[([^[\]]+)\]|(\w+(?: *\| *\w+)*))$/;

/** Names, or a list of them, perhaps with a label or `Maybe`. */
export function simpleType(text: string): TypeNode[] | undefined {
  const match = SIMPLE_TYPE.exec(text);
  if (!match) return undefined;
  const names = new Set(match[1] ? ['Undefined', 'Null'] : []);
  for (const name of match[3]?.split('|') ?? []) names.add(name.trim());
  const nodes = Array.from(names, (type): TypeNode => ({type}));
  const of = match[2] ? simpleType(match[2]) : nodes;
  if (!of || nodes.some(({type}) => type === 'Maybe' || type! in Object.prototype)) return undefined;
  return match[2] ? [...nodes, {structure: 'array', of}] : nodes;
}

export function camelize(name: string): string {
  if (name.includes('_')) return casing().camelize(name);
  const words = name.split('-');
  for (let index = 1; index < words.length; index++)
    words[index] = words[index].charAt(0).toUpperCase() + words[index].slice(1);
  return words.join('');
}

export function dasherize(name: string): string {
  return name === name.toLowerCase() ? name : casing().dasherize(name);
}

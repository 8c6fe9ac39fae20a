// A field of a dotted option acts as an option of its own.
import {allows, fieldsOf, pathKindOf, withoutMaybe} from '../../model/shape';
import {isDotted, type OptionSpec} from '../../model/spec/spec';
import {spellingsOf} from '../../model/spec/spellings';
import {fieldVariables} from '../../model/spec/variables';
import {ANY_FIELDS, typeOf, type Type} from '../../model/type';
import {MAX_DEPTH} from '../../support/limits';
import {camelize} from '../../support/shortcuts';
import {withOptionalFields} from '../../values/data/partial';

function fieldOption(owner: OptionSpec, path: readonly string[], type: Type): OptionSpec {
  const withPath = (head: string): string => [head, ...path].join('.');
  const [names, formerNames, key] = [owner.names.map(withPath), owner.formerNames.map(withPath), withPath(owner.key)];
  const present = withoutMaybe(type);
  const [only] = present.length === 1 ? present : [];
  const isText = only && (only.kind === 'String' || pathKindOf(only));
  const {secret, allowDash, allowStdin, hidden, configFile} = owner.settings;
  return {
    ...owner,
    name: names[0],
    names,
    formerNames,
    key,
    spellings: spellingsOf(names, formerNames, key),
    settings: {secret, allowDash, allowStdin, hidden, configFile},
    typeText: present.map((each) => ('name' in each ? each.name : each.kind)).join(' | '),
    type: withOptionalFields(type, true),
    takes: only?.kind === 'Boolean' ? 'flag' : 'value',
    itemType: undefined,
    takesPairs: false,
    mergedType: undefined,
    partialType: undefined,
    field: {owner, path, textType: isText ? typeOf(only) : undefined},
    default: undefined,
    transform: undefined,
    choices: undefined,
    range: undefined,
    variables: fieldVariables(owner.variables, path),
    formerVariables: fieldVariables(owner.formerVariables, path),
  };
}

/** Every field that the type names, at any depth, each object before its own fields. */
export function declaredFields(
  owner: OptionSpec,
  path: readonly string[] = [],
  type = owner.mergedType!,
): OptionSpec[] {
  if (path.length && type.recursive) return [];
  return [...(fieldsOf(type)?.fields ?? [])].flatMap(([key, field]) => [
    fieldOption(owner, [...path, key], field),
    ...declaredFields(owner, [...path, key], field),
  ]);
}

export function fieldAt(owner: OptionSpec, steps: string[]): OptionSpec | undefined {
  const path: string[] = [];
  let type = owner.mergedType!;
  while (steps.length) {
    const object = fieldsOf(type) ?? (allows(type, '*') ? ANY_FIELDS : undefined);
    const step = steps.shift()!;
    let key = [step, camelize(step)].find((each) => object?.fields.has(each));
    if (key !== undefined) type = object!.fields.get(key)!;
    else if (!object?.rest || !step) return undefined;
    else {
      type = object.rest;
      // Where the value has no fields, a further dot is part of the key: `--label.com.example.team`.
      key = fieldsOf(type) || allows(type, '*') ? step : [step, ...steps.splice(0)].join('.');
    }
    if (path.push(key) > MAX_DEPTH || key === '__proto__') return undefined;
  }
  return fieldOption(owner, path, type);
}

/** @param find Gives the option for the part of the name before its first dot. */
export function fieldNamed(name: string, find: (head: string) => OptionSpec | undefined): OptionSpec | undefined {
  const [head, ...steps] = name.split('.');
  const owner = steps.length ? find(head) : undefined;
  return owner && isDotted(owner) ? fieldAt(owner, steps) : undefined;
}

import {fieldsOf, mayBeAbsent} from '../../model/shape';
import {typeOf, type Type} from '../../model/type';

/** An object type in which each field may be left out, down through the objects in it. */
export function withOptionalFields(type: Type, isNested = false): Type {
  const object = fieldsOf(type);
  if (!object || (isNested && type.recursive)) return type;
  const optional = (field: Type): Type =>
    mayBeAbsent(field) ? field : {...field, alternatives: [...field.alternatives, {kind: 'Undefined'}]};
  const fields = new Map([...object.fields].map(([key, field]) => [key, optional(withOptionalFields(field, true))]));
  const partial = {...object, fields, rest: object.rest && withOptionalFields(object.rest, true)};
  return typeOf(...type.alternatives.map((each) => (each === object ? partial : each)));
}

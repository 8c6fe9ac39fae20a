import {DefinitionError} from '../../errors/definition-error';
import {isRefusal} from '../../model/refusal';
import type {Bound, OptionSpec, Range} from '../../model/spec/spec';
import {typeOf, type Alternative, type Type} from '../../model/type';
import {asText, copy, tagOf} from '../../support/plain';
import {isBelow, readyMadeText, refuseRange, scaleOf, type Ordered} from '../../values/range';
import {readValue} from '../../values/read';
import {explain} from '../../wording/refusals';
import {explainMasked} from '../../wording/definitions/messages';

function scaleFor(alternative: Alternative): ReturnType<typeof scaleOf> {
  if (alternative.kind === 'custom') return scaleOf(alternative.definition.typeOf);
  return scaleOf(alternative.kind === 'Int' || alternative.kind === 'Float' ? 'Number' : alternative.kind);
}

/** The alternatives that have an order, in the type itself or as items of its lists. */
function orderedPart(type: Type): Type {
  const ordered = typeOf();
  const seen = new Set([type]);
  for (const {alternatives} of seen) {
    for (const alternative of alternatives) {
      if (alternative.kind === 'list') seen.add(alternative.item);
      else if (scaleFor(alternative)) ordered.alternatives.push(alternative);
    }
  }
  return ordered;
}

function compileBound(subject: string, type: Type, written: unknown): Bound | undefined {
  if (written == null) return undefined;
  const value = typeof written === 'string' ? readValue(type, written) : copy(written);
  if (isRefusal(value)) {
    const {problem, hint} = explain(value);
    throw new DefinitionError(`${subject} ${problem}${hint ? ` (${hint})` : ''}.`);
  }
  const scale = scaleOf(tagOf(value));
  if (!type.alternatives.some((each) => scaleFor(each) === scale) || Number.isNaN(Number(value))) {
    const wanted = scaleFor(type.alternatives[0]) === 'date' ? 'a Date' : 'a number';
    throw new DefinitionError(`${subject} must be ${wanted}, or text as it would be typed, not ${asText(written)}.`);
  }
  const plain = scale === 'date' ? (value as Date).toJSON().replace('T00:00:00.000Z', '') : String(value);
  return {value: value as Ordered, text: typeof written === 'string' ? written : (readyMadeText(type, value) ?? plain)};
}

/** Gives nothing for a type that has no order. */
export function compileRange(option: OptionSpec, title: string, strict: boolean): Range | undefined {
  const type = orderedPart(option.type);
  if (!type.alternatives.length) return undefined;
  const min = compileBound(`${title}: min`, type, option.settings.min);
  const max = compileBound(`${title}: max`, type, option.settings.max);
  if (min && max && isBelow(max.value, min.value)) {
    throw new DefinitionError(`${title}: min (${min.text}) is greater than max (${max.text}).`);
  }
  const range = {type, min, max};
  if (!strict) return range;
  for (const [what, value] of Object.entries({default: option.default?.value, 'implicit value': option.implicit})) {
    const outside = refuseRange(range, value);
    if (outside) throw new DefinitionError(`${title}: the ${what} ${explainMasked(option, value, outside).problem}.`);
  }
  return range;
}

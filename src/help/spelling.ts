// An option's names and values as they are typed, for every layout.
import type {PositionalDefinition} from '../model/config';
import {isRequired, type OptionSpec} from '../model/spec/spec';
import type {Type} from '../model/type';
import {asText} from '../support/plain';
import {dashed, isOneCharacter} from '../text/phrases';
import {writeValue} from '../values/write';

export function shortFirst(names: readonly string[]): string[] {
  return [...names.filter(isOneCharacter), ...names.filter((each) => !isOneCharacter(each))].map(dashed);
}

/** @param written A value, or text as it would be typed. */
export function literalText(type: Type, written: unknown): string {
  return typeof written === 'string' ? written : (writeValue(type, written) ?? asText(written));
}

/** `[-- <paths>...]`, if the positional has `afterDashes`. */
export function dashesUsage(positional: OptionSpec): string | undefined {
  if (!(positional.settings as PositionalDefinition).afterDashes) return undefined;
  const text = `-- <${positional.name}>${positional.takes === 'words' ? '...' : ''}`;
  return isRequired(positional) ? text : `[${text}]`;
}

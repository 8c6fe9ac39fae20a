// An option's names and values as they are entered, for every layout.
import type {PositionalDefinition} from '../model/config';
import {isRequired, type OptionSpec} from '../model/spec/spec';
import type {Type} from '../model/type';
import {asText} from '../support/plain';
import {dashed, isOneCharacter} from '../text/phrases';
import {writeValue} from '../values/write';

export function shortFirst(names: readonly string[]): string[] {
  return [...names.filter(isOneCharacter), ...names.filter((each) => !isOneCharacter(each))].map(dashed);
}

/** @param written A value, or text as it would be entered. */
export function literalText(type: Type, written: unknown): string {
  return typeof written === 'string' ? written : (writeValue(type, written) ?? asText(written));
}

/** The author's name for the value, if there is one. A loose config may hold anything under that key. */
export function ownPlaceholder({settings: {placeholder}}: OptionSpec): string | undefined {
  return typeof placeholder === 'string' && placeholder ? placeholder.replace(/^<([^<>]+)>$/, '$1') : undefined;
}

export const positionalName = (positional: OptionSpec): string => ownPlaceholder(positional) ?? positional.name;

/** `[-- <paths>...]`, if the positional has `afterDashes`. */
export function dashesUsage(positional: OptionSpec): string | undefined {
  if (!(positional.settings as PositionalDefinition).afterDashes) return undefined;
  const text = `-- <${positionalName(positional)}>${positional.takes === 'words' ? '...' : ''}`;
  return isRequired(positional) ? text : `[${text}]`;
}

// What `strict` refuses. Published optionator programs have all of these slips, so it is off in the factory.
import type {HeadingDefinition} from '../model/config';
import {findWithin} from '../model/shape';
import type {OptionSpec} from '../model/spec/spec';
import type {Type} from '../model/type';
import {typeParser} from '../support/libraries';
import {isPlainObject} from '../support/plain';
import {simpleType} from '../support/shortcuts';
import {parseColor} from '../text/color';
import {refuseChoice} from '../values/choices';
import type {CompileContext} from './context';
import {definitionError} from './error';
import {checkKeys} from './keys';
import {aliasedText, type Owner} from './option/literals';

export function checkHeading(heading: HeadingDefinition, context: CompileContext): void {
  const title = `Heading '${heading.heading}'`;
  checkKeys(title, 'heading', heading, context);
  for (const color of [heading.color, heading.backgroundColor]) {
    if (color !== undefined && !parseColor(color)) throw definitionError('unknown color', title, color);
  }
}

/** type-check stops at the first complete type. Between two kinds of bracket, whatever follows it is an error. */
function hasTrailingText(typeText: string): boolean {
  if (simpleType(typeText)) return false;
  try {
    typeParser()(`{key: [${typeText}]}`);
    return false;
  } catch {
    return true;
  }
}

/** Most options share their type with others. */
const soundTypes = new WeakSet<Type>();

/** A name that is written as in help: `--port`, `port <n>`, `p,port` or `[files...]`. */
function spelledOutName({name, names, formerNames, positional, edition}: OptionSpec): string | undefined {
  // Released programs have an alias with its dash, which does no harm beside a name that works.
  if (edition === 1) return !positional && /^-+[^-]|.[\s<[]/.test(name) ? name : undefined;
  return names.concat(formerNames).find((each) => (positional ? /^[<[]|\.\.|\?$/ : /^-+[^-]|.[\s<[,|=]/).test(each));
}

export function checkOptionStrictly(option: OptionSpec, owner: Owner): void {
  const {title, type, typeText} = owner;
  const spelledOut = spelledOutName(option);
  if (spelledOut) throw definitionError('spelled-out name', title, spelledOut);
  if (option.edition === 2 && Array.isArray(option.settings.enum) && option.settings.enum.some(isPlainObject))
    throw definitionError('object as choice', title);
  if (!soundTypes.has(type)) {
    const unknown = findWithin(type, ({kind}) => kind === 'unknown');
    if (unknown?.kind === 'unknown') throw definitionError('unknown type', title, unknown, typeText);
    if (hasTrailingText(aliasedText(owner))) throw definitionError('trailing text', title, typeText);
    soundTypes.add(type);
  }
  const {choices, default: preset, empty} = option;
  const outside = choices && preset && empty === undefined && refuseChoice(choices, preset.value);
  if (outside) throw definitionError('bad default', title, option, outside);
}

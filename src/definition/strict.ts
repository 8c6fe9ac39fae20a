// What `strict` refuses. Published optionator programs have all of these slips, so it is off in the factory.
import {DefinitionError} from '../errors/definition-error';
import {near} from '../text/suggest';
import {typeParser} from '../support/libraries';
import {parseColor} from '../text/color';
import {didYouMean} from '../text/phrases';
import {findWithin} from '../values/shape';
import {unknownNameHint} from '../values/refusals';
import type {Type} from '../values/type';
import {refuseChoice} from '../values/validate';
import type {HeadingDefinition} from '../model/config';
import {aliasedText, type Owner} from './literals';
import {NO_SETTINGS} from './settings';
import type {OptionSpec} from '../model/spec';

const SCOPE_KEYS = 'description options positionals commands commandRequired mutuallyExclusive prepend append';

const KEYS = {
  config: `${SCOPE_KEYS} defaults typeAliases customTypes positionalAnywhere envPrefix allowUnknown strict helpStyle stdout concatRepeatedArrays mergeRepeatedObjects name version configFile argFiles completion`,
  command: `${SCOPE_KEYS} command alias hidden`,
  option: Object.keys(NO_SETTINGS).join(' '),
  positional: 'name type default defaultDescription enum required validate description complete',
  heading: 'heading color backgroundColor hidden',
  helpStyle: 'aliasSeparator typeSeparator descriptionSeparator initialIndent secondaryIndent maxPadFactor',
  configFile: 'option search loaders',
};

const keySets: Partial<Record<keyof typeof KEYS, Set<string>>> = {};

export function refuseName(title: string, what: string, name: string, known: Iterable<string>): never {
  const suggestion = didYouMean(near(name, known).map((other) => `'${other}'`));
  throw new DefinitionError(`${title}: ${what} '${name}'${suggestion ? `; ${suggestion}` : '.'}`);
}

export function checkKeys(title: string, kind: keyof typeof KEYS, definition: object | undefined): void {
  const known = (keySets[kind] ??= new Set(KEYS[kind].split(' ')));
  for (const key in definition) if (!known.has(key)) refuseName(title, 'unknown key', key, known);
}

export function checkHeading(heading: HeadingDefinition): void {
  const title = `Heading '${heading.heading}'`;
  checkKeys(title, 'heading', heading);
  for (const color of [heading.color, heading.backgroundColor]) {
    if (color !== undefined && !parseColor(color)) throw new DefinitionError(`${title}: unknown color '${color}'.`);
  }
}

/** type-check stops at the first complete type. Between two kinds of bracket, whatever follows it is an error. */
function hasTrailingText(typeText: string): boolean {
  try {
    typeParser()(`{key: [${typeText}]}`);
    return false;
  } catch {
    return true;
  }
}

/** Most options share their type with others. */
const soundTypes = new WeakSet<Type>();

export function checkOptionStrictly(option: OptionSpec, owner: Owner): void {
  const {title, type, typeText} = owner;
  if (!soundTypes.has(type)) {
    const unknown = findWithin(type, ({kind}) => kind === 'unknown');
    if (unknown?.kind === 'unknown') throw new DefinitionError(`${title}: ${unknownNameHint(unknown)}`);
    if (hasTrailingText(aliasedText(owner)))
      throw new DefinitionError(`${title}: the type '${typeText}' has text after its end.`);
    soundTypes.add(type);
  }
  const outside = option.choices && option.default && refuseChoice(option.choices, option.default.value);
  if (outside) throw new DefinitionError(`${title}: the default ${outside.problem()}.`);
  const {complete} = option.settings;
  if (typeof complete === 'string' && complete !== 'file' && complete !== 'directory') {
    refuseName(title, 'unknown kind of completion', complete, ['file', 'directory']);
  }
}

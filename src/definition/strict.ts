// What `strict` refuses. Published optionator programs have all of these slips, so it is off in the factory.
import type {Config, HeadingDefinition} from '../model/config';
import {findWithin} from '../model/shape';
import type {OptionSpec} from '../model/spec/spec';
import type {Type} from '../model/type';
import {typeParser} from '../support/libraries';
import {simpleType} from '../support/shortcuts';
import {parseColor} from '../text/color';
import {refuseChoice} from '../values/choices';
import {definitionError} from './error';
import {aliasedText, type Owner} from './option/literals';
import {NO_SETTINGS} from './option/settings';

const SCOPE_KEYS =
  'description options positionals commands commandRequired mutuallyExclusive prepend append defaultCommand attachedValues positionalAnywhere allowUnknown action before';

const KEYS = {
  config: `${SCOPE_KEYS} defaults typeAliases customTypes envPrefix strict helpStyle stdout concatRepeatedArrays mergeRepeatedObjects name version configFile argFiles completion builtIns`,
  command: `${SCOPE_KEYS} command alias hidden load`,
  option: Object.keys(NO_SETTINGS).join(' '),
  positional:
    'name type default defaultDescription enum required validate description complete min max key afterDashes secret',
  heading: 'heading color backgroundColor hidden',
  helpStyle: 'aliasSeparator typeSeparator descriptionSeparator initialIndent secondaryIndent maxPadFactor',
  configFile: 'option search user loaders',
  builtIns: 'help version completion showConfig',
  builtIn: 'alias description hidden',
};

const keySets: Partial<Record<keyof typeof KEYS, Set<string>>> = {};

export function throwUnknownName(title: string, what: string, name: string, known: Iterable<string>): never {
  throw definitionError('no such name', title, what, name, known);
}

export function checkKeys(title: string, kind: keyof typeof KEYS, definition: object | undefined): void {
  const known = (keySets[kind] ??= new Set(KEYS[kind].split(' ')));
  for (const key in definition) if (!known.has(key)) throwUnknownName(title, 'unknown key', key, known);
  const allowUnknown = (definition as Config | undefined)?.allowUnknown;
  if (typeof allowUnknown === 'string' && allowUnknown !== 'positional')
    throwUnknownName(title, 'allowUnknown cannot be', allowUnknown, ['positional']);
}

export function checkConfig(config: Config): void {
  checkKeys('Config', 'config', config);
  checkKeys('defaults', 'option', config.defaults);
  for (const key of ['helpStyle', 'configFile', 'builtIns'] as const) checkKeys(key, key, config[key]);
  for (const [name, setting] of Object.entries(config.builtIns ?? {}))
    checkKeys(`builtIns.${name}`, 'builtIn', setting as object);
}

export function checkHeading(heading: HeadingDefinition): void {
  const title = `Heading '${heading.heading}'`;
  checkKeys(title, 'heading', heading);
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

export function checkOptionStrictly(option: OptionSpec, owner: Owner): void {
  const {title, type, typeText} = owner;
  const spelledOut = !option.positional && option.names.find((name) => /^-+[^-]|.[\s<[]/.test(name));
  if (spelledOut) throw definitionError('spelled-out name', title, spelledOut);
  if (!soundTypes.has(type)) {
    const unknown = findWithin(type, ({kind}) => kind === 'unknown');
    if (unknown?.kind === 'unknown') throw definitionError('unknown type', title, unknown);
    if (hasTrailingText(aliasedText(owner))) throw definitionError('trailing text', title, typeText);
    soundTypes.add(type);
  }
  const outside = option.choices && option.default && refuseChoice(option.choices, option.default.value);
  if (outside) throw definitionError('bad default', title, option, outside);
  const {complete, secret} = option.settings;
  if (secret != null && typeof secret !== 'boolean') throw definitionError('bad secret', title);
  if (typeof complete === 'string' && complete !== 'file' && complete !== 'directory') {
    throwUnknownName(title, 'unknown kind of completion', complete, ['file', 'directory']);
  }
}

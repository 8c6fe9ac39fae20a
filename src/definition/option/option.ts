import {runSync} from '../../errors/run-sync';
import type {OptionDefinition, OptionSettings, PositionalDefinition, ProfileSettings} from '../../model/config';
import {fieldsOf, itemTypeOf} from '../../model/shape';
import {isSchema, type BuiltIn, type OptionSpec, type Transform} from '../../model/spec/spec';
import {spellingsOf} from '../../model/spec/spellings';
import {formerVariablesOf, variablesOf} from '../../model/spec/variables';
import type {Type} from '../../model/type';
import {copy, isRegExp, toArray} from '../../support/plain';
import {camelize} from '../../support/shortcuts';
import {isOfType} from '../../values/data/checker';
import {withOptionalFields} from '../../values/data/partial';
import {runValidator} from '../../values/validators/validate';
import type {CompileContext, Mode} from '../context';
import {definitionError} from '../error';
import {checkProfileOption} from '../files';
import {checkKeys, checkKeysFit} from '../keys';
import {compileDependency} from '../rules';
import {checkOptionStrictly} from '../strict';
import {compileChoices, compileDefault, compileLiteral} from './literals';
import {compileRange} from './range';
import {settingsOf} from './settings';
import {emptyValueOf, wayOfTaking, itemTypeForWords} from './taking';

const POSITIONAL_DEFAULTS: OptionSettings = {type: 'String', multi: true, boolean: false};

const NONE: readonly string[] = [];

function namesAmong(given: string | readonly string[]): string[] {
  return toArray(given).filter((name) => name && typeof name === 'string');
}

function ownKey(key: unknown, title: string): string {
  if (typeof key === 'string' && !/^(_|_unknown|__proto__|)$/.test(key)) return key;
  throw definitionError('bad key', title, key);
}

function checkValidator(option: OptionSpec, title: string, {entry}: Mode): void {
  const {
    settings: {validate},
    default: preset,
  } = option;
  if (isRegExp(validate)) return;
  if (!isSchema(validate) && typeof validate !== 'function') {
    throw definitionError('bad validator', title);
  }
  // A schema decides the type of the result, so the default goes through it too. `main` can wait for it only later.
  if (!isSchema(validate) || !preset || entry === 'main' || (option.mergedType && !option.partialType)) return;
  const steps = runValidator(validate, copy(preset.value), option, false);
  const [refusal] = runSync(steps, entry === 'generate' ? {refusals: []} : undefined).refusals;
  if (refusal) throw definitionError('bad default', title, option, refusal);
}

/** An alias of one letter would be the key of too much else. */
function addMarkedKeys({key, spellings, variables, formerVariables}: OptionSpec, markedKeys: Set<string>): void {
  const longNames = spellings.all.filter((name) => name.length > 1);
  for (const name of [key, ...longNames, ...variables, ...formerVariables]) markedKeys.add(name);
}

function compileType(typeText: unknown, name: string, title: string, {types, strict}: CompileContext): Type {
  if (!typeText) throw definitionError('no type', name, strict);
  if (typeof typeText !== 'string') throw definitionError('type not text', title, typeText);
  try {
    return types.resolve(typeText);
  } catch (error) {
    throw definitionError('bad type', title, typeText, error, strict);
  }
}

export function compileOption(
  definition: OptionDefinition | PositionalDefinition,
  context: CompileContext,
  role?: BuiltIn | 'positional',
): OptionSpec {
  const {config, edition, strict} = context;
  const positional = role === 'positional';
  const name = String(positional ? (definition as PositionalDefinition).name : (definition as OptionDefinition).option);
  const title = `${positional ? 'Positional' : 'Option'} '${name}'`;
  checkKeys(title, positional ? 'positional' : 'option', definition, context);
  const settings = settingsOf(definition, positional ? POSITIONAL_DEFAULTS : context.defaults);
  const typeText = settings.type!;
  let type = compileType(typeText, name, title, context);
  const dotted = settings.dotted === true && !!fieldsOf(type);
  const takesPairs = settings.repeatable === true && !!fieldsOf(type);
  const addsFields = edition === 2 && !dotted && !takesPairs && !!fieldsOf(type)?.fields.size;
  const mergedType = dotted || takesPairs || addsFields ? type : undefined;
  if (dotted) type = withOptionalFields(type);
  const aliases = settings.aliases ?? settings.alias;
  const names = aliases ? [name, ...namesAmong(aliases)] : [name];
  const formerNames = settings.formerly && !positional ? namesAmong(settings.formerly) : NONE;
  const owner = {title, names, settings, typeText, type, typeAliases: config.typeAliases, strict};
  const takes = wayOfTaking(owner, edition);
  const repeats = settings.concatRepeatedArrays;
  if (repeats && typeof repeats !== 'boolean' && repeats.length !== 1 && repeats.length !== 2) {
    throw definitionError('bad repeats');
  }
  const repeatable = takesPairs || (settings.repeatable === true && !!itemTypeOf(type));
  const preset = compileDefault(owner, settings.default, edition);
  const addsTrue = takes === 'implicit' && settings.implicit === true && !dotted && !isOfType(type, true);
  const key = definition.key === undefined ? camelize(name) : ownKey(definition.key, title);
  const spellings = spellingsOf(names, formerNames, key);
  const option: OptionSpec = {
    name,
    names,
    formerNames,
    key,
    spellings,
    positional,
    settings,
    typeText,
    type,
    takes,
    itemType: itemTypeForWords(takes, settings, type),
    concatenates: takes === 'words' || repeatable || !!(Array.isArray(repeats) ? repeats[0] : repeats),
    takesPairs,
    mergedType,
    partialType: addsFields ? withOptionalFields(type) : undefined,
    field: undefined,
    default: preset,
    empty: edition === 2 ? emptyValueOf(takes, type, preset) : undefined,
    implicit: takes === 'implicit' ? addsTrue || compileLiteral(owner, 'implicit', settings.implicit) : undefined,
    addsTrue,
    transform:
      edition === 2 && typeof settings.transform === 'function' ? (settings.transform as Transform) : undefined,
    choices: settings.enum ? compileChoices(owner, settings.enum) : undefined,
    range: undefined,
    variables: positional && !settings.env ? NONE : variablesOf(name, settings.env, config),
    formerVariables: formerNames.length ? formerVariablesOf(formerNames, settings.env, config) : NONE,
    markedKeys: context.markedKeys,
    choosesProfile:
      edition === 2 && !positional && spellings.all.includes((config.profiles as ProfileSettings)?.option),
    edition,
    builtIn: positional ? undefined : role,
  };
  if (settings.secret === true) addMarkedKeys(option, context.markedKeys);
  if ((settings.min ?? settings.max) != null) option.range = compileRange(option, title, strict);
  if (option.choosesProfile) checkProfileOption(option);
  if (strict) checkKeysFit(title, definition, option);
  if (settings.validate != null) checkValidator(option, title, context.mode);
  if (strict) checkOptionStrictly(option, owner);
  // Its names are resolved once all options are known, but a malformed tree is reported in its turn.
  if (Array.isArray(settings.dependsOn)) compileDependency(option, {byName: new Map(), strict: false});
  if (name === 'NUM' && aliases) throw definitionError('aliased number');
  return option;
}

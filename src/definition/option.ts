import {DefinitionError} from '../errors/definition-error';
import {withoutWaiting} from '../errors/no-waiting';
import type {Config, OptionDefinition, OptionSettings, PositionalDefinition} from '../model/config';
import {isOnly, itemTypeOf} from '../model/shape';
import {ranges} from '../values/range/door';
import {isSchema, type Action, type OptionSpec} from '../model/spec';
import {ANY_LIST, type Type} from '../model/type';
import {casing} from '../support/libraries';
import {copy, isRegExp, toArray} from '../support/plain';
import {messageOf} from '../text/printable';
import type {TypeResolver} from '../types/resolver';
import {validators} from '../values/validators/door';
import {wording} from '../wording/door';
import {compileChoices, compileDefault, compileLiteral, type Owner} from './literals';
import {compileDependency} from './rules';
import {settingsOf} from './settings';
import {checkKeys, checkOptionStrictly} from './strict';

/** What all the options of one config share. */
export interface Context {
  readonly config: Config;
  readonly strict: boolean;
  readonly types: TypeResolver;
  readonly defaults: OptionSettings;
}

const POSITIONAL_DEFAULTS: OptionSettings = {type: 'String', multi: true, boolean: false};

function wayOfTaking(
  settings: OptionSettings,
  written: OptionSettings,
  {title, type, typeText}: Owner,
): OptionSpec['takes'] {
  // From `defaults`, these two apply only where they fit.
  if (settings.count === true) {
    if (isOnly(type, 'Int')) return 'count';
    if (written.count) throw new DefinitionError(`${title}: count needs the type Int, not ${typeText}.`);
  }
  if (settings.multi === true) {
    if (itemTypeOf(type)) return 'words';
    if (written.multi) throw new DefinitionError(`${title}: multi needs a list type, such as [${typeText}].`);
  }
  if (settings.implicit !== undefined) return 'implicit';
  return (settings.boolean ?? typeText === 'Boolean') ? 'flag' : 'value';
}

function variableOf(name: string, env: string | true, {envPrefix}: Config): string {
  if (typeof env === 'string') return env;
  const stem = casing().dasherize(name).replace(/\W+/g, '_').replace(/_$/, '').toUpperCase();
  return envPrefix ? `${envPrefix.replace(/_$/, '')}_${stem}` : stem;
}

function checkValidator({name, settings: {validate}, default: preset}: OptionSpec, title: string): void {
  if (isRegExp(validate)) return;
  if (!isSchema(validate) && typeof validate !== 'function') {
    throw new DefinitionError(`${title}: validate must be a RegExp, a function or a Standard Schema.`);
  }
  // A schema decides the type of the result, so the default goes through it too.
  if (!isSchema(validate) || !preset) return;
  const [refusal] = withoutWaiting(validators().runValidator(validate, copy(preset.value), name, false)).refusals;
  if (refusal) throw new DefinitionError(`${title}: the default ${wording().explain(refusal).problem}`);
}

function wordTypeOf(takes: OptionSpec['takes'], repeats: readonly unknown[], type: Type): Type | undefined {
  const onePerFlag = repeats[0] && (repeats[1] as {oneValuePerFlag?: boolean} | undefined)?.oneValuePerFlag;
  // optionator leaves the untyped `Array` out of this.
  return takes === 'words' || (onePerFlag && !type.alternatives.includes(ANY_LIST)) ? itemTypeOf(type) : undefined;
}

export function compileOption(
  definition: OptionDefinition | PositionalDefinition,
  context: Context,
  role?: Action | 'positional',
): OptionSpec {
  const {config, strict, types} = context;
  const positional = role === 'positional';
  const name = String(positional ? (definition as PositionalDefinition).name : (definition as OptionDefinition).option);
  const title = `${positional ? 'Positional' : 'Option'} '${name}'`;
  if (strict) checkKeys(title, positional ? 'positional' : 'option', definition);
  const settings = settingsOf(definition, positional ? POSITIONAL_DEFAULTS : context.defaults);
  const typeText = settings.type;
  if (!typeText) throw new DefinitionError(`No type defined for option '${name}'.`);

  let type: Type;
  try {
    type = types.resolve(typeText);
  } catch (error) {
    const hint = strict ? wording().listTypeHint(typeText) : '';
    throw new DefinitionError(`${title}: Error parsing type '${typeText}': ${messageOf(error)}${hint}`);
  }
  const owner = {title, typeText, type, aliases: config.typeAliases};
  const takes = wayOfTaking(settings, definition, owner);
  const aliases = settings.aliases ?? settings.alias;
  const repeats = settings.concatRepeatedArrays;
  if (repeats && typeof repeats !== 'boolean' && repeats.length !== 1 && repeats.length !== 2) {
    throw new DefinitionError('Invalid setting for concatRepeatedArrays');
  }
  const env = settings.env ?? !!config.envPrefix;
  const option: OptionSpec = {
    name,
    names: aliases
      ? [name].concat(aliases).filter((each, index) => !index || (each && typeof each === 'string'))
      : [name],
    key: casing().camelize(name),
    positional,
    settings,
    typeText,
    type,
    takes,
    wordType: takes === 'words' || Array.isArray(repeats) ? wordTypeOf(takes, toArray(repeats), type) : undefined,
    concatenates: takes === 'words' || !!(Array.isArray(repeats) ? repeats[0] : repeats),
    default: settings.default === undefined ? undefined : compileDefault(owner, settings.default, strict),
    implicit: takes === 'implicit' ? compileLiteral(owner, 'implicit', settings.implicit) : undefined,
    choices: settings.enum ? compileChoices(owner, settings.enum) : undefined,
    range: undefined,
    variable: env && !positional ? variableOf(name, env, config) : undefined,
    action: positional ? undefined : role,
  };
  if ((settings.min ?? settings.max) != null) option.range = ranges().compileRange(option, definition, title, strict);
  if (settings.validate != null) checkValidator(option, title);
  if (strict) checkOptionStrictly(option, owner);
  // Its names are resolved once all options are known, but a malformed tree is reported in its turn.
  if (Array.isArray(settings.dependsOn)) compileDependency(option, {byName: new Map(), strict: false});
  if (name === 'NUM' && aliases) throw new DefinitionError("-NUM option can't have aliases.");
  return option;
}

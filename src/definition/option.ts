import {DefinitionError} from '../errors/definition-error';
import {camelize, dasherize} from '../libraries';
import {messageOf} from '../text/printable';
import {copy, own, tagOf, toArray} from '../values/plain';
import {Refusal} from '../values/refusal';
import {isOnly, itemTypeOf} from '../values/shape';
import {ANY_LIST, type Type, type TypeResolver} from '../values/type';
import {isSchema, runValidator} from '../values/validate';
import type {Config, OptionDefinition, OptionSettings, PositionalDefinition} from './config';
import {compileChoices, compileDefault, compileLiteral, type Owner} from './literals';
import {compileDependency} from './rules';
import {NO_SETTINGS} from './settings';
import type {Action, OptionSpec} from './spec';
import {checkKeys, checkOptionStrictly} from './strict';

/** What all the options of one config share. */
export interface Context {
  readonly config: Config;
  readonly strict: boolean;
  readonly types: TypeResolver;
  readonly defaults: OptionSettings;
}

function ownerOf({config, types}: Context, title: string, typeText: string): Owner {
  try {
    const type = types.resolve(typeText);
    return {title, typeText, type, aliasedText: own(config.typeAliases ?? {}, typeText) ?? typeText};
  } catch (error) {
    throw new DefinitionError(`${title}: Error parsing type '${typeText}': ${messageOf(error)}`);
  }
}

function withDefaults(definition: OptionDefinition, defaults: OptionSettings): OptionSettings {
  // Objects of one shape are far quicker to read, at start-up too.
  const settings: Record<string, unknown> = {...NO_SETTINGS};
  // `for…in`, since a definition may inherit from a shared one.
  for (const key in definition) settings[key] = definition[key as keyof OptionDefinition];
  for (const key in defaults) settings[key] ??= defaults[key as keyof OptionSettings];
  return settings;
}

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

function variableOf(name: string, {env}: OptionSettings, {envPrefix}: Config): string | undefined {
  if (typeof env === 'string' && env) return env;
  if (env === false || (!envPrefix && env !== true)) return undefined;
  const stem = dasherize(name).replace(/\W+/g, '_').replace(/_$/, '').toUpperCase();
  return envPrefix ? `${envPrefix.replace(/_$/, '')}_${stem}` : stem;
}

function checkValidator({name, settings: {validate}, default: preset}: OptionSpec, title: string): void {
  if (validate == null || tagOf(validate) === 'RegExp') return;
  if (!isSchema(validate) && typeof validate !== 'function') {
    throw new DefinitionError(`${title}: validate must be a RegExp, a function or a Standard Schema.`);
  }
  // A schema decides the type of the result, so the default goes through it too.
  const output = isSchema(validate) && preset ? runValidator(validate, copy(preset.value), name) : undefined;
  if (output instanceof Refusal) throw new DefinitionError(`${title}: the default ${output.problem()}`);
}

function finish(
  context: Context,
  owner: Owner,
  spec: Omit<OptionSpec, 'key' | 'type' | 'typeText' | 'default' | 'implicit' | 'choices'>,
): OptionSpec {
  const {name, settings} = spec;
  const option: OptionSpec = {
    name,
    names: spec.names,
    key: camelize(name),
    positional: spec.positional,
    settings,
    typeText: owner.typeText,
    type: owner.type,
    takes: spec.takes,
    wordType: spec.wordType,
    concatenates: spec.concatenates,
    default: compileDefault(owner, settings.default, context.strict),
    implicit: spec.takes === 'implicit' ? compileLiteral(owner, 'implicit', settings.implicit) : undefined,
    choices: settings.enum ? compileChoices(owner, settings.enum) : undefined,
    variable: spec.variable,
    action: spec.action,
  };
  checkValidator(option, owner.title);
  if (context.strict) checkOptionStrictly(option, owner);
  return option;
}

function takesOneValuePerFlag([concatenates, how]: readonly unknown[], type: Type): boolean {
  // optionator leaves the untyped `Array` out of this.
  return (
    !!concatenates && !!(how as {oneValuePerFlag?: boolean})?.oneValuePerFlag && !type.alternatives.includes(ANY_LIST)
  );
}

export function compileOption(definition: OptionDefinition, context: Context, action?: Action): OptionSpec {
  const name = String(definition.option);
  const title = `Option '${name}'`;
  if (context.strict) checkKeys(title, 'option', definition);
  const settings = withDefaults(definition, context.defaults);
  if (!settings.type) throw new DefinitionError(`No type defined for option '${name}'.`);
  const owner = ownerOf(context, title, settings.type);
  const takes = wayOfTaking(settings, definition, owner);
  const repeats = toArray(settings.concatRepeatedArrays);
  const aliases = toArray(settings.aliases ?? settings.alias).filter((alias) => typeof alias === 'string' && alias);
  const option = finish(context, owner, {
    name,
    names: [name, ...aliases],
    positional: false,
    settings,
    takes,
    wordType: takes === 'words' || takesOneValuePerFlag(repeats, owner.type) ? itemTypeOf(owner.type) : undefined,
    concatenates: takes === 'words' || !!repeats[0],
    variable: variableOf(name, settings, context.config),
    action,
  });
  // Its names are resolved once all options are known, but a malformed tree is reported in its turn.
  if (settings.dependsOn) compileDependency(option, {byName: new Map(), strict: false});
  if (name === 'NUM' && (settings.alias || settings.aliases))
    throw new DefinitionError("-NUM option can't have aliases.");
  return option;
}

export function compilePositional(definition: PositionalDefinition, context: Context): OptionSpec {
  const {name} = definition;
  const title = `Positional '${name}'`;
  if (context.strict) checkKeys(title, 'positional', definition);
  const owner = ownerOf(context, title, definition.type ?? 'String');
  const wordType = itemTypeOf(owner.type);
  return finish(context, owner, {
    name,
    names: [name],
    positional: true,
    settings: {...definition},
    takes: wordType ? 'words' : 'value',
    wordType,
    concatenates: true,
    variable: undefined,
    action: undefined,
  });
}

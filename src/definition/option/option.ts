import {runSync} from '../../errors/run-sync';
import type {OptionDefinition, OptionSettings, PositionalDefinition} from '../../model/config';
import {fieldsOf} from '../../model/shape';
import {isSchema, type BuiltIn, type OptionSpec} from '../../model/spec/spec';
import {variableOf} from '../../model/spec/variables';
import type {Type} from '../../model/type';
import {copy, isRegExp} from '../../support/plain';
import {camelize} from '../../support/shortcuts';
import {partialType} from '../../values/data/partial';
import {runValidator} from '../../values/validators/validate';
import type {CompileContext, Mode} from '../context';
import {definitionError} from '../error';
import {compileDependency} from '../rules';
import {checkKeys, checkOptionStrictly} from '../strict';
import {compileChoices, compileDefault, compileLiteral} from './literals';
import {compileRange} from './range';
import {settingsOf} from './settings';
import {misfitOf, wayOfTaking, wordTypeOf} from './taking';

const POSITIONAL_DEFAULTS: OptionSettings = {type: 'String', multi: true, boolean: false};

function ownKey(key: unknown, title: string): string {
  if (typeof key === 'string' && !/^(_|_unknown|__proto__|)$/.test(key)) return key;
  throw definitionError('bad key', title, key);
}

function checkValidator(option: OptionSpec, title: string, {entry}: Mode): void {
  const {
    name,
    settings: {validate},
    default: preset,
  } = option;
  if (isRegExp(validate)) return;
  if (!isSchema(validate) && typeof validate !== 'function') {
    throw definitionError('bad validator', title);
  }
  // A schema decides the type of the result, so the default goes through it too. `main` can wait for it only later.
  if (!isSchema(validate) || !preset || entry === 'main' || option.wholeType) return;
  const [refusal] = runSync(runValidator(validate, copy(preset.value), name, false)).refusals;
  if (refusal) throw definitionError('bad default', title, option, refusal, '');
}

export function compileOption(
  definition: OptionDefinition | PositionalDefinition,
  context: CompileContext,
  role?: BuiltIn | 'positional',
): OptionSpec {
  const {config, strict, types} = context;
  const positional = role === 'positional';
  const name = String(positional ? (definition as PositionalDefinition).name : (definition as OptionDefinition).option);
  const title = `${positional ? 'Positional' : 'Option'} '${name}'`;
  if (strict) checkKeys(title, positional ? 'positional' : 'option', definition);
  const settings = settingsOf(definition, positional ? POSITIONAL_DEFAULTS : context.defaults);
  const typeText = settings.type;
  if (!typeText) throw definitionError('no type', name);

  let type: Type;
  try {
    type = types.resolve(typeText);
  } catch (error) {
    throw definitionError('bad type', title, typeText, error, strict);
  }
  const dotted = settings.dotted === true && !!fieldsOf(type);
  const wholeType = dotted || (settings.repeatable === true && fieldsOf(type)) ? type : undefined;
  if (dotted) type = partialType(type);
  const owner = {title, typeText, type, aliases: config.typeAliases, secret: settings.secret === true};
  const takes = wayOfTaking(settings, owner);
  const aliases = settings.aliases ?? settings.alias;
  const repeats = settings.concatRepeatedArrays;
  if (repeats && typeof repeats !== 'boolean' && repeats.length !== 1 && repeats.length !== 2) {
    throw definitionError('bad repeats');
  }
  const repeatable = settings.repeatable === true;
  const env = settings.env ?? !!config.envPrefix;
  const option: OptionSpec = {
    name,
    names: aliases
      ? [name].concat(aliases).filter((each, index) => !index || (each && typeof each === 'string'))
      : [name],
    key: definition.key === undefined ? camelize(name) : ownKey(definition.key, title),
    positional,
    settings,
    typeText,
    type,
    takes,
    wordType: wordTypeOf(takes, settings, type),
    concatenates: takes === 'words' || repeatable || !!(Array.isArray(repeats) ? repeats[0] : repeats),
    takesPairs: repeatable && !!wholeType,
    wholeType,
    field: undefined,
    default: settings.default === undefined ? undefined : compileDefault(owner, settings.default, strict),
    implicit: takes === 'implicit' ? compileLiteral(owner, 'implicit', settings.implicit) : undefined,
    choices: settings.enum ? compileChoices(owner, settings.enum) : undefined,
    range: undefined,
    variable: env && !positional ? variableOf(name, env, config) : undefined,
    builtIn: positional ? undefined : role,
  };
  if ((settings.min ?? settings.max) != null) option.range = compileRange(option, definition, title, strict);
  const misfit = misfitOf(definition, option);
  if (misfit) throw definitionError('misfit', title, misfit, typeText);
  if (settings.validate != null) checkValidator(option, title, context.mode);
  if (strict) checkOptionStrictly(option, owner);
  // Its names are resolved once all options are known, but a malformed tree is reported in its turn.
  if (Array.isArray(settings.dependsOn)) compileDependency(option, {byName: new Map(), strict: false});
  if (name === 'NUM' && aliases) throw definitionError('aliased number');
  return option;
}

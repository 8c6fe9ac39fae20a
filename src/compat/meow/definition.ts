// Options → the declared flags. The author's mistakes are refused here.
import {DefinitionError} from '../../errors/definition-error';
import {toArray} from '../../support/plain';
import type {AnyFlag, AnyFlags, FlagType, Options} from './api';
import {identity, kebabCase, longForm, ticked} from './names';

export type Settings = Options<AnyFlags>;

export interface Declared extends Pick<AnyFlag, 'shortFlag' | 'isMultiple' | 'isRequired'> {
  readonly key: string;
  readonly type: FlagType | undefined;
  /** The key and the aliases. */
  readonly longNames: readonly string[];
  readonly choices: readonly unknown[] | undefined;
  readonly fallback: unknown;
}

export interface Spec {
  readonly flags: readonly Declared[];
  find(name: string): Declared | undefined;
}

function checkFlags(entries: [string, AnyFlag][]): void {
  const faults: string[] = [];
  const refuse = (message: string, keys: string[]): void => {
    if (keys.length) faults.push(`${message} Invalid flags: ${ticked(keys)}`);
  };
  const where = (test: (flag: AnyFlag) => boolean): string[] =>
    entries.filter(([, flag]) => test(flag)).map(([key]) => longForm(key));
  const defaultIsNoChoice = ({choices, default: value}: AnyFlag): boolean =>
    Array.isArray(choices) && toArray<unknown>(value).some((item) => !choices.includes(item));
  const dashedKeys = entries.map(([key]) => key).filter((key) => key.includes('-'));
  refuse("Flag keys may not contain '-'.", dashedKeys);
  refuse(
    'The option `choices` must be an array.',
    where(({choices}) => choices !== undefined && !Array.isArray(choices)),
  );
  refuse('Each value of the option `default` must exist within the option `choices`.', where(defaultIsNoChoice));
  if (faults.length) throw new DefinitionError(faults.join('\n'));
}

function checkCommands(commands: unknown): void {
  const refuse = (rule: string): never => {
    throw new DefinitionError(`The \`commands\` option must ${rule}.`);
  };
  if (!Array.isArray(commands)) return refuse('be an array of strings');
  if (!commands.length) refuse('contain at least one command');
  if (!commands.every((name) => typeof name === 'string' && /^[^\s-]\S*$/.test(name)))
    refuse('be an array of non-empty strings without whitespace that do not start with `-`');
}

function fallbackOf(key: string, flag: AnyFlag, settings: Settings): unknown {
  let value: unknown = flag.default;
  const sample = toArray(value)[0];
  if (flag.type && sample !== undefined && typeof sample !== flag.type)
    throw new DefinitionError(`Expected "${key}" default value to be of type "${flag.type}", got "${typeof sample}"`);
  if (flag.type === 'boolean' && !Object.hasOwn(flag, 'default'))
    value = 'booleanDefault' in settings ? settings.booleanDefault : false;
  return flag.isMultiple ? [...toArray(value)] : value;
}

export function define(settings: Settings): Spec {
  const entries = Object.entries(settings.flags ?? {}).filter(([key]) => key !== '--');
  checkFlags(entries);
  if (settings.commands !== undefined) checkCommands(settings.commands);
  const byName = new Map<string, Declared>();
  const flags = entries.map(([key, flag]): Declared => {
    const {type, choices, isMultiple, isRequired, shortFlag = flag.alias} = flag;
    const longNames = [key, ...toArray(flag.aliases)];
    return {
      key,
      type,
      choices,
      isMultiple,
      isRequired,
      shortFlag,
      longNames,
      fallback: fallbackOf(key, flag, settings),
    };
  });
  if (settings.allowUnknownFlags === false) {
    const automatic = {help: settings.autoHelp, version: settings.autoVersion};
    for (const [key, isOn] of Object.entries(automatic)) {
      if (isOn !== false && !flags.some((flag) => flag.longNames.includes(key)))
        flags.push({key, type: 'boolean', longNames: [key], choices: undefined, fallback: undefined});
    }
  }
  for (const flag of flags) {
    for (const name of [...flag.longNames, ...toArray(flag.shortFlag)]) {
      byName.set(identity(name), flag);
      if (name.length > 1) byName.set(identity(kebabCase(name)), flag);
    }
  }
  return {flags, find: (name) => byName.get(identity(name))};
}

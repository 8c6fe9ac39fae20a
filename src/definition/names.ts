// The names and result keys of a command's options: its own, its parents', and those that `run` adds.
import type {CommandSpec, OptionSpec} from '../model/spec/spec';
import {toArray} from '../support/plain';
import type {CompileContext} from './context';
import {definitionError} from './error';
import {compileOption} from './option/option';

export function register<T>(byName: Map<string, T>, names: readonly string[], value: T, what: string): void {
  for (let index = 0; index < names.length; index++) {
    const name = names[index];
    if (byName.has(name)) throw definitionError('name twice', what, name);
    byName.set(name, value);
  }
}

/** For each of the parent's options whose result key the command has taken, the option that took it. */
export function replacements(
  parent: CommandSpec,
  own: readonly OptionSpec[],
  strict: boolean,
): Map<OptionSpec, OptionSpec> {
  const byKey = new Map(own.map((option) => [option.key, option]));
  const replaced = new Map<OptionSpec, OptionSpec>();
  for (const option of parent.options) {
    const other = byKey.get(option.key);
    // Without `strict`, `dry-run` and `dryRun` are two options that happen to share a key.
    if (other && (strict || other.name === option.name || other.settings.key || option.settings.key))
      replaced.set(option, other);
  }
  return replaced;
}

export function checkResultKeys(values: readonly OptionSpec[], {config, strict}: CompileContext): void {
  const owners = new Map<string, OptionSpec>();
  for (const value of values) {
    const other = owners.get(value.key);
    if (other && (strict || value.positional || value.settings.key || other.settings.key)) {
      throw definitionError('key twice', other, value);
    }
    if (config.commands && value.key === 'command') {
      throw definitionError('key of commands', value.name);
    }
    owners.set(value.key, value);
  }
}

/** Each keeps only the names that the command's own options have left free. */
export function addBuiltIns(byName: Map<string, OptionSpec>, {mode, types, markedKeys}: CompileContext): OptionSpec[] {
  return (mode.builtIns ?? []).flatMap(([builtIn, definition]) => {
    const [option, ...alias] = [definition.option, ...toArray(definition.alias)].filter((name) => !byName.has(name));
    if (option === undefined) return [];
    const spec = compileOption(
      {...definition, option, alias},
      {types, mode, markedKeys, config: {}, edition: 1, defaults: {}, strict: false},
      builtIn,
    );
    register(byName, spec.names, spec, 'Option');
    return [spec];
  });
}

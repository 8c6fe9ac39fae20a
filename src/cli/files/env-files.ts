// Finding a program's env files, and joining their variables with the real ones.
import {environmentOf} from '../../host/start';
import type {Environment} from '../../model/context';
import type {VariableSet} from '../../model/input';
import {isStopped, type Stopped} from '../../model/problems/problem';
import {variableText} from '../../model/spec/variables';
import {toArray} from '../../support/plain';
import type {Steps} from '../../support/steps';
import {parseEnvFile} from './env-syntax';
import type {Files, FoundFile} from './files';

/** The weakest first. As for config files, the search takes place if the option's default names no file that is there. */
function filesToRead(files: Files): FoundFile[] {
  const {cwd, env} = files.directories;
  const named = files.named('envFile', [{env}]);
  if (named) return named;
  const present = (all: FoundFile[]): FoundFile[] => all.filter((each) => files.isPresent(each, cwd));
  const defaults = present(files.defaults('envFile'));
  const search = toArray(files.input.command.config.envFile!.search).filter(Boolean);
  return defaults.length ? defaults : present(search.map((name) => files.at(name))).reverse();
}

/** The strongest first. */
export function* readEnvFiles(files: Files): Steps<VariableSet[]> {
  const found: (VariableSet | Stopped)[] = [];
  for (const each of filesToRead(files)) {
    const text = yield* files.read(each, 'envFile');
    found.unshift(isStopped(text) ? text : parseEnvFile(text, each.name, files.input.layer.findings));
  }
  return files.readable(found);
}

/** @param sets The strongest first. */
export function joinVariables(sets: readonly VariableSet[]): Environment {
  const joined = new Map<string, string | undefined>();
  for (const {env} of sets.toReversed())
    for (const name of Object.keys(env)) if (!joined.has(name) || variableText(env, name)) joined.set(name, env[name]);
  return environmentOf(Object.fromEntries(joined));
}

// How the process was started.
import type {Environment} from '../model/context';
import {threads} from './builtins';

declare const Deno: {permissions: {querySync(query: {name: 'env'; variable?: string}): {state: string}}} | undefined;

const RUNTIME = /^(?:(?:\w:)?[\\/](?:.*[\\/])?)?(?:node|nodejs|bun|deno)(?:\.exe)?$/;

export interface Invocation {
  /** The program's own file, if it has one. */
  readonly script: string | undefined;
  readonly words: string[];
}

const isElectron = (): boolean => !!process.versions.electron && !process.env.ELECTRON_RUN_AS_NODE;

export const isPackagedElectron = (): boolean => isElectron() && !(process as {defaultApp?: true}).defaultApp;

/** Whether the code came from `node -e` or `-p`. `node -` has `_eval` too, and a worker inherits the flags. */
const isEvaluated = (): boolean =>
  (process as {_eval?: string})._eval !== undefined &&
  process.argv[0] === process.execPath &&
  process.execArgv.some((flag) => /^(-p?e|-p|--eval|--print)(=|$)/.test(flag)) &&
  threads().isMainThread;

/** Unlike Node, Electron leaves its own flags in `argv`, before the app's path: `electron --inspect=9229 .`. */
function electronAppIndex(argv: readonly string[]): number {
  const isApp = (word: string, index: number): boolean =>
    index > 0 && (word.startsWith('--app=') || (word[0] !== '-' && !/^(-r|--require)$/.test(argv[index - 1])));
  return Math.max(argv.findIndex(isApp), 1);
}

/** Splits `process.argv`, or a changed copy of it, into the script and the words after it. */
function splitOwnArgv(argv: readonly string[]): Invocation {
  if (isEvaluated() || isPackagedElectron()) return {script: undefined, words: argv.slice(1)};
  const index = isElectron() ? electronAppIndex(argv) : 1;
  return {script: argv[index]?.replace(/^--app=/, ''), words: argv.slice(index + 1)};
}

/** @param argv As `process.argv`. If it does not start with the path of a runtime, it is the arguments alone. */
export function invocationOf(argv: readonly string[] = process.argv): Invocation {
  const [runtime, second] = process.argv;
  if (argv[0] === runtime && argv[1] === second) return splitOwnArgv(argv);
  if (argv[0] === runtime || RUNTIME.test(argv[0])) return {script: argv[1], words: argv.slice(2)};
  return {script: splitOwnArgv(process.argv).script, words: [...argv]};
}

/** On Windows `process.env` ignores the case of names, but a copy of it does not. */
function ignoringCase(env: Environment): Environment {
  const keyFor = (name: string | symbol): string | symbol =>
    (typeof name === 'string' &&
      !(name in env) &&
      Object.keys(env).find((key) => key.toUpperCase() === name.toUpperCase())) ||
    name;
  return new Proxy(env, {get: (_, name) => Reflect.get(env, keyFor(name)), has: (_, name) => keyFor(name) in env});
}

/** Deno asks or throws when a variable is read without permission. Here such a variable is unset. */
export function environmentOf(env: Environment = process.env): Environment {
  if (env !== process.env) return process.platform === 'win32' ? ignoringCase(env) : env;
  if (typeof Deno === 'undefined') return env;
  const mayRead = (variable?: string): boolean =>
    Deno.permissions.querySync({name: 'env', variable}).state === 'granted';
  const get = (_: unknown, name: string | symbol): string | undefined =>
    typeof name === 'string' && (/^(NO|FORCE)_COLOR$/.test(name) || mayRead(name)) ? env[name] : undefined;
  return mayRead() ? env : new Proxy<Environment>({}, {get});
}

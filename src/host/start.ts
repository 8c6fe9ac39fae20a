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

export const isPackagedElectron = (): boolean =>
  !!process.versions.electron && !(process as {defaultApp?: true}).defaultApp && !process.env.ELECTRON_RUN_AS_NODE;

/** `node -` has `_eval` too, and a worker inherits the flags, but both have a script's place in `argv`. */
const isEvaluated = (): boolean =>
  (process as {_eval?: string})._eval !== undefined &&
  process.argv[0] === process.execPath &&
  process.execArgv.some((flag) => /^(-p?e|-p|--eval|--print)(=|$)/.test(flag)) &&
  threads().isMainThread;

/** @param argv As `process.argv`. If it does not start with the path of a runtime, it is the arguments alone. */
export function invocationOf(argv: readonly string[] = process.argv): Invocation {
  const [runtime, second] = process.argv;
  const script = isEvaluated() || isPackagedElectron() ? undefined : second;
  if (argv[0] === runtime && argv[1] === second) return {script, words: argv.slice(script === undefined ? 1 : 2)};
  const isWhole = argv[0] === runtime || RUNTIME.test(argv[0]);
  return isWhole ? {script: argv[1], words: argv.slice(2)} : {script, words: [...argv]};
}

/** Deno asks or throws when a variable is read without permission. Here such a variable is unset. */
export function environmentOf(env: Environment = process.env): Environment {
  if (typeof Deno === 'undefined' || env !== process.env) return env;
  const mayRead = (variable?: string): boolean =>
    Deno.permissions.querySync({name: 'env', variable}).state === 'granted';
  const get = (_: unknown, name: string | symbol): string | undefined =>
    typeof name === 'string' && (/^(NO|FORCE)_COLOR$/.test(name) || mayRead(name)) ? env[name] : undefined;
  return mayRead() ? env : new Proxy<Environment>({}, {get});
}

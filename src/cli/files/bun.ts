// Bun loads `.env` and its kin into `process.env` before a program starts. This tells their variables from the real ones.
import {fs, util} from '../../host/builtins';
import type {Environment} from '../../model/context';
import type {VariableSet} from '../../model/input';

const REFERENCE = /\\\$|\$\{(\w+)(?::-(.*?))?\}(?!\})|\$(\w+)/g;

/** On Bun, `parseEnv` is the reader that Bun itself has used, but that it leaves `$NAME` in place. */
function loadedFrom(file: string, env: Environment): VariableSet {
  const expanded = (text = ''): string =>
    text.replace(REFERENCE, (match, braced?: string, fallback?: string, bare?: string) =>
      match === '\\$' ? '$' : (env[braced ?? bare!] ?? expanded(fallback)),
    );
  try {
    const all = Object.entries(util().parseEnv(fs().statSync(file).isFile() ? fs().readFileSync(file, 'utf8') : ''));
    return {
      file,
      env: Object.fromEntries(all.flatMap(([name, text]) => (env[name] === expanded(text) ? [[name, env[name]]] : []))),
    };
  } catch {
    // Bun could not read it either.
    return {file, env: {}};
  }
}

/** On Bun: for each of its files, the strongest first, the variables that have just the value that it gives them. */
export function loadedByBun(env: Environment): VariableSet[] {
  const loadedIn = (mode: string): VariableSet[] =>
    [`.env.${mode}.local`, ...(mode === 'test' ? [] : ['.env.local']), `.env.${mode}`, '.env']
      .map((file) => loadedFrom(file, env))
      .filter((set) => Object.keys(set.env).length);
  if (process.execArgv.includes('--no-env-file')) return [];
  const usual = loadedIn('development');
  // A mode that one of the files sets has come too late to choose them.
  const name = ['BUN_ENV', 'NODE_ENV'].find((each) => env[each] && !usual.some((set) => each in set.env));
  return name && /^(?:production|test)$/.test(env[name]!) ? loadedIn(env[name]!) : usual;
}

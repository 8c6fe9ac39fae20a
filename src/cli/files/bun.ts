// Bun loads `.env` and its kin into `process.env` before a program starts. This tells their variables from the real ones.
import {fs, util} from '../../host/builtins';
import type {Environment} from '../../model/context';
import type {VariableSet} from '../../model/input';

/** The strongest first. */
function filesOfBun({BUN_ENV, NODE_ENV}: Environment): string[] {
  const mode = /^(?:production|test)$/.exec(BUN_ENV ?? NODE_ENV ?? '')?.[0] ?? 'development';
  return [`.env.${mode}.local`, ...(mode === 'test' ? [] : ['.env.local']), `.env.${mode}`, '.env'];
}

/** On Bun, `parseEnv` is the reader that Bun itself has used, but that it leaves `$NAME` in place. */
function variablesIn(file: string, env: Environment): [string, string][] {
  const expanded = (text = ''): string =>
    text.replace(/\\\$|\$\{?(\w+)(?::-([^}]*))?\}?/g, (_, name?: string, fallback = '') =>
      name ? (env[name] ?? fallback) : '$',
    );
  try {
    const text = fs().statSync(file).isFile() ? fs().readFileSync(file, 'utf8') : '';
    return Object.entries(util().parseEnv(text)).map(([name, value]) => [name, expanded(value)]);
  } catch {
    // Bun could not read it either.
    return [];
  }
}

/** On Bun: for each of its files, the variables that have just the value that it gives them. */
export function loadedByBun(env: Environment): VariableSet[] {
  const mayHaveLoaded = !process.execArgv.some((flag) => /^--(no-)?env-file/.test(flag));
  return (mayHaveLoaded && env === process.env ? filesOfBun(env) : [])
    .map((file) => ({
      file,
      env: Object.fromEntries(variablesIn(file, env).filter(([name, text]) => env[name] === text)),
    }))
    .filter((set) => Object.keys(set.env).length);
}

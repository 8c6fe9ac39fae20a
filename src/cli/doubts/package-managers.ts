// What a package manager does to an option on its way to a script.
import {masked} from '../../help/masking';
import {fullPath, type Directories} from '../../host/home';
import {INPUT, keyOrigin} from '../../model/input';
import type {Doubt} from '../../model/problems/doubts';
import {isStopped} from '../../model/problems/problem';
import type {OptionSpec} from '../../model/spec/spec';
import {dashed} from '../../text/phrases';
import {nameOfOption} from '../../words/looks';
import type {Scan} from '../../words/state';
import {statOf} from '../files/files';
import {readTextFile} from '../files/text-file';

/** npm's own settings, which are always set or are most often meant for npm. */
const ALWAYS_PASSED_ON =
  /^(?:force|yes|cache|prefix|registry|(?:user|global)config|user-agent|(?:no|https-)?proxy|cafile|loglevel|audit|fund|tag|access|scope|omit|include|before|message)$/;

/** pnpm and Yarn hand the `--` that npm needs on to the script. */
function optionAfterDashes({
  command,
  rest,
  hasReadDashes,
  countBeforeDashes,
  countBeforeRestOption,
}: Scan): string | undefined {
  const passesWordsOn = command.afterDashes || command.allowUnknown || !command.positionalAnywhere;
  if (!hasReadDashes || passesWordsOn || countBeforeRestOption !== undefined) return undefined;
  return rest
    .slice(countBeforeDashes)
    .map((text) => nameOfOption(command, text))
    .find(Boolean);
}

/** Whether the project's or the user's `.npmrc` sets the key, as Electron's `target` is. */
function isInNpmrc(key: string, directories: Directories): boolean {
  const {npm_config_local_prefix: project = '.', npm_config_userconfig: own = '~/.npmrc'} = directories.env;
  return [`${project}/.npmrc`, own].some((name) => {
    const file = fullPath(name, directories);
    const text = statOf(file)?.isFile() ? readTextFile(file, INPUT) : '';
    const keys = isStopped(text) ? [] : (text.match(/^[ \t]*[\w-]+/gm) ?? []);
    return keys.some((each) => each.trim().replaceAll('-', '_').toLowerCase() === key);
  });
}

/** npm takes an option before `--` for a setting of its own, and hands that on as a variable. */
function keptByNpm(option: OptionSpec, directories: Directories): {label: string; value?: string} | undefined {
  const {name, takes, variables, default: preset} = option;
  const {env} = directories;
  const isLogLevel = name === 'verbose' && env.npm_config_loglevel === name;
  const key = isLogLevel ? 'loglevel' : name.replaceAll('-', '_');
  const setting = isLogLevel ? 'true' : env[`npm_config_${key}`];
  if (setting === undefined || ALWAYS_PASSED_ON.test(name) || variables.includes(`npm_config_${key}`)) return undefined;
  const isOnByDefault = takes === 'flag' && preset?.value === true;
  const changesNothing = isOnByDefault ? setting !== '' : setting === '' || setting === 'false';
  if (changesNothing || isInNpmrc(key, directories)) return undefined;
  if (isOnByDefault) return {label: `--no-${name}`};
  // Of `--port 80`, npm keeps the name alone, as `true`.
  return {label: dashed(name), value: setting === 'true' ? undefined : masked(option, setting)};
}

export function warnOfPackageManager(scan: Scan, directories: Directories): void {
  const {command, layer, findings} = scan;
  const {env} = directories;
  // `npx --yes app` and the scripts of `npm publish --dry-run` get settings that are meant for npm.
  if (!/^(?:run|run-script|test|start|stop|restart|)$/.test(env.npm_command ?? '')) return;
  const agent = env.npm_config_user_agent?.split('/', 1)[0];
  const warn = (label: string | undefined, doubt: Doubt): void => {
    if (label) findings.warn({kind: 'doubtful value', origin: keyOrigin(INPUT, label), doubt});
  };
  // Where the word is surplus, its error has the hint already.
  if (agent !== 'npm' && !scan.hasSurplus) warn(optionAfterDashes(scan), {kind: 'option after dashes'});
  if (agent && agent !== 'npm') return;
  for (const option of command.options.filter((each) => !layer.entries.has(each))) {
    const kept = keptByNpm(option, directories);
    warn(kept?.label, {kind: 'kept by npm', value: kept?.value});
  }
}

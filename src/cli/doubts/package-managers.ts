// What a package manager does to an option on its way to a script.
import type {Environment} from '../../model/context';
import {INPUT, keyOrigin} from '../../model/input';
import type {OptionSpec} from '../../model/spec/spec';
import {dashed} from '../../text/phrases';
import {nameOfOption} from '../../words/looks';
import type {Scan} from '../../words/state';

/** npm's settings that a script gets though nobody entered them, as they are always set or are common in `.npmrc`. */
const ALWAYS_PASSED_ON =
  /^(?:cache|prefix|registry|(?:user|global)config|user-agent|(?:no|https-)?proxy|cafile|loglevel|audit|fund|tag|access|scope|omit|include|before|message)$/;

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

/** npm takes an option before `--` for a setting of its own, and hands that on as a variable. */
function formKeptByNpm({name, takes, variables, default: preset}: OptionSpec, env: Environment): string | undefined {
  const variable = `npm_config_${name.replaceAll('-', '_')}`;
  const setting = name === 'verbose' && env.npm_config_loglevel === name ? 'true' : env[variable];
  if (setting === undefined || ALWAYS_PASSED_ON.test(name) || variables.includes(variable)) return undefined;
  if (takes === 'flag' && preset?.value === true) return setting ? undefined : `--no-${name}`;
  return setting && setting !== 'false' ? dashed(name) : undefined;
}

export function warnOfPackageManager(scan: Scan, env: Environment): void {
  const {command, layer, findings} = scan;
  // `npx --yes app` and the scripts of `npm publish --dry-run` get settings that are meant for npm.
  if (!/^(?:run|run-script|test|start|stop|restart|)$/.test(env.npm_command ?? '')) return;
  const agent = env.npm_config_user_agent?.split('/', 1)[0];
  const warn = (label: string | undefined, kind: 'option after dashes' | 'kept by npm'): void => {
    if (label) findings.warn({kind: 'doubtful value', origin: keyOrigin(INPUT, label), doubt: {kind}});
  };
  // Where the word is surplus, its error has the hint already.
  if (agent !== 'npm' && !scan.hasSurplus) warn(optionAfterDashes(scan), 'option after dashes');
  if (agent && agent !== 'npm') return;
  for (const option of command.options) if (!layer.entries.has(option)) warn(formKeptByNpm(option, env), 'kept by npm');
}

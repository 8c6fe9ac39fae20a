import {printable} from '../../text/printable';
import type {AnyFlags, Result} from './types/api';
import {define, type Settings} from './definition';
import {fail, typeError} from './exit';
import {helpText} from './help';
import {packageOf, titleOf} from './package';
import {checkValues, isRequiredBy, refuseMissing, refuseUnknown} from './rules';
import {scan} from './scan';
import {collect, inferNumber} from './values';

export function run(given: Settings): Result<AnyFlags> {
  const {autoHelp = true, autoVersion = true, allowUnknownFlags = true} = given;
  const settings = {...given, autoHelp, autoVersion, allowUnknownFlags};
  const {argv = process.argv.slice(2), commands, inferType = false} = settings;
  if (!Array.isArray(argv)) throw typeError('The `argv` option must be an array of strings.');
  const pkg = packageOf(settings);
  const spec = define(settings);
  const help = helpText(settings, pkg);
  const showHelp = (exitCode?: number): never => {
    console.log(help);
    return process.exit(typeof exitCode === 'number' ? exitCode : 2);
  };
  const showVersion = (): never => {
    console.log(settings.version ?? (pkg.version || 'No version found'));
    return process.exit(0);
  };

  const {mentions, positionals, rest, unknown} = scan(argv.map(String), spec, settings);
  const collected = collect(mentions, spec, inferType);
  const {flags, unnormalizedFlags} = collected;
  if (argv.length === 1 && !positionals.length) {
    if (autoVersion && flags.version === true) showVersion();
    else if (autoHelp && flags.help === true) showHelp(0);
  }
  if (!allowUnknownFlags) refuseUnknown(unknown, spec);

  const {type, isRequired} = typeof settings.input === 'string' ? {type: settings.input} : (settings.input ?? {});
  const read = inferType ? inferNumber : type?.startsWith('number') ? Number : String;
  const command = commands && (positionals.shift() ?? rest.shift());
  if (commands && command !== undefined && !commands.includes(command)) {
    console.error(`Unknown command: ${printable(command)}`);
    console.error(`Available commands: ${commands.join(', ')}`);
    showHelp(2);
  }
  const setsRestApart = settings.flags?.['--'] && !commands;
  if (setsRestApart && rest.length) flags['--'] = unnormalizedFlags['--'] = rest;
  // meow's types say string[] even where the words are read as numbers.
  const input = [...positionals.map((word) => read(word)), ...(setsRestApart ? [] : rest)] as string[];

  checkValues(spec, collected);
  refuseMissing(spec, collected, input);
  if (isRequiredBy(isRequired, input) && !input.length) fail('Missing required input');
  const title = titleOf(pkg);
  if (title) process.title = title;
  return {input, command, flags, unnormalizedFlags, pkg, help, showHelp, showVersion};
}

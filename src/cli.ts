import type {Io, Question, Resolution} from './cli/api';
import {ExitError} from './cli/exit-error';
import {loadAllCommands} from './cli/main/load';
import {mainProgram} from './cli/main/main';
import {resolveProgram, runProgram} from './cli/run';
import type {Checked} from './infer/check';
import type {CommandInput, ConfigInput, DefinedCommand, DefinedConfig} from './infer/define';
import type {ForRun} from './infer/edition';
import type {Handlers} from './infer/expected';
import type {Loaded} from './infer/load';
import type {OfferingConfig} from './infer/offers';
import type {DefinedOptions, OptionsInput} from './infer/option-set';
import type {NoParent} from './infer/parent';
import type {Result, ResultOf} from './infer/result';
import type {Config, ScopeDefinition} from './model/config';
import type {ActionContext, InputStream, Output, OutputStream} from './model/context';

export {ExitError};
export type {Action, ActionArgs} from './infer/handler-args';
export type {CompletionContext} from './model/config';
export type {Description} from './model/description';
export type {ActionContext, InputStream, Io, Output, OutputStream, Question, Resolution};
// A user's declaration files name these for a config that has hooks, or for a spread of one of the types above.
export type {ErrorCode, ParseError, Place, Source} from './errors/parse-error';
export type {CommandDescription, JsonSchema, Needs} from './model/description';

/**
 * Reads the command line, the environment and the config file, and returns the values.
 * For `--help`, `--version`, completion and errors, it prints and exits.
 * @example const {port} = run({edition: 2, options: [{option: 'port', type: 'Port', default: 8080}]});
 */
export function run<const C extends Config = OfferingConfig, const Outline = C>(
  config: Checked<C, Outline, ForRun>,
  io?: Io,
): Result<C>;
export function run(config: Config, io: Io = {}): unknown {
  return runProgram(config, io);
}

/**
 * The same reading as `run`, but it prints nothing and never exits.
 * @example
 * const outcome = resolve(config, {args: ['--port', '80']});
 * outcome.ok && outcome.value.port; // => 80
 */
export function resolve<const C extends Config = OfferingConfig, const Outline = C>(
  config: Checked<C, Outline>,
  io?: Io,
): Resolution<Result<C>>;
export function resolve(config: Config, io: Io = {}): unknown {
  return resolveProgram(config, io);
}

/**
 * `run` for a program that acts: it awaits `load`, validators, loaders and completers, and then calls the `action` of the
 * command that was entered.
 * @example await main({edition: 2, commands: [{command: 'hi', action: (args, {stdout}) => stdout.write('Hi\n')}]});
 */
export function main<const C, const Outline = object, Before = unknown, Options = unknown, Positionals = unknown>(
  config: ConfigInput<C, Outline> & Handlers<Before, Options, Positionals>,
  io?: Io,
): Promise<ResultOf<DefinedConfig<C, Outline>>>;
export function main(config: unknown, io: Io = {}): Promise<unknown> {
  return mainProgram(config as Config, io);
}

/**
 * The config with every command loaded, for `resolve`, the factory and the generators.
 * @example const page = toMarkdown(await loadCommands(config));
 */
export function loadCommands<const C extends Config = OfferingConfig, const Outline = C>(
  config: Checked<C, Outline>,
): Promise<Loaded<C>>;
export function loadCommands(config: Config): Promise<unknown> {
  return loadAllCommands(config);
}

/**
 * Returns the config, with its exact type. A bad type string or an unknown key in it is a compile error.
 * @example const shared = defineConfig({edition: 2, options: [{option: 'verbose', type: 'Boolean'}]});
 */
export function defineConfig<
  const C,
  const Outline = object,
  Before = unknown,
  Options = unknown,
  Positionals = unknown,
>(config: ConfigInput<C, Outline> & Handlers<Before, Options, Positionals>): DefinedConfig<C, Outline>;
export function defineConfig(config: unknown): unknown {
  return config;
}

/**
 * `defineConfig` for a command that needs none of a parent's options or type names.
 * @example
 * const where = defineCommand({edition: 2, command: 'where', action: (args, {cwd}) => console.log(cwd)});
 */
export function defineCommand<
  const Command,
  const Outline = object,
  Before = unknown,
  Options = unknown,
  Positionals = unknown,
>(
  definition: CommandInput<Command, Outline, NoParent<Outline>> & Handlers<Before, Options, Positionals>,
): DefinedCommand<Command, Outline, NoParent<Command>>;
/**
 * `defineConfig` for a command. `parent`, a config or a command, gives only types: its options and type names.
 * @example const serve = defineCommand(config, {command: 'serve', action: ({port}) => console.log(port)});
 */
export function defineCommand<
  const Parent extends Config | ScopeDefinition,
  const Command,
  const Outline = object,
  Before = unknown,
  Options = unknown,
  Positionals = unknown,
>(
  parent: Parent,
  definition: CommandInput<Command, Outline, Parent> & Handlers<Before, Options, Positionals>,
): DefinedCommand<Command, Outline, Parent>;
export function defineCommand(...parts: unknown[]): unknown {
  return parts.at(-1);
}

/**
 * Returns the list with its exact type, to spread into the `options` of several commands.
 * @example
 * const changing = defineOptions([{option: 'dry-run', type: 'Boolean'}]);
 * const prune = defineCommand(config, {options: [...changing], action: ({dryRun}) => console.log(dryRun)});
 */
export function defineOptions<const Options, const Outline = object>(
  options: OptionsInput<Options, Outline, object>,
): DefinedOptions<Options, Outline, object>;
/**
 * `defineOptions` for options that use the type names of `parent`, a config or a command.
 * @example
 * const shared = defineConfig({edition: 2, typeAliases: {Server: '{host: String, port: Port}'}});
 * const remote = defineOptions(shared, [{option: 'to', type: 'Server'}]);
 */
export function defineOptions<const Parent extends Config | ScopeDefinition, const Options, const Outline = object>(
  parent: Parent,
  options: OptionsInput<Options, Outline, Parent>,
): DefinedOptions<Options, Outline, Parent>;
export function defineOptions(...parts: unknown[]): unknown {
  return parts.at(-1);
}

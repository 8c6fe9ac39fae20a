// The one place that puts the variables and the files in order.
import {environmentOf} from '../../host/start';
import type {Resolved, ResolveOptions} from '../../layers/resolve';
import {profileOf, type ConfigData, type VariableSet} from '../../model/input';
import {FILE_KINDS, fileOptionOf, profileOptionOf} from '../../model/spec/commands';
import type {Steps} from '../../support/steps';
import {loadedByBun} from './bun';
import type {ConfigContext} from './config-file';
import {EnvFiles, joinVariables} from './env-files';
import {expandEnvFiles, expanderOver} from './expand';
import {withBases} from './extends';
import type {Files} from './files';
import {checkProfile, chosenProfile, splitProfiles} from './profiles';
import {ConfigSearch, findConfigs} from './search';
import {warnOfReferences} from './unexpanded';

/** The set without the variables that any of the others has. */
function without(set: VariableSet, others: readonly VariableSet[]): VariableSet {
  if (!others.length) return set;
  const isOwn = ([name]: [string, unknown]): boolean => !others.some(({env}) => Object.hasOwn(env, name));
  return {...set, env: environmentOf(Object.fromEntries(Object.entries(set.env).filter(isOwn)))};
}

interface Variables {
  /** The real ones, and then the env files, the strongest first. */
  readonly sets: VariableSet[];
  /** From env files that Bun has loaded and the program does not read. They rank just above the default. */
  readonly onlyByBun: VariableSet[];
  readonly profile: string | undefined;
  readonly envFiles?: EnvFiles;
}

function* findVariables(files: Files): Steps<Variables> {
  const {config} = files.input.command;
  const {env} = files.directories;
  const byBun = config.envFile && process.versions.bun ? loadedByBun(env) : [];
  const real = without({env}, byBun);
  const chosen = (sets: VariableSet[]): string | undefined =>
    config.profiles ? chosenProfile(files, sets) : undefined;
  if (!config.envFile) return {sets: [real], onlyByBun: [], profile: chosen([real])};

  const expanded = (sets: VariableSet[]): VariableSet[] => (config.envFile!.expand ? expandEnvFiles(sets) : sets);
  const envFiles = new EnvFiles(files, chosen([real]));
  const plain = yield* envFiles.read();
  const withoutProfile = expanded([real, ...plain]);
  const profile = chosen([...withoutProfile, ...byBun]);
  const ofProfile = profile ? yield* envFiles.read(profile) : [];
  const sets = ofProfile.length ? expanded([real, ...ofProfile, ...plain]) : withoutProfile;
  return {sets, onlyByBun: byBun.map((set) => without(set, sets.slice(1))), profile, envFiles};
}

/** The profile's sections and then the files, each before its bases, and the names of all the profiles in them. */
function* findConfigData(files: Files, sets: VariableSet[], context: ConfigContext): Steps<[ConfigData[], string[]]> {
  const {configFile, profiles} = files.input.command.config;
  const search = new ConfigSearch(files, context, configFile!.expand ? expanderOver(sets) : undefined);
  const found = yield* findConfigs(search, sets);
  const configs = configFile!.extends ? yield* withBases(found, search) : found;
  if (!profiles) return [configs, []];
  const {plain, sections, names} = splitProfiles(configs, context.profile, files);
  const ofProfile = configFile!.extends ? yield* withBases(sections, search) : sections;
  const marked = ofProfile.map((each) => ({...each, source: {...each.source, profile: context.profile!}}));
  return [[...marked, ...plain], names];
}

export function* findLayers(files: Files): Steps<Pick<ResolveOptions, 'layers' | 'env' | 'profileNames'>> {
  const {config, readsConfigFiles} = files.input.command;
  const {sets, onlyByBun, profile, envFiles} = yield* findVariables(files);
  const [real, ...inFiles] = sets;
  const variables = [...sets, ...onlyByBun];
  const env = inFiles.length ? joinVariables(variables) : files.directories.env;
  const [configs, names] =
    config.configFile && readsConfigFiles ? yield* findConfigData(files, variables, {env, profile}) : [[], []];
  const all = [...inFiles, ...configs];
  return {
    // A profile is stronger than any file without it.
    layers: [real, ...all.filter(profileOf), ...all.filter((data) => !profileOf(data)), ...onlyByBun],
    env,
    profileNames: () => [...new Set([...names, ...(envFiles?.profileNames() ?? [])])],
  };
}

/** Adds what went wrong with the files, once the values are known. */
export function reportOnFiles(files: Files, resolved: Resolved): void {
  const {command, entries, findings, resolveOptions} = resolved;
  // A file cannot name another of its kind, and a config file cannot name an env file.
  for (const kind of FILE_KINDS) {
    const origin = entries.get(fileOptionOf(command, kind)!)?.origin;
    const isEnvFile = kind === 'envFile';
    if (origin?.config || (origin?.quote !== undefined && isEnvFile))
      findings.warn({kind: 'file names file', origin, isEnvFile});
  }
  if (resolveOptions.layers!.length > 1) warnOfReferences(resolved);
  const option = profileOptionOf(command);
  if (option) checkProfile(files, resolveOptions.layers!, resolveOptions.profileNames!);
  // What seems to be missing may be in the file that could not be read, or in the profile that was meant.
  if (files.failures.length || (entries.has(option!) && findings.hasFailed(option)))
    findings.withdraw('missing option', 'missing group', 'unmet dependency');
  for (const problem of files.failures) findings.report(problem);
}

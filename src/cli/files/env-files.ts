// Finding a program's env files, and joining their variables with the real ones.
import {path} from '../../host/builtins';
import {namesInFolder} from '../../host/folders';
import {environmentOf} from '../../host/start';
import type {Environment} from '../../model/context';
import type {VariableSet} from '../../model/input';
import {isStopped, type Stopped} from '../../model/problems/problem';
import {isFixedPlace} from '../../model/search-order';
import {variableText} from '../../model/spec/variables';
import {toArray} from '../../support/plain';
import type {Steps} from '../../support/steps';
import {parseEnvFile} from './env-syntax';
import {foldersUpTo, statOf, type Files, type FoundFile} from './files';

const PROFILE = '{profile}';
/** An encrypted file has no such line. */
const LINE_OF_TEXT = /^[ \t]*(?:export )?[A-Za-z_]\w+ ?=|^# ?\w\w/m;

export class EnvFiles {
  /** Where the entries of `search` are looked for. */
  private readonly folder: string;
  private readonly named: FoundFile[] | undefined;
  /** As for config files, the search takes place if the option's default names no file that is there. */
  private readonly defaults: FoundFile[];

  /** @param profile The one that holds unless an env file chooses another. */
  constructor(
    private readonly files: Files,
    profile: string | undefined,
  ) {
    const {cwd, env} = files.directories;
    const {stopAt} = files.input.command.config.envFile!;
    const names = [...this.entries(), ...(profile ? this.entries(profile) : [])].filter((name) => !isFixedPlace(name));
    const hasAny = (folder: string): boolean => names.some((name) => statOf(path().join(folder, name))?.isFile());
    this.folder = (stopAt ? [...foldersUpTo(stopAt, cwd)].find(hasAny) : undefined) ?? cwd;
    this.named = files.named('envFile', [{env}]);
    this.defaults = this.named ? [] : files.defaults('envFile').filter((each) => files.isPresent(each, cwd));
  }

  /** The entries of `search` for this profile, or those that belong to none. */
  private entries(profile?: string): string[] {
    const {envFile, profiles} = this.files.input.command.config;
    return toArray(envFile!.search)
      .filter((entry) => entry && (!!profiles && entry.includes(PROFILE)) === (profile !== undefined))
      .map((entry) => (profile === undefined ? entry : entry.split(PROFILE).join(profile)));
  }

  private *readOne(found: FoundFile): Steps<VariableSet | Stopped | undefined> {
    const {findings} = this.files.input.layer;
    const text = yield* this.files.read(found, 'envFile');
    if (!isStopped(text)) return parseEnvFile(text, found.name, findings, false);
    const {damagedText} = text;
    if (damagedText === undefined) return text;
    if (!LINE_OF_TEXT.test(damagedText)) return this.named ? text : void this.files.warn('skipped binary', found.name);
    // Zero bytes among lines of text are most often UTF-16 that was added to the file, in which no name can be seen.
    return damagedText.includes('\0') ? text : parseEnvFile(damagedText, found.name, findings, true);
  }

  /** The files of this profile, or those that belong to none, the strongest first. */
  *read(profile?: string): Steps<VariableSet[]> {
    const {files, folder} = this;
    const chosen = this.named ?? (this.defaults.length ? this.defaults : undefined);
    const sets: (VariableSet | Stopped | undefined)[] = [];
    for (const found of chosen && profile === undefined ? chosen : []) sets.unshift(yield* this.readOne(found));
    for (const entry of chosen ? [] : this.entries(profile)) {
      const found = files.at(entry, folder);
      const set = files.isPresent(found, folder) ? yield* this.readOne(found) : undefined;
      const isPlaced = files.input.command.config.envFile!.stopAt && !isFixedPlace(entry);
      sets.push(set && {...set, profile, folder: isPlaced ? path().resolve(folder) : undefined});
    }
    return files.readable(sets);
  }

  /** The profiles that have a file. A name with a dot is left out, as `.env.live.local` is no profile `live.local`. */
  profileNames(): string[] {
    const names = this.entries(PROFILE).flatMap((entry) => {
      const [before] = entry.split(PROFILE);
      const [, folder, lead] = /^(.*[\\/]|)(.*)$/.exec(before)!;
      const like = namesInFolder(this.files.at(`${folder}.`, this.folder).file).filter((name) => name.startsWith(lead));
      return like.map((name) => name.slice(lead.length).split('.', 1)[0]);
    });
    const isOwnFile = (entry: string): boolean =>
      !this.entries().includes(entry) && !!statOf(this.files.at(entry, this.folder).file)?.isFile();
    return this.named || this.defaults.length ? [] : names.filter((name) => name && this.entries(name).some(isOwnFile));
  }
}

/** @param sets The strongest first. */
export function joinVariables(sets: readonly VariableSet[]): Environment {
  const joined = new Map<string, string | undefined>();
  for (const {env} of sets.toReversed())
    for (const name of Object.keys(env)) if (!joined.has(name) || variableText(env, name)) joined.set(name, env[name]);
  return environmentOf(Object.fromEntries(joined));
}

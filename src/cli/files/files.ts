// What config files, env files and values from stdin have in common: which are there, and their text.
import type {Source} from '../../errors/parse-error';
import {fs, path} from '../../host/builtins';
import {foldersUpFrom} from '../../host/folders';
import {fullPath, type Directories} from '../../host/home';
import {readVariableValue} from '../../layers/environment';
import type {ParsedInput} from '../../layers/layer';
import type {VariableSet} from '../../model/input';
import {isStopped, type FileWarning, type Problem, type Stopped} from '../../model/problems/problem';
import {isRefusal} from '../../model/refusal';
import {fileOptionOf, type FileKind} from '../../model/spec/commands';
import type {OptionSpec} from '../../model/spec/spec';
import {variableText} from '../../model/spec/variables';
import {toArray} from '../../support/plain';
import type {Steps} from '../../support/steps';
import {dashed} from '../../text/phrases';
import type {Io} from '../api';
import {directoriesOf} from '../io';
import {descriptorNamedBy} from './bytes';
import {readStdin} from './stdin';
import {decode, readSecretFile, readTextFile, sizeLimitOf, type Use} from './text-file';

/** What names standard input in place of a file, and its key in `loaders`. */
export const STDIN = '-';

export interface Waiting {
  /** A promise will be awaited, as under `main`. */
  readonly canWait: boolean;
  /** Stdin and pipes count as empty, since Tab must not wait for them. */
  readonly skipsPipes?: boolean;
}

export interface FoundFile {
  /** Its absolute path, or `STDIN`. */
  readonly file: string;
  /** What messages call it. */
  readonly name: string;
}

type Stats = import('node:fs').Stats;

/** What is at the path: the target of a link, or the link itself if it leads nowhere. */
export function statOf(file: string): Stats | undefined {
  let stats: Stats | undefined;
  try {
    stats = fs().lstatSync(file, {throwIfNoEntry: false});
    return stats?.isSymbolicLink() ? fs().statSync(file) : stats;
  } catch {
    return stats;
  }
}

/** Whether another user could have left the file for us, as in /tmp. */
function mayBePlanted(file: string, folder: string): boolean {
  const isOpenToAll = (each: string): boolean => !!(fs().statSync(each).mode & 0o002);
  try {
    if (!process.getuid || ![folder, path().dirname(file)].some(isOpenToAll)) return false;
    const {uid} = fs().lstatSync(file);
    return uid !== 0 && uid !== process.getuid();
  } catch {
    // Deno lacks the permission to ask who we are.
    return false;
  }
}

/** The folder, then each above it, up to the first that holds one of the markers. */
export function* foldersUpTo(markers: unknown, start: string): Generator<string> {
  for (const folder of foldersUpFrom(start)) {
    yield folder;
    if (toArray(markers as string).some((marker) => statOf(path().join(folder, marker)))) return;
  }
}

export class Files {
  readonly directories: Directories;
  /** The option that has read stdin, as messages call it. */
  stdinReader: string | undefined;
  /** Why files could not be read. */
  readonly failures: Problem[] = [];

  constructor(
    readonly input: ParsedInput,
    private readonly io: Io,
    private readonly waiting: Waiting,
  ) {
    this.directories = directoriesOf(io);
  }

  warn(kind: FileWarning['kind'], name: string): false {
    this.input.layer.findings.warn({kind, source: {kind: 'config', name}});
    return false;
  }

  /** Records the failures, and gives the rest. */
  readable<Some>(found: readonly (Some | Stopped | undefined)[]): Some[] {
    for (const {problem} of found.filter(isStopped)) this.failures.push(problem);
    return found.filter((each): each is Some => !!each && !isStopped(each));
  }

  private isSkipped(file: string): boolean {
    return !!this.waiting.skipsPipes && (file === STDIN || !statOf(file)?.isFile());
  }

  /** Only one option can have stdin, as a second would find it empty. */
  private claimStdin(reader: string): Stopped | undefined {
    const first = (this.stdinReader ??= reader);
    return first === reader ? undefined : {problem: {kind: 'stdin twice', readers: [first, reader]}};
  }

  *readStdin(reader: string, source: Source, use: Use = 'file'): Steps<string | Stopped> {
    const bytes =
      this.claimStdin(reader) ?? (yield* readStdin(this.io, this.waiting.canWait, source, sizeLimitOf(use)));
    return isStopped(bytes) ? bytes : decode(bytes, source, use);
  }

  *read({file, name}: FoundFile, kind: FileKind): Steps<string | Stopped> {
    const source = {kind: 'config', name} as const;
    const reader = dashed(this.input.command.config[kind]!.option ?? name);
    if (this.isSkipped(file)) return '';
    if (file === STDIN) return yield* this.readStdin(reader, source);
    return (descriptorNamedBy(file) === 0 && this.claimStdin(reader)) || readTextFile(file, source);
  }

  readSecret(name: string, source: Source, folder = this.directories.cwd): string | Stopped {
    const directories = {...this.directories, cwd: folder};
    return this.isSkipped(fullPath(name, directories)) ? '' : readSecretFile(name, source, directories);
  }

  /**
   * Whether there is a file to read, though the user named none. A broken link counts, so that reading it says so.
   * @param folder The folder in which it is looked for, if others may be able to write to that.
   */
  isPresent({file, name}: FoundFile, folder?: string): boolean {
    const stats = statOf(file);
    // Reading it would hang if nothing writes to it.
    if (stats?.isFIFO() || stats?.isSocket()) return this.warn('skipped pipe', name);
    if (!stats?.isFile() && !stats?.isSymbolicLink()) return false;
    return !folder || !mayBePlanted(file, folder) || this.warn('foreign file', name);
  }

  /** A file that is found from another folder than the working directory is called by its whole path. */
  at(name: string, folder = this.directories.cwd): FoundFile {
    const file = fullPath(name, {...this.directories, cwd: folder});
    return {file, name: path().relative(folder, this.directories.cwd) ? file : name};
  }

  /** Without an edition, a program may rely on a file that is called `-`, so such a file wins. */
  private meansStdin(name: string): boolean {
    if (name !== STDIN) return false;
    const isFile = this.input.command.edition === 1 && statOf(this.at(name).file)?.isFile();
    return !isFile || this.warn('file named dash', name);
  }

  /** What the command line or a variable gives an option that decides which files are read, before the layers are merged. */
  given(
    option: OptionSpec,
    sets: readonly VariableSet[],
  ): {value: unknown; folder?: string | undefined; shown?: string} {
    const entry = this.input.layer.entries.get(option);
    if (entry?.isLeftEmpty || entry?.value != null) return {value: !entry.isLeftEmpty && entry.value};
    for (const {env, written, folder} of sets) {
      const name = [...option.variables, ...option.formerVariables].find((each) => variableText(env, each));
      if (!name || (written && option.settings.configFile === false)) continue;
      const value = readVariableValue(option, variableText(env, name)!);
      const {expansion, text} = written?.get(name) ?? {};
      return {value: isRefusal(value) ? undefined : value, folder, shown: expansion && text};
    }
    return {value: undefined};
  }

  /** The files that the command line or a variable names, the weakest first, or `undefined` if neither gives the option. */
  named(kind: FileKind, variableSets: readonly VariableSet[]): FoundFile[] | undefined {
    const option = fileOptionOf(this.input.command, kind);
    const {value, folder, shown} = option ? this.given(option, variableSets) : {value: undefined};
    if (value == null) return undefined;
    const names = value === false ? [] : toArray(value).map(String).filter(Boolean);
    return names.flatMap((name, index) => {
      if (!this.meansStdin(name)) return {...this.at(name, folder), ...(shown && {name: shown})};
      // Stdin can be read only once, so it counts where it is named last.
      return names.includes(name, index + 1) ? [] : {file: STDIN, name: 'stdin'};
    });
  }

  /** The files that the option's default names, which need not be there. */
  defaults(kind: FileKind): FoundFile[] {
    return toArray(fileOptionOf(this.input.command, kind)?.default?.value).map((name) => this.at(String(name)));
  }
}

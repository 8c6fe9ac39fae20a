// The variables of the process, or those of an env file, become a layer below the input.
import type {Source} from '../errors/parse-error';
import {hasFaultyLine, keyOrigin, wordPart, type Assignment, type Origin, type VariableSet} from '../model/input';
import {isStopped, type Problem, type Stopped} from '../model/problems/problem';
import {isRefusal, type Refusal} from '../model/refusal';
import {valuesIn} from '../model/spec/commands';
import {hasConflict} from '../model/spec/rules';
import {isDotted, type CommandSpec, type OptionSpec} from '../model/spec/spec';
import {fileVariableFor, variableText} from '../model/spec/variables';
import {partAt} from '../support/plain';
import {readValue} from '../values/read';
import {declaredFields} from './dotted/fields';
import {withinQuotes} from './doubts';
import {Layer, type Part, type ReadSecretFile} from './layer';
import {readText} from './read-word';

/** A variable cannot be repeated, so for a `repeatable` option it may hold the whole list or object, in brackets. */
function readWordOrWhole(option: OptionSpec, text: string): unknown | Refusal {
  const value = readText(option, text);
  if (!isRefusal(value) || !option.settings.repeatable || !/^\s*[[{]/.test(text)) return value;
  const whole = readValue(option.type, text);
  return isRefusal(whole) && !option.takesPairs ? value : whole;
}

/** Some readers of env files, such as Docker's, leave the quotes on. They are dropped if the type has no use for them. */
export function readVariableValue(option: OptionSpec, text: string): unknown | Refusal {
  const value = readWordOrWhole(option, text);
  const inner = isRefusal(value) && withinQuotes(text);
  const unquoted = inner ? readWordOrWhole(option, inner) : value;
  return isRefusal(unquoted) ? value : unquoted;
}

/** Whether the layer gives this option, this field of it, or an option that excludes it. */
export function overrides({entries}: Layer, option: OptionSpec, {exclusive}: CommandSpec): boolean {
  const {owner, path} = option.field ?? {owner: option, path: []};
  const entry = entries.get(owner);
  if (!entry) return hasConflict(owner, exclusive, entries);
  const setsField = ({value}: Part): boolean => path.length > 0 && partAt(value, path) !== undefined;
  return !entry.parts || entry.parts.some(setsField);
}

/** The options, fields and positionals that a variable can set. */
export function withVariables(command: CommandSpec): OptionSpec[] {
  return valuesIn(command)
    .filter((option) => option.variables.length)
    .flatMap((option) => (isDotted(option) ? [option, ...declaredFields(option)] : option));
}

function lineProblem({fault, line}: Assignment, {file}: Source): Problem {
  const source: Source = {kind: 'config', name: file!};
  return fault === 'encoding'
    ? {kind: 'not text', source, encoding: 'UTF-8', line}
    : {kind: 'unclosed env quote', source, line};
}

interface SetVariable {
  readonly name: string;
  readonly text: string | Stopped;
  readonly isWholeFile?: boolean;
}

class EnvironmentReader {
  private readonly layer: Layer;
  private readonly options: readonly OptionSpec[];

  constructor(
    private readonly command: CommandSpec,
    private readonly stronger: readonly Layer[],
    private readonly variables: VariableSet,
    private readonly readFile: ReadSecretFile | undefined,
  ) {
    this.layer = new Layer(stronger[0].findings);
    this.options = withVariables(command);
  }

  private sourceOf(name: string): Source {
    const {file, profile} = this.variables;
    return {kind: 'env', name, ...(file !== undefined && {file}), ...(profile !== undefined && {profile})};
  }

  /** The file that `APP_TOKEN_FILE` names. An empty file is unset. */
  private secretFile(option: OptionSpec, variable: string): SetVariable | undefined {
    const name = fileVariableFor(variable, option, this.options);
    const file = name && variableText(this.variables.env, name);
    if (!file || !this.readFile) return undefined;
    const text = this.readFile(file, this.sourceOf(name), this.variables.folder);
    const assignment = this.variables.written?.get(name);
    if (isStopped(text) && assignment?.expansion && 'secretFile' in text.problem)
      return {name, text: {problem: {...text.problem, secretFile: undefined}}};
    if (isStopped(text) || text.trim()) return {name, text, isWholeFile: true};
    this.layer.findings.emptyFiles.set(option.name, name);
    return undefined;
  }

  private firstSet(option: OptionSpec): SetVariable | undefined {
    const isBroken = (name = ''): boolean => hasFaultyLine(this.variables, name);
    for (const name of [...option.variables, ...option.formerVariables]) {
      const broken = this.variables.written && [name, fileVariableFor(name, option, this.options)].find(isBroken);
      if (broken) return {name: broken, text: this.variables.written!.get(broken)!.text};
      const text = variableText(this.variables.env, name);
      const file = this.secretFile(option, name);
      if (file && text) {
        const source = this.sourceOf(file.name);
        return {name: file.name, text: {problem: {kind: 'two variables', source, option, other: name}}};
      }
      if (file || text) return file ?? {name, text: text!};
    }
    return undefined;
  }

  private set(option: OptionSpec, {name, text, isWholeFile}: SetVariable): void {
    const {findings} = this.layer;
    const {written, folder} = this.variables;
    const source = this.sourceOf(name);
    const assignment = written?.get(name);
    const {line, quote, fault, expansion} = assignment ?? {};
    const isOverridden = this.stronger.some((layer) => overrides(layer, option, this.command));
    if (fault) return findings.report(lineProblem(assignment!, source), option);
    if (written && option.settings.configFile === false)
      return findings.report({kind: 'barred key', option, origin: keyOrigin(source, name)}, option);
    if (isStopped(text)) return findings.reportFrom({isOverridden, source}, text.problem, option);
    const words = [`${name}=${expansion && !isWholeFile ? assignment!.text : text}`];
    const word = {text: words[0], line: {source, words, lineNumbers: line ? [line] : undefined}, index: 0};
    const at = wordPart(word, name.length + 1);
    const origin: Origin = {source, label: name, word, text: at, isOverridden, quote, isWholeFile, folder};
    if (expansion && 'cause' in expansion) {
      findings.values.push({option, origin, at});
      this.layer.unexpanded.push({kind: 'bad reference', option, origin, at, reference: expansion});
    } else {
      this.layer.setText(option, text, {...origin, expansion}, readVariableValue(option, text));
    }
  }

  read(): Layer {
    for (const option of this.options) {
      const variable = this.firstSet(option);
      if (variable) this.set(option, variable);
    }
    return this.layer;
  }
}

export function readVariables(
  command: CommandSpec,
  stronger: readonly Layer[],
  variables: VariableSet,
  readFile: ReadSecretFile | undefined,
): Layer {
  return new EnvironmentReader(command, stronger, variables, readFile).read();
}

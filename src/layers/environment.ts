// Variables become a layer below the input.
import type {Source} from '../errors/parse-error';
import type {Environment} from '../model/context';
import {wordPart, type Origin} from '../model/input';
import {isStopped, type Stopped} from '../model/problems/problem';
import {isRefusal, type Refusal} from '../model/refusal';
import {hasConflict} from '../model/spec/rules';
import {isDotted, type OptionSpec} from '../model/spec/spec';
import {partAt} from '../support/plain';
import {readValue} from '../values/read';
import {declaredFields} from './dotted/fields';
import {withinQuotes} from './doubts';
import {Layer, readText, type ParsedInput, type Part, type Variables} from './layer';

/** An empty variable is unset. */
export function variableText(env: Environment, name: string): string | undefined {
  const given = env[name];
  // A name such as `toString` finds a method of the object.
  if (given == null || typeof given === 'function') return undefined;
  // A .env file from Windows leaves a carriage return.
  return String(given).replace(/\r$/, '') || undefined;
}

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

/** Whether the input gives this option, this field of it, or an option that excludes it. */
function overrides({command, layer: {entries}}: ParsedInput, option: OptionSpec): boolean {
  const {owner, path} = option.field ?? {owner: option, path: []};
  const entry = entries.get(owner);
  if (!entry) return hasConflict(owner, command.exclusive, entries);
  const setsField = ({value}: Part): boolean => path.length > 0 && partAt(value, path) !== undefined;
  return !entry.parts || entry.parts.some(setsField);
}

interface SetVariable {
  readonly name: string;
  readonly text: string | Stopped;
}

class EnvironmentReader {
  readonly layer: Layer;
  private readonly options: readonly OptionSpec[];

  constructor(
    private readonly input: ParsedInput,
    private readonly variables: Variables,
  ) {
    this.layer = new Layer(input.layer.findings);
    this.options = input.command.options
      .filter((option) => option.variables.length)
      .flatMap((option) => (isDotted(option) ? [option, ...declaredFields(option)] : option));
  }

  /** The file that `APP_TOKEN_FILE` names, unless that variable is another option's own. An empty file is unset. */
  private secretFile(option: OptionSpec, name: string): SetVariable | undefined {
    const {env, readFile} = this.variables;
    const file = variableText(env!, name);
    if (!file || !readFile || this.options.some(({variables}) => variables.includes(name))) return undefined;
    const text = readFile(file, {kind: 'env', name});
    if (isStopped(text) || text.trim()) return {name, text};
    this.layer.findings.emptyFiles.set(option.name, name);
    return undefined;
  }

  private firstSet(option: OptionSpec): SetVariable | undefined {
    for (const name of option.variables) {
      const text = variableText(this.variables.env!, name);
      const file = option.settings.secret === true ? this.secretFile(option, `${name}_FILE`) : undefined;
      if (file && text) {
        const source: Source = {kind: 'env', name: file.name};
        return {name: file.name, text: {problem: {kind: 'two variables', source, option, other: name}}};
      }
      if (file || text) return file ?? {name, text: text!};
    }
    return undefined;
  }

  private set(option: OptionSpec, {name, text}: SetVariable): void {
    const isOverridden = overrides(this.input, option);
    if (isStopped(text)) return this.layer.findings.reportFrom({isOverridden}, text.problem, option);
    const source: Source = {kind: 'env', name};
    const words = [`${name}=${text}`];
    const word = {text: words[0], line: {source, words}, index: 0};
    const origin: Origin = {source, label: name, word, text: wordPart(word, name.length + 1), isOverridden};
    this.layer.setText(option, text, origin, readVariableValue(option, text));
  }

  read(): Layer {
    for (const option of this.options) {
      const variable = this.firstSet(option);
      if (variable) this.set(option, variable);
    }
    return this.layer;
  }
}

export function readEnvironment(input: ParsedInput, variables: Variables): Layer {
  return new EnvironmentReader(input, variables).read();
}

// Variables become a layer below the input.
import type {Source} from '../errors/parse-error';
import type {Environment} from '../model/context';
import {wordPart, type Origin} from '../model/input';
import {isStopped, type Stopped} from '../model/problems/problem';
import {hasConflict} from '../model/spec/rules';
import {isDotted, type OptionSpec} from '../model/spec/spec';
import {partAt} from '../support/plain';
import {declaredFields} from './dotted/fields';
import {Layer, readText, type ParsedInput, type Part, type Variables} from './layer';

export function variableText(env: Environment, name: string | undefined): string | undefined {
  const given = name === undefined ? undefined : env[name];
  // A .env file from Windows leaves a carriage return.
  return (given != null && typeof given !== 'function' && String(given).replace(/\r$/, '')) || undefined;
}

/** Whether the input gives this option, this field of it, or an option that excludes it. */
function overrides({command, layer: {entries}}: ParsedInput, option: OptionSpec): boolean {
  const {owner, path} = option.field ?? {owner: option, path: []};
  const reaches = ({value}: Part): boolean => partAt(value, path) !== undefined;
  const entry = entries.get(owner);
  return entry
    ? !entry.parts || (path.length > 0 && entry.parts.some(reaches))
    : hasConflict(owner, command.exclusive, entries);
}

function readVariable(
  layer: Layer,
  option: OptionSpec,
  {env, readFile}: Variables,
  input: ParsedInput,
  declared: ReadonlySet<unknown>,
): void {
  const isSet = (name: string): unknown =>
    variableText(env!, name) ?? (readFile && option.settings.secret === true && variableText(env!, `${name}_FILE`));
  let name = option.variables.find(isSet) ?? option.variables[0];
  let text: string | Stopped | undefined = variableText(env!, name);
  const fileVariable = `${name}_FILE`;
  const file = readFile && option.settings.secret === true && variableText(env!, fileVariable);
  if (file && !declared.has(fileVariable)) {
    const source: Source = {kind: 'env', name: (name = fileVariable)};
    text = text === undefined ? readFile(file, source) : {problem: {kind: 'two variables', source, option}};
  }
  if (text === undefined) return;
  const isOverridden = overrides(input, option);
  if (isStopped(text)) return layer.findings.reportFrom({isOverridden}, text.problem, option);
  const source: Source = {kind: 'env', name};
  const words = [`${name}=${text}`];
  const word = {text: words[0], line: {source, words}, index: 0};
  const origin: Origin = {source, label: name, word, text: wordPart(word, name.length + 1), isOverridden};
  layer.setText(option, text, origin, readText(option, text));
}

export function readEnvironment(input: ParsedInput, variables: Variables): Layer {
  const layer = new Layer(input.layer.findings);
  const options = input.command.options
    .filter(({variables}) => variables.length)
    .flatMap((option) => (isDotted(option) ? [option, ...declaredFields(option)] : option));
  const declared = new Set(options.flatMap(({variables}) => variables));
  for (const option of options) readVariable(layer, option, variables, input, declared);
  return layer;
}

// Config objects become layers below the environment.
import {rootOf, type CommandSpec, type OptionSpec} from '../model/spec';
import {ParseError, type Source} from '../errors/parse-error';
import {quoted} from '../text/printable';
import {conformValue} from '../values/check';
import {copy, isObject, type Dictionary} from '../support/plain';
import {Refusal} from '../values/refusal';
import {describeValue} from '../values/refusals';
import {allows} from '../values/shape';
import {readText} from './environment';
import {optionForKey, reportUnknownKey} from './keys';
import {Layer, type Findings} from './layer';
import {keyOrigin, type Origin} from './origin';
import {inFile} from './origin-words';
import {mistypedValue} from './value-errors';

export interface ConfigData {
  readonly source: Source;
  readonly data: unknown;
}

function setConfigValue(layer: Layer, option: OptionSpec, given: unknown, origin: Origin): void {
  const oneWord = typeof given === 'string' && option.wordType;
  const value = oneWord ? readText(option, given) : conformValue(option.type, given);
  if (typeof given === 'string') layer.setText(option, given, origin, value);
  else if (value instanceof Refusal) layer.findings.report(mistypedValue(option, origin, value, given), option);
  else layer.set(option, copy(value), origin);
}

function configError(problem: string, source: Source): ParseError {
  const summary = inFile(source, problem);
  return new ParseError('CONFIG_FILE', `${summary}.`, {summary, source});
}

export function notAnObject(what: string, value: unknown, source: Source): ParseError {
  return configError(`${what} must be an object of options, got ${describeValue(value)}`, source);
}

class SectionReader {
  /** The sections that lead to the typed command, the innermost first. */
  readonly layers: Layer[] = [];
  /** The sections of other commands, which are only checked. */
  readonly idle: Layer[] = [];

  constructor(
    private readonly typed: CommandSpec,
    private readonly source: Source,
    private readonly findings: Findings,
  ) {}

  read(command: CommandSpec, section: Dictionary, prefix: string): void {
    const layer = new Layer(this.findings);
    const active = command.path.every((name, index) => this.typed.path[index] === name);
    (active ? this.layers : this.idle).unshift(layer);
    for (const [key, value] of Object.entries(section)) {
      if (value === undefined || key === '$schema') continue;
      const origin = keyOrigin(this.source, prefix + key);
      const option = optionForKey(command, key);
      const child = command.byCommand.get(key);
      if (child && isObject(value) && !(option && allows(option.type, 'fields'))) {
        this.read(child, value, `${origin.label}.`);
      } else if (option && layer.entries.has(option)) {
        this.findings.report(
          configError(
            `${quoted(layer.entries.get(option)!.origin.label)} and ${quoted(origin.label)} are the same option`,
            this.source,
          ),
        );
      } else if (option) {
        setConfigValue(layer, option, value, origin);
      } else if (child) {
        // In YAML, a section with nothing under it is null.
        if (value !== null) this.findings.report(notAnObject(`the section ${origin.label}`, value, this.source));
      } else if (active || !command.config.allowUnknown) {
        reportUnknownKey(
          command,
          key,
          value,
          origin,
          command.commands.map(({names}) => names[0]),
          this.findings,
        );
      }
    }
  }
}

export function readConfig(
  typed: CommandSpec,
  {source, data}: ConfigData,
  findings: Findings,
): {layers: Layer[]; idle: Layer[]} {
  const reader = new SectionReader(typed, source, findings);
  if (isObject(data)) reader.read(rootOf(typed), data, '');
  else if (data != null) findings.report(notAnObject('the top level', data, source));
  return reader;
}

// Exclusive groups, dependencies and requirements.
import {describeCondition, optionsIn} from '../definition/conditions';
import type {CommandSpec, Condition, ExclusiveRule, OptionSpec} from '../definition/spec';
import {ParseError, type ErrorCode, type ErrorDetails} from '../errors/parse-error';
import {dashed} from '../text/phrases';
import {printable} from '../text/printable';
import {equal, own, type Dictionary} from '../values/plain';
import {itemTypeOf} from '../values/shape';
import type {Entry, Findings} from './layer';
import {placeOf} from './lexer';
import {describeOrigin, inFile, labelOf, withOrigin} from './origin';
import {commandList} from './word-errors';

export type Entries = ReadonlyMap<OptionSpec, Entry>;

function ruleError(code: ErrorCode, message: string, {option, origin}: Entry, details: ErrorDetails): ParseError {
  const {source, word, label} = origin;
  const place = word && placeOf(word);
  return new ParseError(code, withOrigin(message, origin), {
    option: option.name,
    argument: word?.text ?? label,
    place,
    source,
    ...details,
  });
}

/** The options that may not be given together with this one. */
export function rivalsOf(option: OptionSpec, rules: readonly ExclusiveRule[]): OptionSpec[] {
  const ruled = rules.filter((rule) => rule.some((group) => group.includes(option)));
  return [...new Set(ruled.flatMap((rule) => rule.filter((group) => !group.includes(option)).flat()))];
}

export function checkExclusive(rules: readonly ExclusiveRule[], entries: Entries, findings: Findings): void {
  for (const rule of rules) {
    const [first, second] = rule.flatMap((group) => entries.get(group.find((option) => entries.has(option))!) ?? []);
    if (!second) continue;
    const names = `${dashed(first.option.name)} and ${dashed(second.option.name)}`;
    const summary = inFile(
      second.origin.source,
      `${printable(first.origin.label)} and ${printable(second.origin.label)} cannot be used together`,
    );
    const message = `The options ${names} are mutually exclusive - you cannot use them at the same time.`;
    findings.report(ruleError('MUTUALLY_EXCLUSIVE', message, second, {summary}));
  }
}

function holds(condition: Condition, entries: Entries): boolean {
  if ('of' in condition) {
    if (condition.kind === 'and') return condition.of.every((part) => holds(part, entries));
    return condition.of.some((part) => holds(part, entries)) === (condition.kind === 'or');
  }
  const given = entries.get(condition.option!)?.value;
  if (condition.kind === 'given') return given != null && given !== false;
  const {option, value} = condition;
  const current = given === undefined ? option.default?.value : given;
  return itemTypeOf(option.type) && Array.isArray(current)
    ? current.some((item) => equal(item, value))
    : equal(current, value);
}

function unmetPart(condition: Condition, entries: Entries): Condition {
  if (condition.kind !== 'and') return condition;
  return {
    kind: 'and',
    of: condition.of.filter((part) => !holds(part, entries)).map((part) => unmetPart(part, entries)),
  };
}

export function checkDependencies({dependencies}: CommandSpec, entries: Entries, findings: Findings): void {
  for (const entry of entries.values()) {
    const condition = dependencies.get(entry.option);
    if (!condition || holds(condition, entries) || optionsIn(condition).some((option) => findings.hasFailed(option)))
      continue;
    const outcome =
      condition.kind === 'or' ? 'did not meet any of its dependencies' : 'did not have its dependencies met';
    const hint = `needs ${describeCondition(unmetPart(condition, entries))}`;
    const summary = `${describeOrigin(entry.origin)} ${hint}`;
    findings.report(
      ruleError('UNMET_DEPENDENCY', `The option '${entry.option.name}' ${outcome}.`, entry, {summary, hint}),
    );
  }
}

/** optionator counts `--no-help` too. A `false` in an object or a file is only a setting left off. */
function liftsRequirements({option, value, origin}: Entry): boolean {
  return !!option.settings.overrideRequired && (value !== false || (origin.source.kind === 'input' && !!origin.word));
}

function missing(option: OptionSpec): ParseError {
  const label = labelOf(option);
  return new ParseError('MISSING_REQUIRED', `${option.positional ? 'Argument' : 'Option'} ${label} is required.`, {
    summary: `${label} is required`,
    option: option.name,
    hint: option.variable && `the variable ${option.variable} can give it too`,
  });
}

function missingCommand(command: CommandSpec): ParseError {
  const after = command.parent ? ` after '${command.path.join(' ')}'` : '';
  const problem = `command is required${after}: ${commandList(command)}`;
  return new ParseError('MISSING_COMMAND', `A ${problem}.`, {summary: `a ${problem}`});
}

/** @param uncertain An earlier error may have hidden a command or a positional. */
export function checkRequired(
  command: CommandSpec,
  entries: Entries,
  value: Dictionary,
  uncertain: boolean,
  findings: Findings,
): void {
  const lacksCommand = command.definition.commandRequired && command.commands.length;
  if (!lacksCommand && !command.required.length) return;
  if ([...entries.values()].some(liftsRequirements)) return;
  // A function would be deciding from values that are not all there.
  const complete =
    !command.options.some((option) => findings.hasFailed(option)) &&
    !command.positionals?.some((each) => findings.hasFailed(each));
  if (lacksCommand && !uncertain) findings.report(missingCommand(command));
  for (const option of command.required) {
    if (own(value, option.key) != null || findings.hasFailed(option) || (uncertain && option.positional)) continue;
    const {required} = option.settings;
    if (typeof required !== 'function' || (complete && required(value))) findings.report(missing(option));
  }
}

// Errors about exclusive groups, dependencies and requirements.
import {describeCondition} from '../definition/conditions';
import type {CommandSpec, Condition, OptionSpec} from '../model/spec';
import {ParseError, type ErrorCode, type ErrorDetails} from '../errors/parse-error';
import {dashed} from '../text/phrases';
import {printable} from '../text/printable';
import type {Entry} from './layer';
import {placeOf} from '../words/lexer';
import {labelOf} from './origin';
import {describeOrigin, inFile, withOrigin} from './origin-words';
import {commandList} from './command-errors';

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

export function usedTogether(first: Entry, second: Entry): ParseError {
  const names = `${dashed(first.option.name)} and ${dashed(second.option.name)}`;
  const labels = `${printable(first.origin.label)} and ${printable(second.origin.label)}`;
  const message = `The options ${names} are mutually exclusive - you cannot use them at the same time.`;
  return ruleError('MUTUALLY_EXCLUSIVE', message, second, {
    summary: inFile(second.origin.source, `${labels} cannot be used together`),
  });
}

function needsDefaulted(condition: Condition): boolean {
  if (condition.kind === 'given') return !!condition.option?.default?.value;
  return (condition.kind === 'and' || condition.kind === 'or') && condition.of.some(needsDefaulted);
}

export function unmetDependency(entry: Entry, unmet: Condition): ParseError {
  const outcome = unmet.kind === 'or' ? 'did not meet any of its dependencies' : 'did not have its dependencies met';
  const needs = `needs ${describeCondition(unmet)}`;
  const hint = needsDefaulted(unmet) ? `${needs}, and a default does not count` : needs;
  const summary = `${describeOrigin(entry.origin)} ${hint}`;
  return ruleError('UNMET_DEPENDENCY', `The option '${entry.option.name}' ${outcome}.`, entry, {summary, hint});
}

export function missingOption(option: OptionSpec): ParseError {
  const label = labelOf(option);
  return new ParseError('MISSING_REQUIRED', `${option.positional ? 'Argument' : 'Option'} ${label} is required.`, {
    summary: `${label} is required`,
    option: option.name,
    hint: option.variable && `the variable ${option.variable} can give it too`,
  });
}

export function missingCommand(command: CommandSpec): ParseError {
  const after = command.parent ? ` after '${command.path.join(' ')}'` : '';
  const problem = `command is required${after}: ${commandList(command)}`;
  return new ParseError('MISSING_COMMAND', `A ${problem}.`, {summary: `a ${problem}`});
}

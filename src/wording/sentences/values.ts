// Errors about the value of an option.
import type {ErrorCode} from '../../errors/parse-error';
import {textAt} from '../../model/input';
import type {ValueProblem} from '../../model/problems/problem';
import {isFatal} from '../../model/refusal';
import type {OptionSpec} from '../../model/spec/spec';
import {asText} from '../../support/plain';
import {listOf} from '../../text/phrases';
import {printable} from '../../text/printable';
import {labelOf} from '../names';
import {inFile, locate, withOrigin} from '../places';
import {explain, formatPath} from '../refusals';
import {commasHint} from './doubts';
import type {ErrorText, Sentences} from './table';

function valueError(
  {option, origin, refusal, at, lacksCommas}: ValueProblem,
  code: ErrorCode,
  message: string,
): ErrorText {
  const {source} = origin;
  const label = source.kind === 'default' ? `the default of ${labelOf(option)}` : printable(origin.label);
  const isLimit = refusal.reason.kind === 'limit';
  // Where each word is one item, the caret says which, so the path leaves out its index.
  const steps = isLimit ? [] : refusal.path.slice(option.itemType && origin.text ? 1 : 0);
  const path = steps.length ? formatPath(option.name, steps) : undefined;
  const subject = origin.word ? label + (path ? `: ${path}` : '') : formatPath(label, steps);
  const explained = explain(refusal);
  const {problem, hint, suggestions} = lacksCommas ? {problem: explained.problem, hint: commasHint(origin)} : explained;
  const {place, line} = locate(at);
  return {
    code: isLimit ? 'LIMIT_EXCEEDED' : code,
    message: withOrigin(isLimit ? `The value of '${option.name}' ${problem}.` : message, origin),
    summary: inFile(source, `${subject} ${problem}${suggestions?.length ? `; ${hint}` : ''}`, line),
    option: option.name,
    argument: origin.text ? textAt(origin.text) : source.kind === 'default' ? label : origin.label,
    place,
    path,
    source,
    suggestions,
    hint,
  };
}

const show = (value: unknown): string => printable(asText(value));
const invalid = ({positional, name}: OptionSpec): string =>
  `Invalid value for ${positional ? 'argument' : 'option'} '${name}'`;

/** Many errors may list the same many choices. */
const lists = new WeakMap<readonly string[], string>();
function cachedList(choices: readonly string[]): string {
  if (!lists.has(choices)) lists.set(choices, listOf(choices));
  return lists.get(choices)!;
}

export const VALUE_SENTENCES: Sentences<ValueProblem> = {
  'unreadable text'(problem) {
    const {option, given} = problem;
    const message = `${invalid(option)} - expected type ${option.typeText}, received value: ${show(given)}.`;
    return valueError(problem, 'INVALID_VALUE', message);
  },

  'wrong type'(problem) {
    const {option, refusal, given} = problem;
    const shown = isFatal(refusal) ? '...' : show(given);
    const message = `Option '${option.name}': Invalid type for '${shown}' - expected type '${option.typeText}'.`;
    return valueError(problem, 'INVALID_VALUE', message);
  },

  'invalid choice'(problem) {
    const {
      option,
      given,
      refusal: {reason},
    } = problem;
    const choices = reason.kind === 'not a choice' ? reason.choices : [];
    const subject = `${option.positional ? 'Argument' : 'Option'} ${option.name}`;
    return valueError(problem, 'INVALID_CHOICE', `${subject}: '${show(given)}' not one of ${cachedList(choices)}.`);
  },

  'failed validation'(problem) {
    const {option, refusal} = problem;
    const reason = `${formatPath(option.name, refusal.path)} ${explain(refusal).problem}`.replace(/\.?$/, '.');
    return valueError(problem, 'INVALID_VALUE', `${invalid(option)} - ${reason}`);
  },
};

// The one step that turns problems into errors.
import {ParseError} from '../errors/parse-error';
import type {Problem, Warning} from '../model/problem';
import {FILE_SENTENCES} from './sentences/files';
import {INPUT_SENTENCES} from './sentences/input';
import {RULE_SENTENCES} from './sentences/rules';
import type {Sentences, Worded} from './sentences/table';
import {VALUE_SENTENCES} from './sentences/values';
import {warningText} from './sentences/warnings';
import {WORD_SENTENCES} from './sentences/words';

export {parseColor} from '../text/color';
export {formatError} from './display/format';
export {explain, formatPath, unknownTypeHint} from './refusals';
export {listTypeHint, misfitText, noSuchName, spelledOutName} from './definitions';
export {unknownNameMessage} from './names';

const SENTENCES: Sentences<Problem> = {
  ...WORD_SENTENCES,
  ...VALUE_SENTENCES,
  ...RULE_SENTENCES,
  ...INPUT_SENTENCES,
  ...FILE_SENTENCES,
};

export function toErrors(problems: readonly Problem[]): ParseError[] {
  return problems.map((problem) => {
    const {code, message, ...details} = (SENTENCES[problem.kind] as (problem: Problem) => Worded)(problem);
    return new ParseError(code, message, details);
  });
}

/** Throws the first, with all of them in its `errors`. */
export function throwErrors(problems: readonly Problem[]): never {
  const errors = toErrors(problems);
  throw Object.assign(errors[0], {errors});
}

export function toWarnings(warnings: readonly Warning[]): string[] {
  return warnings.map(warningText);
}

// An option becomes a question, and an answer becomes a word.
import {DefinitionError} from '../../../errors/definition-error';
import {looksSecret, masked} from '../../../help/masking';
import {literalText} from '../../../help/spelling';
import {isOnly} from '../../../model/shape';
import type {OptionSpec} from '../../../model/spec/spec';
import type {Dictionary} from '../../../support/plain';
import {awaited, type Steps} from '../../../support/steps';
import type {Question} from '../../api';

/** An `io.ask` that always says the same would be asked for ever. */
export const MAX_TRIES = 20;
export const YES_OR_NO: readonly string[] = ['yes', 'no'];
export const NEITHER_YES_NOR_NO = 'answer yes or no';

const isYesOrNo = ({takes, type}: OptionSpec): boolean => takes === 'flag' || isOnly(type, 'Boolean');

function defaultText(option: OptionSpec): string | undefined {
  const {default: preset, settings, type} = option;
  if (preset && isYesOrNo(option)) return preset.value ? 'yes' : 'no';
  return settings.defaultDescription ?? (preset && masked(option, literalText(type, settings.default)));
}

/** Gives nothing if the option's function gives no text. */
export function* questionFor(option: OptionSpec, values: Dictionary): Steps<Question | undefined> {
  const {prompt, description} = option.settings;
  const given = typeof prompt === 'function' ? yield* awaited(prompt(values), 'prompt') : prompt;
  const question = given === true ? description || option.name : given;
  if (typeof question !== 'string' || !question) return undefined;
  if (looksSecret(option)) return {question, secret: true};
  const choices = isYesOrNo(option) ? [...YES_OR_NO] : option.choices?.texts.slice();
  const preset = defaultText(option);
  return {question, ...(choices && {choices}), ...(preset !== undefined && {default: preset}), secret: false};
}

export function checkedAnswer(answer: unknown): string | undefined {
  if (answer == null || typeof answer === 'string') return answer ?? undefined;
  throw new DefinitionError(`io.ask must give text or undefined, not a value of type ${typeof answer}.`);
}

/** Space around an answer is dropped, as a shell would drop it. A secret is taken to the letter. */
export function wordFor(option: OptionSpec, answer: string, {secret}: Question): string {
  const word = secret ? answer : answer.trim();
  return isYesOrNo(option) ? word.replace(/^y$/i, 'yes').replace(/^n$/i, 'no') : word;
}

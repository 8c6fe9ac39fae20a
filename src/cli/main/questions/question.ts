// An option becomes a question, and an answer becomes a word.
import {looksSecret, masked} from '../../../help/masking';
import {literalText} from '../../../help/spelling';
import {isOnly} from '../../../model/shape';
import type {OptionSpec} from '../../../model/spec/spec';
import type {Dictionary} from '../../../support/plain';
import {awaited, type Steps} from '../../../support/steps';
import type {Question} from '../../api';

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
  const choices = isYesOrNo(option) ? ['yes', 'no'] : option.choices?.texts.slice();
  const preset = defaultText(option);
  return {question, ...(choices && {choices}), ...(preset !== undefined && {default: preset}), secret: false};
}

/** Space around an answer is dropped, as a shell would drop it. A secret is taken to the letter. */
export function wordFor(option: OptionSpec, answer: string, {secret}: Question): string {
  const word = secret ? answer : answer.trim();
  return isYesOrNo(option) ? word.replace(/^y$/i, 'yes').replace(/^n$/i, 'no') : word;
}

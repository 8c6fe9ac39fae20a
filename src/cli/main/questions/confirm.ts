// `context.confirm`: an action goes on only with the user's consent.
import {throwUnknownName} from '../../../definition/error';
import {DefinitionError} from '../../../errors/definition-error';
import {withoutColor} from '../../../generate/text';
import type {Origin} from '../../../model/input';
import type {CommandSpec, OptionSpec} from '../../../model/spec/spec';
import {readBooleanWord} from '../../../values/scalars';
import {labelOf} from '../../../wording/names';
import type {Io} from '../../api';
import {ExitError} from '../../exit-error';
import {loadedByBun} from '../../files/bun';
import {directoriesOf} from '../../io';
import {withoutSecretsOfRun} from '../../replies/exit-error';
import type {Success} from '../../run';
import type {Call} from '../call';
import {checkedAnswer, MAX_TRIES, NEITHER_YES_NOR_NO, wordFor, YES_OR_NO} from './question';
import {askerFor} from './terminal';

const [REFUSED, CANNOT_ASK] = [1, 2];

function flagNamed(name: unknown, {options}: CommandSpec): OptionSpec {
  if (typeof name !== 'string')
    throw new DefinitionError("confirm: name the flag with which a script says yes, as in {flag: 'yes'}.");
  const flags = options.filter(({takes}) => takes === 'flag');
  const known = flags.flatMap(({names}) => names);
  return (
    flags.find(({names}) => names.includes(name)) ??
    throwUnknownName('confirm', 'the command has no Boolean option', name, known)
  );
}

/** Why a flag that is on is still no consent, as the end of a sentence. Empty if it is consent. */
function reasonToDoubt({source: {kind, name, file}, label, word, text}: Origin, io: Io): string {
  // A file or a default would say yes to every later run, and may have been written by someone else.
  const isRealVariable =
    kind === 'env' &&
    !file &&
    !(process.versions.bun && loadedByBun(directoriesOf(io).env).some(({env}) => name! in env));
  if (kind !== 'input') return isRealVariable ? '' : ', and does not count in a file';
  const endsItsWord = !text && word?.text.endsWith(label.slice(1));
  const next = (endsItsWord && word!.line.words[word!.index + 1]) || '';
  if (readBooleanWord(next) !== false) return '';
  return `, and does not count before the word ${next}; write ${label}=true or ${label}=false`;
}

/** Gives nothing if there is no answer to be had. */
async function askYesOrNo(text: string, flag: OptionSpec, success: Success, call: Call): Promise<boolean | undefined> {
  const ask = success.mayAsk ? askerFor(success.resolved, call) : undefined;
  const question = {question: text, choices: [...YES_OR_NO], default: 'no', secret: false};
  for (let tries = 0; ask && tries < MAX_TRIES; tries++) {
    const answer = checkedAnswer(await ask(tries ? {...question, problem: NEITHER_YES_NOR_NO} : question));
    await call.interruption?.throwIfStopped();
    if (answer === undefined) break;
    const isYes = readBooleanWord(wordFor(flag, answer, question) || question.default);
    if (isYes !== undefined) return isYes;
  }
  return undefined;
}

async function requireConsent(question: string, flag: OptionSpec, success: Success, call: Call): Promise<void> {
  await call.interruption?.throwIfStopped();
  const entry = success.resolved.entries.get(flag);
  const isOn = entry?.value === true;
  const note = isOn ? reasonToDoubt(entry.origin, call.io) : '';
  if (isOn && !note) return;
  const text = withoutSecretsOfRun(question, success.resolved);
  const isYes = await askYesOrNo(text, flag, success, call);
  if (isYes) return;
  if (isYes === false) throw new ExitError('not confirmed', REFUSED);
  throw new ExitError(`${labelOf(flag)} is required to confirm${note}: ${withoutColor(text).trim()}`, CANNOT_ASK);
}

export function confirm(question: unknown, flagName: unknown, success: Success, call: Call): Promise<void> {
  if (typeof question !== 'string' || !question.trim())
    throw new DefinitionError('confirm: the question must be text that is not empty.');
  const flag = flagNamed(flagName, success.command);
  // Questions take turns, or one `y` would answer all that are open. A refusal ends those that wait too.
  const confirming: Promise<void> = Promise.resolve(call.confirming)
    .then(() => requireConsent(question, flag, success, call))
    .finally(() => call.confirming === confirming && (call.confirming = undefined));
  return (call.confirming = confirming);
}

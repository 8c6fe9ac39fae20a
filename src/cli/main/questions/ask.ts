// Asks for each value that has a `prompt` and that nothing gave.
import {addAnswer, checkRulesAgain, mayBeGiven, openQuestions} from '../../../layers/answers';
import type {ParsedInput} from '../../../layers/layer';
import {errorContextOf} from '../../../layers/outcome';
import type {Resolved} from '../../../layers/resolve';
import type {Problem} from '../../../model/problems/problem';
import type {OptionSpec} from '../../../model/spec/spec';
import {awaited, type Steps} from '../../../support/steps';
import {readBooleanWord} from '../../../values/scalars';
import {toErrors} from '../../../wording/errors';
import type {Io, Question} from '../../api';
import {ExitError} from '../../exit-error';
import {printExitError} from '../../replies/exit-error';
import {requireAction} from '../act';
import type {Call} from '../call';
import {checkedAnswer, MAX_TRIES, NEITHER_YES_NOR_NO, questionFor, wordFor} from './question';
import {askerFor} from './terminal';

type Ask = NonNullable<Io['ask']>;

function problemText(problems: readonly Problem[], resolved: Resolved): string {
  return toErrors(problems, errorContextOf(resolved))
    .map(({summary, hint}) => (hint && !summary.includes(hint) ? `${summary}; ${hint}` : summary))
    .join('\n');
}

/** Whether it would be an error to leave the option as it is. */
function isMissing(option: OptionSpec, {findings}: Resolved): boolean {
  return findings.problems.some((problem) => problem.kind === 'missing option' && problem.option === option);
}

/** Gives what was wrong with the last answer, if all were wrong. */
function* askUntilValid(
  option: OptionSpec,
  question: Question,
  ask: Ask,
  parsed: ParsedInput,
  resolved: Resolved,
): Steps<Problem[]> {
  let problems: Problem[] = [];
  let problem: string | undefined;
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const answer = checkedAnswer(yield* awaited(ask(problem ? {...question, problem} : question), 'io.ask'));
    if (answer === undefined) return [];
    const word = wordFor(option, answer, question);
    if (word === '') {
      if (!isMissing(option, resolved)) return [];
      problems = [];
      problem = 'an answer is required';
    } else {
      problems = yield* addAnswer(option, word, parsed, resolved);
      if (!problems.length) return [];
      const isNeitherYesNorNo = option.takes === 'flag' && readBooleanWord(word) === undefined;
      problem = isNeitherYesNorNo ? NEITHER_YES_NOR_NO : problemText(problems, resolved);
    }
  }
  return problems;
}

function* askEach(open: readonly OptionSpec[], ask: Ask, parsed: ParsedInput, resolved: Resolved): Steps<void> {
  for (const [index, option] of open.entries()) {
    const question =
      mayBeGiven(option, open.slice(index + 1), resolved) && (yield* questionFor(option, resolved.value));
    if (!question) continue;
    const problems = yield* askUntilValid(option, question, ask, parsed, resolved);
    if (problems.length) resolved.findings.clearMissing(option);
    else checkRulesAgain(parsed, resolved);
    for (const problem of problems) resolved.findings.report(problem, option);
    // The run is going to fail, so further answers would be wasted.
    if (problems.length || isMissing(option, resolved)) return;
  }
}

/** Adds the answers to `resolved`. Gives the status to exit with if the user cancels. */
export function* askQuestions(parsed: ParsedInput, resolved: Resolved, call: Call): Steps<number | undefined> {
  const open = openQuestions(resolved);
  if (!open.length) return undefined;
  requireAction(resolved.command);
  const ask = askerFor(resolved, call);
  try {
    if (ask) yield* askEach(open, ask, parsed, resolved);
    return undefined;
  } catch (error) {
    if (call.stopStatus) return call.stopStatus;
    if (error instanceof ExitError) return printExitError(error, resolved, call.io);
    throw error;
  }
}

// The one step that turns problems into errors.
import {ParseError} from '../errors/parse-error';
import type {ErrorContext} from '../model/problems/context';
import type {Problem, Warning} from '../model/problems/problem';
import {printable} from '../text/printable';
import {Masker} from './secrets/masker';
import {Secrets} from './secrets/names';
import {withoutUrlPasswords} from './secrets/patterns';
import {withoutUnreadText} from './secrets/unread';
import {FILE_SENTENCES} from './sentences/files';
import {INPUT_SENTENCES} from './sentences/input';
import {RULE_SENTENCES} from './sentences/rules';
import {SYNTAX_SENTENCES} from './sentences/syntax';
import type {ErrorText, Sentences} from './sentences/table';
import {VALUE_SENTENCES} from './sentences/values';
import {warningText} from './sentences/warnings';
import {WORD_SENTENCES} from './sentences/words';

const SENTENCES: Sentences<Problem> = {
  ...WORD_SENTENCES,
  ...VALUE_SENTENCES,
  ...RULE_SENTENCES,
  ...INPUT_SENTENCES,
  ...FILE_SENTENCES,
  ...SYNTAX_SENTENCES,
};

const errorTextFor = (problem: Problem): ErrorText =>
  (SENTENCES[problem.kind] as (problem: Problem) => ErrorText)(problem);

/** The message is optionator's, so there only `secret: true` masks. In the details, what looks secret is masked too. */
function maskingWriter(errorContext: ErrorContext, problems: readonly Problem[]): (problem: Problem) => ErrorText {
  const lostCommand = problems.find((problem) => problem.kind === 'unknown command')?.at.word;
  const [declared, guessed] = [false, true].map((guesses) => new Secrets(errorContext, guesses, lostCommand));
  const [forMessage, forDetails] = [new Masker(declared), new Masker(guessed)];
  return (given) => {
    const problem = withoutUnreadText(given, guessed);
    const details = errorTextFor(forDetails.problem(problem));
    // optionator reads no files, so it has no message for these.
    const message =
      details.code === 'CONFIG_FILE'
        ? details.message
        : errorTextFor(declared.areDeclared ? forMessage.problem(problem) : problem).message;
    const secret = 'at' in problem && problem.at && forDetails.word(problem.at.word).runsOnFrom;
    const quoting = secret && `the word may be a part of ${printable(secret, 60)}, whose value then needs quotes`;
    const hint = [quoting, details.hint].filter(Boolean).join('; ') || undefined;
    return {...details, hint, summary: withoutUrlPasswords(details.summary ?? details.message), message};
  };
}

export function toErrors(problems: readonly Problem[], errorContext: ErrorContext): ParseError[] {
  return problems
    .map(maskingWriter(errorContext, problems))
    .map(({code, message, ...details}) => new ParseError(code, message, details));
}

/** Throws the first, with all of them in its `errors`. */
export function throwErrors(problems: readonly Problem[], errorContext: ErrorContext): never {
  const errors = toErrors(problems, errorContext);
  throw Object.assign(errors[0], {errors});
}

export function toWarnings(warnings: readonly Warning[], errorContext: ErrorContext): string[] {
  const masker = new Masker(new Secrets(errorContext, true));
  return warnings.map((warning) =>
    warningText(masker.words(warning), (problem) => errorTextFor(masker.problem(problem)).summary!),
  );
}

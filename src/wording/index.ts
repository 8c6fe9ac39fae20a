// The one step that turns problems into errors.
import {ParseError} from '../errors/parse-error';
import type {Problem, Scene, Warning} from '../model/problem';
import {Masker} from './secrets/masker';
import {Secrets} from './secrets/names';
import {withoutUrlPasswords} from './secrets/patterns';
import {FILE_SENTENCES} from './sentences/files';
import {INPUT_SENTENCES} from './sentences/input';
import {RULE_SENTENCES} from './sentences/rules';
import type {Sentences, Worded} from './sentences/table';
import {VALUE_SENTENCES} from './sentences/values';
import {warningText} from './sentences/warnings';
import {WORD_SENTENCES} from './sentences/words';

export {formatError} from './display/format';
export {explain} from './refusals';
export {isSecret} from './secrets/options';
export {MASK, withoutSecrets, withoutUrlPasswords} from './secrets/patterns';
export {aboutDefault, FLAWS} from './sentences/definitions';
export {unknownNameMessage} from './names';

const SENTENCES: Sentences<Problem> = {
  ...WORD_SENTENCES,
  ...VALUE_SENTENCES,
  ...RULE_SENTENCES,
  ...INPUT_SENTENCES,
  ...FILE_SENTENCES,
};

const wordsFor = (problem: Problem): Worded => (SENTENCES[problem.kind] as (problem: Problem) => Worded)(problem);

/** The message is optionator's, so there only `secret: true` masks. In the details, what looks secret is masked too. */
function wordingIn(scene: Scene, problems: readonly Problem[]): (problem: Problem) => Worded {
  const [declared, guessed] = [false, true].map((guesses) => new Masker(new Secrets(scene, problems, guesses)));
  return (problem) => {
    const [forMessage, forDetails] = [declared.problem(problem), guessed.problem(problem)];
    const worded = wordsFor(forDetails);
    const summary = withoutUrlPasswords(worded.summary ?? worded.message);
    return {...worded, summary, message: forMessage === forDetails ? worded.message : wordsFor(forMessage).message};
  };
}

export function toErrors(problems: readonly Problem[], scene: Scene): ParseError[] {
  return problems
    .map(wordingIn(scene, problems))
    .map(({code, message, ...details}) => new ParseError(code, message, details));
}

/** Throws the first, with all of them in its `errors`. */
export function throwErrors(problems: readonly Problem[], scene: Scene): never {
  const errors = toErrors(problems, scene);
  throw Object.assign(errors[0], {errors});
}

export function toWarnings(warnings: readonly Warning[], scene: Scene): string[] {
  const problems = warnings.flatMap((warning) => ('problem' in warning ? warning.problem : []));
  const masker = new Masker(new Secrets(scene, problems, true));
  return warnings.map((warning) =>
    warningText(masker.typedParts(warning), (problem) => wordsFor(masker.problem(problem)).summary!),
  );
}

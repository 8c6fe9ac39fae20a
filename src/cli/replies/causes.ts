// `run` and `main` print the mistakes, and not what only follows from them.
import {wantedBy} from '../../layers/rules';
import {textAt} from '../../model/input';
import type {Problem} from '../../model/problems/problem';
import {commandChain, commandsIn, rootOf} from '../../model/spec/commands';
import type {CommandSpec, OptionSpec} from '../../model/spec/spec';
import {optionMeantBy} from '../../wording/elsewhere';
import {optionOrNegation} from '../../words/looks';
import type {Scan} from '../../words/state';

/** @param program The word that starts it. */
export function causesAmong(problems: readonly Problem[], {command, commandLost}: Scan, program: string): Problem[] {
  const meant: OptionSpec[] = [];
  const explained = problems.map((problem): Problem => {
    if (problem.kind === 'unknown command') return {...problem, program};
    if (problem.kind !== 'unknown option' && problem.kind !== 'unknown letter') return problem;
    const {at, suggestions = []} = problem;
    const name = textAt(at).replace(/^--/, '');
    // The option may stand before its command. If a default command was entered instead, a later word still names it.
    const isNamedLater = ({names}: CommandSpec): boolean =>
      commandLost && at.word.line.words.includes(names[0], at.word.index);
    const later = [...commandChain(command), ...commandsIn(rootOf(command)).filter(isNamedLater)];
    const owner = later.find((each) => !commandChain(problem.command).includes(each) && optionOrNegation(each, name));
    const nearest = optionMeantBy(command, at.word.text)?.slice(2) ?? suggestions[0] ?? '';
    const option = optionOrNegation(owner ?? command, owner ? name : nearest);
    if (option) meant.push(option.field?.owner ?? option);
    return {...problem, owner};
  });
  // With the right word there, nothing might be missing.
  const mayLift =
    commandLost || meant.some(({builtIn, settings}) => (builtIn && builtIn !== 'noInput') || settings.overrideRequired);
  const follows = (problem: Problem): boolean =>
    wantedBy(problem).some((option) => mayLift || meant.includes(option)) ||
    (mayLift && problem.kind === 'missing command');
  return explained.filter((problem) => !follows(problem));
}

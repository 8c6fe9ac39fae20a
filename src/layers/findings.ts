import {INPUT, textAt, type Origin, type WordPart} from '../model/input';
import {overLimit, type Problem, type ValueProblem, type Warning} from '../model/problems/problem';
import type {Refusal} from '../model/refusal';
import type {OptionSpec} from '../model/spec/spec';
import {MAX_COMPARISONS, MAX_ERRORS, MAX_TEXT} from '../support/limits';
import {asWritten} from '../wording/as-written';
import {lacksCommas} from './commas';
import {locateRefusal} from './locate-refusal';

export interface UnknownOption {
  name: string;
  /** The text after `=`, or `true` if there was none. From an object, the key's value. */
  value: unknown;
}

/** What one parse has found, across its layers, other than values. */
export class Findings {
  problems: Problem[] = [];
  readonly warnings: Warning[] = [];
  readonly values: {option: OptionSpec; origin: Origin; at: WordPart}[] = [];
  readonly unknown: UnknownOption[] = [];
  /** By the name of a secret option, the variable that names an empty file for it. */
  readonly emptyFiles = new Map<string, string>();
  private failed: Set<OptionSpec> | undefined;

  /** @param option The user tried to give it, so no rule should go on to call it missing. */
  report(problem: Problem, option?: OptionSpec): void {
    if (!this.isFull)
      this.problems.push(this.problems.length < MAX_ERRORS ? problem : overLimit('errors', INPUT).problem);
    if (option) (this.failed ??= new Set()).add(option.field?.owner ?? option);
  }

  /** For one cause that fails several options. */
  reportOnce(problem: Problem, option: OptionSpec): void {
    this.problems = this.problems.filter((each) => each !== problem);
    this.report(problem, option);
  }

  warn(warning: Warning): void {
    if (this.warnings.length < MAX_ERRORS) this.warnings.push(warning);
  }

  warnOfRepeat(option: OptionSpec, origin: Origin): void {
    if (!this.warnings.some((each) => each.kind === 'repeat replaces' && each.option === option))
      this.warnings.push({kind: 'repeat replaces', option, origin});
  }

  reportValue(kind: ValueProblem['kind'], option: OptionSpec, origin: Origin, refusal: Refusal, given: unknown): void {
    if (this.isFull) return;
    if (origin.expansion) [refusal, given] = [asWritten(refusal, option, origin.expansion), origin.expansion.written];
    // Finding the part at fault reads the whole value again, and a schema may refuse each of its items.
    const mayLocate = this.problems.length * (origin.text?.word.text.length ?? 0) <= MAX_TEXT;
    const at = mayLocate ? locateRefusal(option, origin, refusal) : origin.text;
    const isOfText = mayLocate && origin.text && kind !== 'failed validation';
    const commas = isOfText && lacksCommas(option, textAt(origin.text!)) && {lacksCommas: true};
    this.reportFrom(origin, {kind, option, origin, refusal, given, at, ...commas}, option);
  }

  /** Platforms set names such as APP_PORT themselves, so a variable that is overridden is only warned of. */
  reportFrom(
    {isOverridden, source}: Pick<Origin, 'isOverridden' | 'source'>,
    problem: Problem,
    option: OptionSpec,
  ): void {
    if (isOverridden) this.warnings.push({kind: 'bad variable', problem, isInFile: !!source.file});
    else this.report(problem, option);
  }

  withdraw(...kinds: Problem['kind'][]): void {
    this.problems = this.problems.filter(({kind}) => !kinds.includes(kind));
  }

  /** Takes back that the option is missing, as an answer has come for it. */
  clearMissing(option: OptionSpec): void {
    this.problems = this.problems.filter((problem) => problem.kind !== 'missing option' || problem.option !== option);
    this.failed?.delete(option);
  }

  /** Whether one more mistyped name may be compared with this many names. */
  maySuggest(names: number): boolean {
    return (this.problems.length + this.warnings.length) * names < MAX_COMPARISONS;
  }

  /** There is no use in reading on. */
  get isFull(): boolean {
    return this.problems.length > MAX_ERRORS;
  }

  hasFailed(option: OptionSpec | undefined): boolean {
    return !!option && !!this.failed?.has(option);
  }
}

// An option at its default is left off the line, unless a rule needs it: a default does not meet `dependsOn`.
import type {Entry} from '../layers/layer';
import {isMet} from '../layers/rules';
import type {Problem} from '../model/problems/problem';
import {conflictsOf, optionsIn} from '../model/spec/rules';
import type {CommandSpec, Condition, OptionSpec} from '../model/spec/spec';
import {equal} from '../support/plain';
import {all, any, none, satisfy, truthOf, type Formula} from './formula';
import type {OptionValue} from './options';

/** Whether the option has this value when it is not given. Here the `false`, `0` or `[]` of edition 2 is a default too. */
export function isDefault([option, value]: OptionValue): boolean {
  if (option.default) return equal(option.default.value, value);
  return option.empty !== undefined && equal(option.empty, value);
}

/** Chooses which of the options that are at their default to write. */
export class DefaultsToWrite {
  private readonly values: ReadonlyMap<OptionSpec, unknown>;
  private readonly optional: readonly OptionSpec[];
  private readonly rules: Formula[] = [];

  constructor({dependencies, exclusive}: CommandSpec, values: readonly OptionValue[]) {
    this.values = new Map(values);
    this.optional = values.filter(isDefault).map(([option]) => option);
    for (const [option] of values) {
      const condition = dependencies.get(option);
      const rivals = conflictsOf(option, exclusive).map((rival) => this.written(rival));
      if (!condition && !rivals.length) continue;
      const isAllowed = all(condition ? this.met(condition) : true, none(...rivals));
      this.rules.push(any(none(this.written(option)), isAllowed));
    }
  }

  private written(option: OptionSpec): Formula {
    return this.optional.includes(option) ? option : this.values.has(option);
  }

  private met(condition: Condition): Formula {
    if ('of' in condition) return {kind: condition.kind, of: condition.of.map((part) => this.met(part))};
    const [option] = optionsIn(condition);
    const ifOmitted = isMet(condition, new Map());
    const ifWritten = isMet(condition, new Map([[option, {value: this.values.get(option)} as Entry]]));
    if (ifWritten === ifOmitted) return ifWritten;
    return ifWritten ? this.written(option) : none(this.written(option));
  }

  /** `undefined` if no choice keeps the rules. */
  choose(): OptionSpec[] | undefined {
    return satisfy(all(...this.rules), this.optional);
  }

  /**
   * Takes in what only parsing a line shows: that a value is required, or that a default is refused when it is entered.
   * Returns whether another choice is worth trying.
   */
  learn(problems: readonly Problem[], chosen: readonly OptionSpec[]): boolean {
    const liftsRequirements = any(...this.optional.filter(({settings}) => settings.overrideRequired));
    const lessons = problems.map((problem): Formula => {
      if (problem.kind === 'missing command') return liftsRequirements;
      if (problem.kind === 'missing group')
        return any(
          ...problem.group.members.map((option) => this.met({kind: 'given', name: '', option})),
          liftsRequirements,
        );
      const option = this.optional.find((each) => 'option' in problem && each === problem.option);
      if (problem.kind === 'missing option') return any(option ?? false, liftsRequirements);
      return option && chosen.includes(option) ? none(option) : true;
    });
    const isKept = (lesson: Formula): boolean => !!truthOf(lesson, (option) => chosen.includes(option));
    // If nothing else is at fault, the positionals may need an option before them that ends the options.
    if (lessons.every(isKept)) lessons.push(any(...this.optional.filter(({settings}) => settings.restPositional)));
    this.rules.push(...lessons);
    return !lessons.every(isKept);
  }
}

// Statements about which options stand on the line, and a choice of options that makes them true.
import type {OptionSpec} from '../model/spec/spec';

/** An option stands for "it is written". `not` is true where none of its parts is. */
export type Formula = boolean | OptionSpec | {readonly kind: 'and' | 'or' | 'not'; readonly of: readonly Formula[]};

export const all = (...of: Formula[]): Formula => ({kind: 'and', of});
export const any = (...of: Formula[]): Formula => ({kind: 'or', of});
export const none = (...of: Formula[]): Formula => ({kind: 'not', of});

/** `undefined` is "not decided yet". */
type IsWritten = (option: OptionSpec) => boolean | undefined;

/** `undefined` while the answer hangs on an option that is not decided. */
export function truthOf(formula: Formula, isWritten: IsWritten): boolean | undefined {
  if (typeof formula === 'boolean') return formula;
  if (!('of' in formula)) return isWritten(formula);
  const truths = formula.of.map((part) => truthOf(part, isWritten));
  // One false part decides an `and`, and one true part decides the others.
  if (truths.includes(formula.kind !== 'and')) return formula.kind === 'or';
  return truths.includes(undefined) ? undefined : formula.kind !== 'or';
}

/** Decides each option for which one way would make the formula false. Returns false if both ways would. */
function decideForced(formula: Formula, options: readonly OptionSpec[], decided: Map<OptionSpec, boolean>): boolean {
  const isPossible = (option: OptionSpec, written: boolean): boolean =>
    truthOf(formula, (each) => (each === option ? written : decided.get(each))) !== false;
  let before;
  do {
    before = decided.size;
    for (const option of options) {
      if (decided.has(option)) continue;
      const [mayWrite, mayOmit] = [isPossible(option, true), isPossible(option, false)];
      if (!mayWrite && !mayOmit) return false;
      if (mayWrite !== mayOmit) decided.set(option, mayWrite);
    }
  } while (decided.size > before);
  return true;
}

/**
 * The options to write so that the formula is true, with none that could be left out; `undefined` if there are none.
 * Only where the formula leaves a choice, as `or` does, is one way tried and then the other. Earlier options are preferred.
 */
export function satisfy(
  formula: Formula,
  options: readonly OptionSpec[],
  decided = new Map<OptionSpec, boolean>(),
): OptionSpec[] | undefined {
  if (!decideForced(formula, options, decided)) return undefined;
  const isWritten = (option: OptionSpec): boolean => decided.get(option) ?? false;
  if (truthOf(formula, isWritten)) return options.filter(isWritten);
  const open = options.findLast((option) => !decided.has(option));
  const assuming = (written: boolean): OptionSpec[] | undefined =>
    satisfy(formula, options, new Map(decided).set(open!, written));
  return open && (assuming(false) ?? assuming(true));
}

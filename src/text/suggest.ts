import {levenshtein} from '../support/libraries';

// Longer text is no typo, and measuring all of it would take time in proportion to its length for every name.
const LONGEST_TYPO = 200;
const MOST_SUGGESTIONS = 3;

/** The name at the least distance, however far: the first among equals. */
export function nearestName(entered: string, names: Iterable<string>): string | undefined {
  const text = entered.slice(0, LONGEST_TYPO);
  let best: string | undefined;
  let least = Infinity;
  for (const name of names) {
    if (Math.abs(name.length - text.length) >= least) continue;
    const distance = levenshtein().get(text, name);
    if (distance < least) [best, least] = [name, distance];
  }
  return best;
}

function differsBySwap(one: string, other: string): boolean {
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  return at + 1 < one.length && one.slice(0, at) + one[at + 1] + one[at] + one.slice(at + 2) === other;
}

/** How many slips turn the name into the entered text, or Infinity if too many for a slip. */
function typoDistance(entered: string, name: string): number {
  const allowed = Math.min(3, Math.floor(Math.max(entered.length, name.length) / 3));
  if (entered.length === name.length && differsBySwap(entered, name)) return 1;
  const distance = Math.abs(entered.length - name.length) > allowed ? Infinity : levenshtein().get(entered, name);
  if (distance <= allowed) return distance;
  // The beginning of a name ranks after every slip.
  return entered.length >= 3 && name.startsWith(entered) ? 4 : Infinity;
}

/** The names that the entered text is a likely slip for, or a beginning of. */
export function similarNames(entered: string, names: Iterable<string>): string[] {
  if (entered.length > LONGEST_TYPO) return [];
  const text = entered.toLowerCase();
  let found: string[] = [];
  let least = Number.MAX_VALUE;
  for (const name of names) {
    const distance = typoDistance(text, name.toLowerCase());
    if (distance < least) [found, least] = [[name], distance];
    else if (distance === least) found.push(name);
  }
  return found.slice(0, MOST_SUGGESTIONS);
}

// `${NAME}` in a value becomes the text of that variable.
import {
  hasFaultyLine,
  type Assignment,
  type BadReference,
  type ConfigData,
  type Expansion,
  type VariableSet,
} from '../../model/input';
import {variableText} from '../../model/spec/variables';
import {MAX_DEPTH, MAX_TEXT, MAX_TOTAL_TEXT} from '../../support/limits';
import {mapTexts} from './texts';

/** A fallback may hold pairs of braces, as in `${A:-${B}}`. A `${` that matches alone starts no reference. */
const BRACED = String.raw`\$\{(?:(\w+)(?::-([^{}]*(?:\{[^{}]*\}[^{}]*)*))?\})?`;
const IN_ENV_FILE = new RegExp(String.raw`\0|${BRACED}|\$([A-Za-z_]\w*)`, 'g');
const IN_CONFIG_FILE = new RegExp(String.raw`\$\$\{|${BRACED}`, 'g');

/** Gives a variable's text, nothing if it is unset, or why it has none. */
type LookUp = (name: string) => string | BadReference | undefined;

/** What is left of `MAX_TOTAL_TEXT`. A few short lines can stand for any amount of text. */
type Room = {left: number};

function expand(written: unknown, pattern: RegExp, lookUp: LookUp, room: Room): Expansion | BadReference | undefined {
  const inserted: string[] = [];
  let [size, isChanged] = [0, false];
  let fault: BadReference | undefined;
  const fail = (reference: BadReference): string => {
    fault ??= reference;
    return '';
  };
  const replacement = (match: string, braced?: string, fallback?: string, bare?: unknown): string => {
    isChanged = true;
    const name = braced ?? (typeof bare === 'string' ? bare : undefined);
    if (fault || match === '${') return fail({cause: 'syntax'});
    if (!name) return match === '\0' ? '$' : '${';
    const found = lookUp(name);
    if (typeof found === 'object') return fail({name, isBare: !braced, ...found});
    if (found === undefined)
      return fallback?.replace(pattern, replacement) ?? fail({cause: 'unset', name, isBare: !braced});
    inserted.push(found);
    size += found.length;
    room.left -= found.length;
    return size > MAX_TEXT || room.left < 0 ? fail({cause: 'text'}) : found;
  };
  const value = mapTexts(written, (text) => text.replace(pattern, replacement));
  return fault ?? (isChanged ? {value, written, inserted} : undefined);
}

/** What the strongest set has for a variable. An empty one is unset. */
function strongest(
  sets: readonly VariableSet[],
  valueIn: (set: VariableSet) => ReturnType<LookUp>,
): ReturnType<LookUp> {
  return sets.reduce<ReturnType<LookUp>>((found, set) => found || valueIn(set), '') || undefined;
}

const placeOf = ({file, written}: VariableSet, name: string): string => `${file}, line ${written!.get(name)!.line}`;

function plainValueIn(set: VariableSet, name: string): ReturnType<LookUp> {
  return hasFaultyLine(set, name) ? {cause: 'unreadable', place: placeOf(set, name)} : variableText(set.env, name);
}

/** For the values of config files. */
export function expanderOver(sets: readonly VariableSet[]): ConfigData['expand'] {
  const room = {left: MAX_TOTAL_TEXT};
  return (written) =>
    expand(written, IN_CONFIG_FILE, (name) => strongest(sets, (set) => plainValueIn(set, name)), room);
}

/** The sets, with the env files among them expanded. */
export function expandEnvFiles(sets: readonly VariableSet[]): VariableSet[] {
  const room = {left: MAX_TOTAL_TEXT};
  const done = new Map<Assignment, Assignment['expansion']>();
  const open = new Set<Assignment>();

  function expansionOf(assignment: Assignment, ownName: string): Assignment['expansion'] {
    if (assignment.fault || assignment.quote === "'") return undefined;
    if (open.has(assignment)) return {cause: 'circle'};
    if (open.size >= MAX_DEPTH) return {cause: 'depth'};
    if (done.has(assignment)) return done.get(assignment);
    // In `A=${A:-text}`, the name means what another place gives.
    const isOwn = ({written}: VariableSet, name: string): boolean =>
      name === ownName && open.has(written?.get(name) as Assignment);
    const lookUp: LookUp = (name) => strongest(sets, (set) => (isOwn(set, name) ? undefined : valueIn(set, name)));
    open.add(assignment);
    const expansion = expand(assignment.template, IN_ENV_FILE, lookUp, room);
    done.set(assignment, expansion && 'value' in expansion ? {...expansion, written: assignment.text} : expansion);
    open.delete(assignment);
    return done.get(assignment);
  }

  function valueIn(set: VariableSet, name: string): ReturnType<LookUp> {
    const assignment = set.written?.get(name);
    const expansion = assignment && expansionOf(assignment, name);
    if (!expansion) return plainValueIn(set, name);
    return 'cause' in expansion ? {place: placeOf(set, name), ...expansion} : (expansion.value as string);
  }

  return sets.map((set) => {
    if (!set.written) return set;
    const written = new Map(
      [...set.written].map(([name, each]) => [name, {...each, expansion: expansionOf(each, name)}]),
    );
    const values = [...written.keys()].map((name) => [name, valueIn(set, name) ?? '']);
    return {...set, written, env: Object.fromEntries(values.filter(([, value]) => typeof value === 'string'))};
  });
}

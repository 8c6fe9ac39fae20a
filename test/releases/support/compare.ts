import {inspect} from 'node:util';
import {root} from '../../support/project';
import {withoutUndefined} from '../../support/property';
import {asArgv, libraryIn, outcomeOf, shownConfig} from './calls';

const today = libraryIn(root);

/** Text that is the same for two values only if their types, and the order of their keys, are too. */
export const show = (value) =>
  inspect(value, {depth: null, maxArrayLength: null, maxStringLength: null, breakLength: Infinity, compact: true});

/** What a release wrote must go on being read: the words from its `stringify`, and the file from its `--show-config`. */
function* followUps(release, call, {value, words}) {
  const {entry, config, type} = call;
  if (entry === 'parse' && value && !call.isWritten) yield {entry: 'stringify', config, input: value, type};
  if (words) yield {entry: 'parse', config, input: asArgv(config, words), type, isWritten: true};
  if (entry === 'resolve' && value && config.builtIns?.showConfig && !call.isWritten) {
    const files = {'work/app.json': shownConfig(release, call) ?? ''};
    const reading = {...config, configFile: {...config.configFile, search: 'app.json'}};
    yield {entry, config: reading, input: value.command?.split(' ') ?? [], files, isWritten: true};
  }
}

/** What a release refused may be taken today. If it is refused for the same cause, the code must be the same. */
function differ(before, now) {
  if (before.crashed) return false;
  if (!before.refused || now.crashed) return show(before) !== show(now);
  return before.because !== undefined && before.because === now.because && before.refused !== now.refused;
}

async function compare(release, call) {
  const before = await outcomeOf(release, call);
  const now = await outcomeOf(today, call);
  return {call, before, now, differs: differ(before, now)};
}

/** Compares each call, and those that follow from it. */
export async function* comparisons(release, calls) {
  for (const call of calls) {
    const comparison = await compare(release, call);
    yield comparison;
    if (!comparison.differs) yield* comparisons(release, followUps(release, call, comparison.before));
  }
}

const NEEDED_KEYS = ['config', 'input', 'option', 'name', 'command', 'type'];

/** Copies of the data, each without one key or item at some depth. */
function* withOneLess(data) {
  if (!Array.isArray(data) && data?.constructor !== Object) return;
  const entries = Object.entries(data);
  const rebuilt = (changed) => (Array.isArray(data) ? changed.map(([, item]) => item) : Object.fromEntries(changed));
  for (const [index, [key]] of entries.entries()) {
    if (!NEEDED_KEYS.includes(key)) yield rebuilt(entries.toSpliced(index, 1));
  }
  for (const [index, [key, item]] of entries.entries()) {
    for (const less of withOneLess(item)) yield rebuilt(entries.with(index, [key, less]));
  }
}

/** Drops all from the call that the fault does not need, so that a failure is short enough to read. */
export async function smallest(release, comparison, isFault) {
  const smallerCalls = ({call: {config, input, env, files, layer, ...rest}}) =>
    [...withOneLess(withoutUndefined({config, input, env, files, layer}))].map((less) => ({...rest, ...less}));
  let least = comparison;
  let calls = smallerCalls(least);
  for (let index = 0; index < calls.length;) {
    const smaller = await compare(release, calls[index]);
    if (smaller.now.refused === least.now.refused && isFault(smaller)) calls = smallerCalls((least = smaller));
    else index++;
  }
  return least;
}

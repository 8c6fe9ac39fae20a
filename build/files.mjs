// Which file of an entry's build each source goes into.
import {basename, isAbsolute, relative, sep} from 'node:path';
import {source} from './entries.mjs';
import {LATE} from './late.mjs';

const ROWS = Object.entries(LATE)
  .flatMap(([name, {sources, atStartOf = []}]) => sources.map((prefix) => ({name, prefix, atStartOf})))
  .sort((one, other) => other.prefix.length - one.prefix.length);

/** These entries are small, so more files would gain nothing. */
const IN_ONE_PIECE = ['meow', 'oppa'];

function lateRowOf(file, entry) {
  const path = relative('src', file).replaceAll(sep, '/');
  const row = ROWS.find(({prefix}) => path.startsWith(prefix));
  return row && !row.atStartOf.includes(entry) && !IN_ONE_PIECE.includes(entry) ? row.name : undefined;
}

function reachedFrom(files, graph, mayPass) {
  const reached = new Set(files);
  for (const file of reached)
    for (const next of graph.getModuleInfo(file).importedIds) if (isAbsolute(next) && mayPass(next)) reached.add(next);
  return reached;
}

export const isReachedFrom = (entry, file, graph) => reachedFrom([source(entry)], graph, () => true).has(file);

/** Gives the name of the file for each source of the entry. */
export function assignFiles(entry, graph) {
  const rowOf = (file) => lateRowOf(file, entry);
  const atStart = reachedFrom([source(entry)], graph, (file) => !rowOf(file));
  const names = new Map([...atStart].map((file) => [file, 'start']));
  const late = [...reachedFrom([source(entry)], graph, () => true)].filter(rowOf);

  const users = new Map();
  for (const row of Object.keys(LATE)) {
    const listed = late.filter((file) => rowOf(file) === row);
    for (const file of reachedFrom(listed, graph, (each) => !rowOf(each) && !atStart.has(each)))
      users.set(file, [...(users.get(file) ?? []), row]);
  }
  // Sources that the same rows need share a file, which is named after the first of them.
  const shared = new Map();
  for (const [file, rows] of users) {
    const key = rows.join();
    if (!shared.has(key)) shared.set(key, rows.length === 1 ? key : `shared-${basename(file, '.ts')}`);
    names.set(file, shared.get(key));
  }
  return names;
}

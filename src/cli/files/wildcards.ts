// `*` and `?` in a list of paths that must exist, expanded as a POSIX shell would have.
import {path} from '../../host/builtins';
import {namesInFolder} from '../../host/folders';
import type {PathFault, Refusal} from '../../model/refusal';
import type {OptionSpec} from '../../model/spec/spec';
import {isRegExp} from '../../support/plain';
import {refusePattern} from '../../values/validators/validate';

/** Each `*` but the last takes as little as it can and gives nothing back, so that many of them stay quick. */
function nameMatcher(pattern: string): RegExp {
  const [first, ...others] = pattern
    .split(/\*+/)
    .map((piece) => piece.replace(/[$()+.[\\\]^{|}]/g, '\\$&').replaceAll('?', '.'));
  const rest = others.map((piece, at) => (at < others.length - 1 ? `(?=(.*?${piece}))(?:\\${at + 1})` : `.*${piece}`));
  return new RegExp(`^${pattern[0] === '.' ? '' : '(?!\\.)'}${first}${rest.join('')}$`, 'isu');
}

/** The parts without a wildcard stay as they were written, and are not yet known to exist. */
function pathsLike(pattern: string, cwd: string): string[] {
  // The root may have a question mark of its own: `\\?\C:\`.
  const {root} = path().parse(pattern);
  let paths = [root];
  for (const part of pattern.slice(root.length).split(/([\\/])/)) {
    // No name is longer than 255, and a pattern far longer would not compile.
    const matcher = /[*?]/.test(part) && part.length < 1000 && nameMatcher(part);
    paths = paths.flatMap((start) => {
      const names = matcher ? namesInFolder(path().resolve(cwd, start)).filter((name) => matcher.test(name)) : [part];
      return names.map((name) => start + name);
    });
  }
  return paths.sort();
}

const faultIn = (refusal: Refusal | undefined): PathFault | undefined =>
  refusal?.reason.kind === 'bad path' ? refusal.reason.fault : undefined;

/** @param check Refuses one item. Only an item that it calls missing is taken for a pattern. */
export function expandWildcards(
  {type, settings: {validate}}: OptionSpec,
  entered: readonly unknown[],
  cwd: string,
  check: (item: unknown) => Refusal | undefined,
): {items: unknown[]; refusals: Refusal[]} {
  function expand(item: unknown): [items: unknown[], refusal: Refusal | undefined] {
    const refusal = check(item);
    const isPattern = typeof item === 'string' && /[*?]/.test(item) && faultIn(refusal) === 'missing';
    if (!isPattern || refusal?.reason.kind !== 'bad path') return [[item], refusal];
    const matches = pathsLike(item, cwd)
      .map((match) => ({match, refusal: check(match)}))
      .filter((each) => faultIn(each.refusal) !== 'missing' && faultIn(each.refusal) !== 'wrong kind');
    if (!matches.length) return [[item], {...refusal, reason: {...refusal.reason, fault: 'matches nothing'}}];
    const items = matches.map(({match}) => match);
    // So far `validate` has seen only the pattern.
    const mismatch = isRegExp(validate) ? refusePattern(validate, type, items) : undefined;
    return [items, matches.find((each) => each.refusal)?.refusal ?? mismatch];
  }

  const expanded = entered.map(expand);
  const refusals = expanded.flatMap(([, refusal], index) =>
    refusal ? [{...refusal, path: [index, ...refusal.path.slice(1)]}] : [],
  );
  return {items: refusals.length ? [...entered] : expanded.flatMap(([items]) => items), refusals};
}

// The labels in a type string, as in `[file::String]`. type-check's parser drops them, so here each is rewritten as a
// further member of its union, `[$$file | String]`, which comes out of the resolver in its place.
import type {Config} from '../../model/config';
import type {OptionSpec} from '../../model/spec/spec';
import type {Alternative, Type} from '../../model/type';
import {TypeResolver} from '../../types/resolver';

export interface Member {
  readonly label: string | undefined;
  readonly alternative: Alternative;
}

/** `$$file` opens the label `file`. A bare `$$` closes it, so that an alias's label does not cover the members after the alias. */
const MARK = '$$';
const LABEL = /(?<![$\w])([$\w]+)\s*::\s*(Maybe\b)?/g;

const withLabelsAsMembers = (text: string): string =>
  text.replace(LABEL, (_, label: string, maybe = '') => `${maybe} ${MARK}${label} | `);

const resolvers = new WeakMap<Config, TypeResolver>();

function resolverFor(config: Config): TypeResolver {
  if (!resolvers.has(config)) {
    const aliases = Object.entries(config.typeAliases ?? {}).map(([name, text]) => [
      name,
      typeof text === 'string' ? withLabelsAsMembers(text) + (/^\s*[$\w]+\s*::/.test(text) ? ` | ${MARK}` : '') : text,
    ]);
    resolvers.set(config, new TypeResolver(Object.fromEntries(aliases), config.customTypes));
  }
  return resolvers.get(config)!;
}

/** The option's whole type with its labels. Read it through `membersOf`. */
export function labelledType({typeText, type, mergedType}: OptionSpec, config: Config): Type {
  if (!config.typeAliases && !typeText.includes('::')) return mergedType ?? type;
  try {
    return resolverFor(config).resolve(withLabelsAsMembers(typeText));
  } catch {
    // type-check ignores what follows a whole type, and the marks may have made that count.
    return mergedType ?? type;
  }
}

/** The members of a union, without what `Maybe` adds. The outermost label wins. */
export function membersOf({alternatives}: Type): Member[] {
  const labels: string[] = [];
  const members: Member[] = [];
  for (const alternative of alternatives) {
    const name = alternative.kind === 'unknown' ? alternative.name : '';
    if (name === MARK) labels.pop();
    else if (name.startsWith(MARK)) labels.push(name.slice(MARK.length));
    else members.push({label: labels[0], alternative});
  }
  const present = members.filter(({alternative: {kind}}) => kind !== 'Undefined' && kind !== 'Null');
  return present.length ? present : members;
}

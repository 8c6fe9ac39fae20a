import type {Dependency, ScopeDefinition} from '../model/config';
import {itemTypeOf} from '../model/shape';
import type {CommandSpec, Condition, ExclusiveRule, OptionSpec, RequiredGroup} from '../model/spec/spec';
import {MAX_DEPTH} from '../support/limits';
import {toArray} from '../support/plain';
import {refuseChoice} from '../values/choices';
import {definitionError, throwUnknownName} from './error';
import {compileLiteral} from './option/literals';

/** The options that a rule can name. */
export interface Scope {
  readonly byName: ReadonlyMap<string, OptionSpec>;
  readonly strict: boolean;
  /** Set in edition 2, where a group may have these too. */
  readonly positionals?: readonly OptionSpec[] | undefined;
}

function find(name: string, {byName, strict}: Scope, title: string): OptionSpec | undefined {
  return byName.get(name) ?? (strict ? throwUnknownName(title, 'there is no option', name, byName.keys()) : undefined);
}

function compileLeaf(text: string, scope: Scope, title: string): Condition {
  const equals = text.indexOf('=');
  const name = equals < 0 ? text : text.slice(0, equals);
  const option = find(name, scope, title);
  if (!option || equals < 0) return {kind: 'given', name: option?.name ?? text, option};
  const itemType = itemTypeOf(option.type);
  const owner = {...option, title, type: itemType ?? option.type, strict: scope.strict};
  const value = compileLiteral(owner, `'${name}'`, text.slice(equals + 1));
  const outside = scope.strict && option.choices && refuseChoice(option.choices, itemType ? [value] : value);
  if (outside) throw definitionError('bad condition', title, name, outside);
  return {kind: 'equals', text: text.slice(equals + 1), option, value};
}

function compileTree(tree: Dependency, scope: Scope, name: string, depth: number): Condition {
  if (!Array.isArray(tree)) return compileLeaf(String(tree), scope, `Option '${name}': dependsOn`);
  if (depth > MAX_DEPTH) throw definitionError('too deep', `Option '${name}': dependsOn`);
  const [head, ...tail] = tree as Dependency[];
  const compileAll = (branches: Dependency[]): Condition[] =>
    branches.map((branch) => compileTree(branch, scope, name, depth + 1));
  const kind = typeof head === 'string' ? head.toLowerCase() : undefined;
  if (kind === 'and' || kind === 'or') return {kind: tail.length ? kind : 'and', of: compileAll(tail)};
  if (kind === 'not' && tail.length) return {kind, of: compileAll(tail)};
  if (!tail.length) return {kind: 'and', of: compileAll(tree as Dependency[])};
  throw definitionError('no operator', name);
}

export function compileDependency({name, settings: {dependsOn}}: OptionSpec, scope: Scope): Condition {
  return compileTree(dependsOn!, scope, name, 0);
}

function compileExclusive(rules: ScopeDefinition['mutuallyExclusive'], scope: Scope): ExclusiveRule[] {
  return toArray(rules).map((rule) => {
    const spellings = new Map<OptionSpec, string>();
    const resolve = (name: string): OptionSpec[] => {
      const option = find(name, scope, 'mutuallyExclusive');
      // A rule such as ['output', 'o', 'quiet'] lists an alias for good measure, not to forbid the option.
      if (!option || (spellings.get(option) ?? name) !== name) return [];
      spellings.set(option, name);
      return [option];
    };
    if (scope.strict && !Array.isArray(rule)) throw definitionError('rule not a list', 'mutuallyExclusive');
    return {groups: toArray(rule).map((group) => toArray(group).flatMap(resolve)), isExactlyOne: false};
  });
}

function compileGroups(definition: ScopeDefinition, kind: RequiredGroup['kind'], scope: Scope): RequiredGroup[] {
  return toArray(definition[kind] || []).map((names) => {
    if (!Array.isArray(names) || !names.length) throw definitionError('rule not a list', kind);
    return {kind, members: [...new Set(names.map((name) => find(name, {...scope, strict: true}, kind)!))]};
  });
}

type Rules = Pick<CommandSpec, 'exclusive' | 'requiredGroups' | 'dependencies'>;

/**
 * A parent's rule about an option that the command has replaced is then about the command's. A parent's positional cannot
 * be given here, so it leaves its rule, and lifts the requirement that it could have met.
 */
function redirect(
  {exclusive, requiredGroups, dependencies}: Rules,
  replaced: ReadonlyMap<OptionSpec, OptionSpec>,
): Rules {
  const current = (option: OptionSpec): OptionSpec => replaced.get(option) ?? option;
  const isOption = ({positional}: OptionSpec): boolean => !positional;
  const follow = (condition: Condition): Condition =>
    'of' in condition
      ? {...condition, of: condition.of.map(follow)}
      : {...condition, option: current(condition.option!)};
  return {
    exclusive: exclusive.map((rule) => ({
      ...rule,
      groups: rule.groups.map((group) => group.filter(isOption).map(current)),
    })),
    requiredGroups: requiredGroups
      .filter(({members}) => members.every(isOption))
      .map(({kind, members}) => ({kind, members: members.map(current)})),
    dependencies: new Map(
      [...dependencies]
        .filter(([option]) => !replaced.has(option))
        .map(([option, condition]) => [option, follow(condition)]),
    ),
  };
}

/** The rules of `mutuallyExclusive`, `exactlyOne` and `atLeastOne`. */
function compileOwnGroups(definition: ScopeDefinition, scope: Scope): Omit<Rules, 'dependencies'> {
  const positionals = (scope.positionals ?? []).map((positional) => [positional.name, positional] as const);
  const members = {...scope, byName: new Map([...positionals, ...scope.byName])};
  const kinds = scope.positionals ? (['exactlyOne', 'atLeastOne'] as const) : [];
  const requiredGroups = kinds.flatMap((kind) => compileGroups(definition, kind, members));
  const exactlyOne = requiredGroups
    .filter(({kind}) => kind === 'exactlyOne')
    .map((group) => ({groups: group.members.map((member) => [member]), isExactlyOne: true}));
  return {exclusive: [...compileExclusive(definition.mutuallyExclusive || [], members), ...exactlyOne], requiredGroups};
}

/** The parent's rules, and the command's own. */
export function compileRules(
  definition: ScopeDefinition,
  own: readonly OptionSpec[],
  scope: Scope,
  parent: CommandSpec | undefined,
  replaced: ReadonlyMap<OptionSpec, OptionSpec>,
): Rules {
  const inherited = parent && (replaced.size || parent.positionals?.length) ? redirect(parent, replaced) : parent;
  const dependencies = new Map(inherited?.dependencies);
  for (const option of own)
    if (option.settings.dependsOn?.length) dependencies.set(option, compileDependency(option, scope));
  const hasGroups = definition.mutuallyExclusive || definition.exactlyOne || definition.atLeastOne;
  const added = hasGroups ? compileOwnGroups(definition, scope) : undefined;
  return {
    exclusive: (inherited?.exclusive ?? []).concat(added?.exclusive ?? []),
    requiredGroups: (inherited?.requiredGroups ?? []).concat(added?.requiredGroups ?? []),
    dependencies,
  };
}

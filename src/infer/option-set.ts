// What `defineOptions` takes and gives. A set is checked as the `options` of a command in edition 2.
import type {ScopeDefinition} from '../model/config';
import type {Dialect, SharedDialect} from './edition';
import type {ExpectedOptions} from './expected';
import type {Level} from './level';
import type {IsSound, WithMessages} from './mistakes';
import type {InferInTwoPasses} from './outline';
import type {LevelInside} from './parent';

type LevelOfSet<Parent, D extends Dialect = LevelInside<Parent>['dialect']> = Level<
  never,
  undefined,
  SharedDialect<D['names'], 2, D['defaults'], D['isStrict']>
>;

type IsSoundSet<Outline, Parent> = IsSound<{options: Outline}, ScopeDefinition, LevelOfSet<Parent>['dialect']>;

export type OptionsInput<Options, Outline, Parent> = InferInTwoPasses<
  Options,
  Outline,
  IsSoundSet<Outline, Parent> extends true
    ? ExpectedOptions<{options: Outline}, LevelOfSet<Parent>>
    : WithMessages<{options: Outline}, ScopeDefinition, LevelOfSet<Parent>['dialect']>['options']
>;

/** A set with a compile error makes every value `any` where it is used, so no other file has an error because of it. */
export type DefinedOptions<Options, Outline, Parent> = [Options, IsSoundSet<Outline, Parent>] extends [
  infer Sound extends NonNullable<ScopeDefinition['options']>,
  true,
]
  ? Sound
  : readonly [{option: '?'; '~faulty': true}];

// What `defineConfig`, `defineCommand` and `main` take and give.
import type {CommandDefinition, Config} from '../model/config';
import type {Dialect, DialectOf} from './edition';
import type {ExpectedCommand, ExpectedConfig, UnnamedCommand, WithKeysFor, WithoutHandlers} from './expected';
import type {Level, RootLevel} from './level';
import type {IsSound, WithMessages} from './mistakes';
import type {InferInTwoPasses} from './outline';
import type {HiddenKey, LevelInside, ReturnsInside} from './parent';
import type {Unchecked} from './type-string/value';

type Input<Whole, Outline, Expected, Kind, D extends Dialect> = InferInTwoPasses<
  Whole,
  Outline,
  IsSound<Outline, Kind, D> extends true ? Expected : WithoutHandlers<WithMessages<Outline, Kind, D>>
>;

export type ConfigInput<C, Outline, Outer extends Level = RootLevel<Outline>> = Input<
  C,
  Outline,
  WithKeysFor<ExpectedConfig<Outline, Outer>, Outline, Outer>,
  Config,
  Outer['dialect']
>;

export type CommandInput<Command, Outline, Parent, Outer extends Level = LevelInside<Parent>> = Input<
  Command,
  Outline,
  ExpectedCommand<Outline, Outer, ReturnsInside<Parent>>,
  UnnamedCommand,
  Outer['dialect']
>;

/** Stands for a definition with a compile error, and fits every use. So no other file has an error because of it. */
type Faulty = Record<
  Exclude<keyof Config | keyof CommandDefinition | HiddenKey, 'command' | 'load' | 'edition'>,
  Unchecked
> & {command: '?'};

type WholeOrFaulty<Whole, Outline, Kind, D extends Dialect, Hidden = unknown> = [
  Whole,
  IsSound<Outline, Kind, D>,
] extends [infer Sound extends Kind, true]
  ? Sound & Hidden
  : Faulty;

export type DefinedConfig<C, Outline> = WholeOrFaulty<C, Outline, Config, DialectOf<C>>;

export type DefinedCommand<Command, Outline, Parent> = WholeOrFaulty<
  Command,
  Outline,
  UnnamedCommand,
  LevelInside<Parent>['dialect'],
  {readonly '~parent'?: Parent}
>;

// A command with `load` becomes the whole command.
import type {Flat, Get} from './type-string/value';

/** An ES module that imports a CommonJS one finds its default export two levels down. */
type Unwrapped<Module> = Module extends {default: infer Inner} ? Unwrapped<Inner> : Module;

/** `Awaited` alone would do, at several times the cost. */
type Fulfilled<Value> = Value extends Promise<infer Inner> ? Inner : Awaited<Value>;

type LoadedModule<Command> = Get<Command, 'load'> extends () => infer Module ? Fulfilled<Module> : unknown;

type Merged<Stub, Rest> = Rest extends object
  ? Flat<Omit<Stub, 'load' | Exclude<keyof Rest, 'command'>> & Omit<Rest, 'command'>>
  : unknown;

/** It is `unknown` where the compiler cannot see what is loaded. */
export type WholeCommand<Command> =
  Get<Command, 'load'> extends undefined
    ? Command
    : unknown extends LoadedModule<Command>
      ? unknown
      : Merged<Command, Unwrapped<LoadedModule<Command>>>;

type LoadedCommand<Command> = Command extends {readonly command: infer Name}
  ? string extends Name
    ? Command
    : unknown extends WholeCommand<Command>
      ? Command
      : Loaded<WholeCommand<Command>>
  : Command;

type EachLoaded<Commands> = Commands extends readonly unknown[]
  ? {[Index in keyof Commands]: LoadedCommand<Commands[Index]>}
  : Commands;

/** The config that `loadCommands` gives. */
export type Loaded<Scope> = Flat<{[Key in keyof Scope]: Key extends 'commands' ? EachLoaded<Scope[Key]> : Scope[Key]}>;

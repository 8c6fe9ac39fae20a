// What each `before` returns becomes `context.state`.
import type {Flat, Get, Unchecked} from './type-string/value';

/** Adds what this level's `before` returns. That is `unknown` while the compiler has yet to type the function. */
export type WithReturnOfBefore<Returns, Scope> = 'before' extends keyof Scope
  ? Append<Returns, ReturnOf<Scope['before']>>
  : Returns;

type Append<Returns, Last> = Returns extends unknown[] ? [...Returns, Last] : never;

export type ReturnOf<Given> = Given extends (...parameters: never[]) => infer Returned ? Returned : Given;

type NoFields = Flat<unknown>;

/** `main` copies an object's own fields, and the members of these are on their prototypes. */
type NotPlain = Iterable<unknown> | Date | ((...parameters: never[]) => unknown);

type PlainObjects<Value> = Value extends NotPlain ? never : Value extends object ? Value : never;

/** Where `before` may also return something else, its fields are optional. */
type FieldsOf<Value> = 0 extends 1 & Value
  ? Record<string, Unchecked>
  : unknown extends Value
    ? Record<string, unknown>
    : [PlainObjects<Value>] extends [never]
      ? NoFields
      : [Value] extends [PlainObjects<Value>]
        ? Value
        : Partial<PlainObjects<Value>>;

/** The keys that both name. An index signature names none. */
type SharedKey<State, Fields> = keyof Named<State> & keyof Named<Fields>;
type Named<T> = {[Key in keyof T as string extends Key ? never : Key]: T[Key]};
type Except<T, Keys> = {[Key in keyof T as Exclude<Key, Keys>]: T[Key]};

/** A later field takes the place of an earlier one, unless it may be missing. */
type Assigned<State, Fields> = State extends unknown
  ? Fields extends unknown
    ? Flat<
        Except<State, SharedKey<State, Fields>> &
          Except<Fields, SharedKey<State, Fields>> & {
            [Key in SharedKey<State, Fields>]: Fields extends Record<Key, infer Sure>
              ? Sure
              : Get<State, Key> | Get<Fields, Key, never>;
          }
      >
    : never
  : never;

/** `Returns` lists what each `before` so far has returned, the outermost first. */
export type StateOf<Returns> = 0 extends 1 & Returns
  ? Unchecked
  : Returns extends [...infer Earlier, infer Last]
    ? Assigned<StateOf<Earlier>, FieldsOf<Awaited<Last>>>
    : NoFields;

// Work that may have to wait is written once, as a generator. `main` awaits what it yields; all else refuses to.

export interface Wait {
  readonly promise: PromiseLike<unknown>;
  /** What gave the promise, as in `Option 'port': validate`. */
  readonly from: string;
}

export type Steps<Result> = Generator<Wait, Result, unknown>;

/** A promise may come from another realm or library. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

export function* awaited(value: unknown, from: string): Steps<unknown> {
  return isThenable(value) ? yield {promise: value, from} : value;
}

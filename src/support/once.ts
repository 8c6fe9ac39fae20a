/** Calls `load` on first use, and keeps what it gives. */
/* @__NO_SIDE_EFFECTS__ */
export function once<T>(load: () => T): () => T {
  let loaded: T | undefined;
  return () => (loaded ??= load());
}

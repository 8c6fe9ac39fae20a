// Looks through an error to what caused it.
import {ExitError} from '../exit-error';

/** The error, its `cause`, and so on. An `ExitError` is for the user to read, whatever its cause. */
export function causesOf(error: unknown): NodeJS.ErrnoException[] {
  if (error instanceof ExitError) return [];
  const causes = new Set([error as Error]);
  for (const each of causes) causes.add(each?.cause as Error);
  return [...causes].filter(Boolean);
}

export const isAbort = (error: unknown): boolean => causesOf(error).some(({name}) => name === 'AbortError');

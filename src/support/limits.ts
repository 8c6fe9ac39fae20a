export const MAX_DEPTH = 100;
export const MAX_TEXT = 10 * 1024 * 1024;
export const MAX_WORDS = 1_000_000;
/** An error costs a thousand times what a word does. */
export const MAX_ERRORS = 10_000;

export const TOO_DEEP = `is nested more than ${MAX_DEPTH} levels deep`;
export const TOO_LONG = 'is longer than 10 MiB';
export const TOO_MANY_WORDS = 'has more than a million words';

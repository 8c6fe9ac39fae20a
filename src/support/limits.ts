export const MAX_DEPTH = 100;
export const MAX_TEXT = 10 * 1024 * 1024;
export const MAX_WORDS = 1_000_000;
/** An error costs a thousand times what a word does. */
export const MAX_ERRORS = 10_000;
/** Longer text is no date. */
export const LONGEST_DATE = 120;
/** How many names one parse compares with mistyped ones. Past that, errors come without suggestions. */
export const MAX_COMPARISONS = 200_000;

export const MAX_DEPTH = 100;
export const MAX_TEXT = 10 * 1024 * 1024;
/** All that args files, variables inside values, or the lines of stdin may come to. */
export const MAX_TOTAL_TEXT = 10 * MAX_TEXT;
/** How many files a chain of `extends` may have. */
export const MAX_BASES = 20;
export const MAX_WORDS = 1_000_000;
/** An error costs a thousand times what a word does. */
export const MAX_ERRORS = 10_000;
/** Longer text is no date. */
export const LONGEST_DATE = 120;
/** How many names one parse compares with mistyped ones. Past that, errors come without suggestions. */
export const MAX_COMPARISONS = 200_000;

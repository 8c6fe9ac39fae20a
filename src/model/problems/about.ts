/** All that was entered is held as a word or a part of one, never as a copy, so that one step can mask it. */
export type About<Kind extends string, Facts = unknown> = Readonly<{kind: Kind} & Facts>;

/** `undefined` where there are too many mistakes among too many names to look for near ones. */
export type Suggestions = string[] | undefined;

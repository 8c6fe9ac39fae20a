// What the completion scripts and the program agree on.

export const SHELLS = ['bash', 'zsh', 'fish', 'nu', 'powershell'] as const;
export type Shell = (typeof SHELLS)[number];

/** The first argument of a completion script's call, with the version of the protocol. */
export const CALLBACK_FLAG = '--optwright-complete';
export const CALLBACK = `${CALLBACK_FLAG}=1`;

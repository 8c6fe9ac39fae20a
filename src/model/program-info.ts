/** What a program says of itself, from its config or from its package.json. */
export interface ProgramInfo {
  readonly name: string;
  /** What the user types to start the program. */
  readonly command: string;
  readonly version: string | undefined;
  readonly description: string | undefined;
}

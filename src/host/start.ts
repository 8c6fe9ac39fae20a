// How the process was started.

const RUNTIME = /^(?:(?:\w:)?[\\/](?:.*[\\/])?)?(?:node|nodejs|bun|deno)(?:\.exe)?$/;

export interface Start {
  /** The program's own file, if it has one. */
  readonly script: string | undefined;
  readonly words: string[];
}

/** @param argv As `process.argv`. If it does not start with the path of a runtime, it is the arguments alone. */
export function startOf(argv: readonly string[] = process.argv): Start {
  const isWhole = argv[0] === process.argv[0] || RUNTIME.test(argv[0]);
  return isWhole ? {script: argv[1], words: argv.slice(2)} : {script: process.argv[1], words: [...argv]};
}

/** Reports the user's mistake. */
export function fail(...messages: string[]): never {
  for (const message of messages) console.error(message);
  return process.exit(2);
}

/** The author's mistake, where meow throws a TypeError. The brand makes it a DefinitionError as well. */
export function typeError(message: string): TypeError {
  return Object.defineProperty(new TypeError(message), Symbol.for('optwright.DefinitionError'), {value: true});
}

/** Reports the user's mistake. */
export function fail(...messages: string[]): never {
  for (const message of messages) console.error(message);
  return process.exit(2);
}

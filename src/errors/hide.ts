/** Some programs print a caught error whole, so details stay out of sight. */
export function defineHidden(error: object, details: object): void {
  for (const [key, value] of Object.entries(details)) {
    if (value !== undefined) Object.defineProperty(error, key, {value, writable: true, configurable: true});
  }
}

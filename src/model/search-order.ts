// The order in which the entries of `configFile.search` are tried.

/** On any system, as a manual may be read on another. */
export function isFixedPlace(entry: string): boolean {
  return /^(?:~(?:[\\/#]|$)|[\\/]|[a-z]:[\\/])/i.test(entry);
}

/**
 * `upwards` are tried in the working directory, then in each folder above it, and `afterwards` if that finds nothing.
 * An absolute entry keeps its turn if it is listed before a relative one. The home folder always comes afterwards.
 */
export function searchOrder(entries: readonly string[]): {upwards: string[]; afterwards: string[]} {
  const lastRelative = entries.findLastIndex((entry) => !isFixedPlace(entry));
  const comesAfterwards = (entry: string, index: number): boolean =>
    index > lastRelative || (entry[0] === '~' && isFixedPlace(entry));
  return {
    upwards: entries.filter((entry, index) => !comesAfterwards(entry, index)),
    afterwards: entries.filter(comesAfterwards),
  };
}

/** @param spans In order, and not overlapping. */
export function replaceSpans(
  text: string,
  spans: readonly (readonly [start: number, end: number])[],
  replace: (part: string) => string,
): string {
  let done = 0;
  const parts = spans.map(([start, end]) => text.slice(done, start) + replace(text.slice(start, (done = end))));
  return parts.join('') + text.slice(done);
}

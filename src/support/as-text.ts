/** `String(value)`, for values that may refuse to become text. */
export function asText(value: unknown): string {
  try {
    return String(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : asText(thrown);
}

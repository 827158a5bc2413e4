/** A user's value in a message: quoted, on one line, and short. */
export function quoted(value: unknown): string {
  const text = String(value)
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 39)}…` : text)
}

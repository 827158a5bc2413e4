/** Why a query cannot be compiled or run. Its message reads `line:column: cause`. */
export class QueryError extends Error {
  override name = 'QueryError'
  /** The W3C code, such as `XPST0003`; `UNSUPPORTED` for what Rowan refuses by name. */
  readonly code: string
  /** The cause alone, without its place. */
  readonly reason: string
  /** The line in the query, from 1. */
  readonly line: number
  /** The column in that line, from 1. */
  readonly column: number

  /** @internal */
  constructor(code: string, reason: string, place: { line: number; column: number }, options?: ErrorOptions) {
    super(`${place.line}:${place.column}: ${reason} [${code}]`, options)
    this.code = code
    this.reason = reason
    this.line = place.line
    this.column = place.column
  }
}

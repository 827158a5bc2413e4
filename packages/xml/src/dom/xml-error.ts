import { placeOf } from '#model'

/** Which of a call's inputs is at fault. */
export type XmlSource = 'document' | 'schema' | 'stylesheet'

/** A file that cannot be read. Its message is `line 3, column 7: cause`. */
export class XmlError extends Error {
  override readonly name = 'XmlError'
  /** The cause, without the place. */
  readonly reason: string
  /** Counted from 1. */
  readonly line: number
  /** Counted from 1. It is 1 where a schema or stylesheet processor names only the line. */
  readonly column: number
  /** Which input is at fault. Only `validate` and `transform` have more than the document. */
  readonly source: XmlSource

  /** @internal */
  constructor(reason: string, line: number, column: number, source: XmlSource = 'document') {
    super(`${source === 'document' ? '' : `${source}, `}line ${line}, column ${column}: ${reason}`)
    this.reason = reason
    this.line = line
    this.column = column
    this.source = source
  }
}

/** A fault found by code that does not know where in the file it is. The reader adds the place. */
export class Fault extends Error {}

export function errorAt(text: string, offset: number, reason: string): XmlError {
  const { line, column } = placeOf(text, text.startsWith('\r\n', offset - 1) && offset > 0 ? offset - 1 : offset)
  return new XmlError(reason, line, column)
}

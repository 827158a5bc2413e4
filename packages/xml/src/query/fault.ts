import { messageOf } from '#model'
import { QueryError } from './query-error.ts'

/** A `QueryError` in the making, thrown by code that does not have the query's text. */
export class Fault extends Error {
  readonly code: string
  /** Where in the query's text, once that is known. */
  offset: number | undefined

  constructor(code: string, reason: string, offset?: number, options?: ErrorOptions) {
    super(reason, options)
    this.code = code
    this.offset = offset
  }

  locate(source: string): QueryError {
    const lines = source.slice(0, this.offset ?? 0).split('\n')
    const place = { line: lines.length, column: (lines.at(-1) as string).length + 1 }
    return new QueryError(this.code, this.message, place, this.cause ? { cause: this.cause } : undefined)
  }
}

export function unsupported(feature: string, offset?: number, advice?: string): Fault {
  return new Fault('UNSUPPORTED', `${feature} is not supported.${advice ? ` ${advice}` : ''}`, offset)
}

const STANDARD_NAMESPACE = /Q\{http:\/\/www\.w3\.org\/2005\/(?:xpath-functions|xquery-local-functions)\}/g

const TOO_DEEP =
  'The query nests too deeply: a function calls itself without end or many hundreds of times, or a very deep tree is ' +
  'copied. Use a path, a for clause or fold-left() in its place.'

/** The position that the engine puts on syntax errors, and on the others when it runs traced. */
export function engineOffset(error: unknown): number | undefined {
  return (error as { position?: { start: { offset: number } } } | undefined)?.position?.start.offset
}

/** Reads the code and the cause out of what the engine threw. */
export function engineFault(error: unknown): Fault {
  if (error instanceof Fault) return error
  const offset = engineOffset(error)
  const text = messageOf(error)
  // A positioned message is an excerpt of the query, an empty line, the cause, and a trace.
  const message =
    offset === undefined ? text : text.slice(text.lastIndexOf('\n\nError: ') + 9).replace(/(\n {2}at <.*)+$/, '')
  if (/Maximum call stack|too much recursion/.test(message)) return new Fault('XPDY0130', TOO_DEEP, offset)
  if (message.startsWith('Serialization error: ')) return new Fault('SERE0023', message.slice(21), offset)
  if (/^Not implemented/i.test(message)) return new Fault('UNSUPPORTED', message, offset)
  const [, code = 'FOER0000', reason = message] =
    /^([A-Z]{4}\d{4})\b[:,]? ?(.*)$/s.exec(message) ?? /^([\w.-]+): (.*)$/s.exec(message) ?? []
  return new Fault(code, reason.replace(STANDARD_NAMESPACE, '') || 'The query called error().', offset)
}

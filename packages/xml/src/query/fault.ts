import { messageOf } from '#model'
import { QueryError } from './query-error.ts'

/** Thrown by code that does not have the query's text, and turned into a `QueryError` later. */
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
    const place = placeIn(source, this.offset ?? 0)
    return new QueryError(this.code, this.message, place, this.cause ? { cause: this.cause } : undefined)
  }
}

export function placeIn(source: string, offset: number): { line: number; column: number } {
  const lines = source.slice(0, offset).split('\n')
  return { line: lines.length, column: (lines.at(-1) as string).length + 1 }
}

export function unsupported(feature: string, offset?: number, advice?: string): Fault {
  return new Fault('UNSUPPORTED', `${feature} is not supported.${advice ? ` ${advice}` : ''}`, offset)
}

const STANDARD_NAMESPACE = /Q\{http:\/\/www\.w3\.org\/2005\/(?:xpath-functions|xquery-local-functions)\}/g

const TOO_DEEP =
  'The query nests too deeply: a function calls itself without end or many hundreds of times, or a very deep tree is ' +
  'copied. Use a path, a for clause or fold-left() in its place.'

/** The engine's commonest complaints, in plain words. */
const REWORDINGS: readonly [RegExp, string][] = [
  [/ Did you mean .*urn:rowan-grid.*| No similar functions found\./, ''],
  [
    /^(?:The f|F)unction (\S+) with arity (?:of )?1 (?:not registered|could not be resolved)/,
    'There is no function $1() with 1 argument',
  ],
  [
    /^(?:The f|F)unction (\S+) with arity (?:of )?(\d+) (?:not registered|could not be resolved)/,
    'There is no function $1() with $2 arguments',
  ],
  [
    /^Unable to cast argument of type (\S+) to type ((?:[^\s?*+(]|\(\*?\))+)\S* while calling (?:\w+\.)?(\S+)/,
    '$3() was given $1 where it takes $2.',
  ],
  [
    /^Multiplicity of function argument .* for (?:\w+\.)?(\S+) is incorrect\. Expected "\?".*/,
    '$1() was given several values where it takes one.',
  ],
  [
    /^Multiplicity of function argument .* for (?:\w+\.)?(\S+) is incorrect\. Expected exactly one/,
    '$1() was given no value or several where it takes one.',
  ],
  [
    /^Cannot determine the effective boolean value of a sequence.*/,
    'Several values are neither true nor false. Test them with exists(), or compare them.',
  ],
  [
    /^Cannot determine the effective boolean value of a value with the type (.*)/,
    'A value of the type $1 is neither true nor false. Test it with exists().',
  ],
]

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
  if (/^Not implemented/i.test(message)) return new Fault('UNSUPPORTED', message, offset)
  const [, code = 'FOER0000', reason = message] =
    /^([A-Z]{4}\d{4})\b[:,]? ?(.*)$/s.exec(message) ?? /^([\w.-]+): (.*)$/s.exec(message) ?? []
  const plain = REWORDINGS.reduce((text, [from, to]) => text.replace(from, to), reason.replace(STANDARD_NAMESPACE, ''))
  return new Fault(code, plain || 'The query called error().', offset)
}

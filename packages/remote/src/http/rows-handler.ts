import type { Edit, RowSource } from 'rowan-grid/model'
import { checkLimit, expectChoice, type Json, jsonHandler, SourceError } from '#database'
import { checkEdits } from '../requests/check-edits.ts'
import { checkRequest, expectId, expectShortText } from '../requests/check-request.ts'
import { LIMITS, refuseOver } from '../requests/limits.ts'
import { type Answer, OPTIONAL_METHODS } from './protocol.ts'

/** What a handler allows. */
export interface RowsHandlerOptions {
  /** The largest request, 1,000,000 bytes by default. */
  maxBodyBytes?: number
  /** The most rows, groups or values that one request may ask for: 10,000 by default, and never more. */
  maxRows?: number
  /** The most cells and rows that the edits of one save may name: 1,000 by default, and never more than 10,000. */
  maxEdits?: number
  /** Gets the errors that the browser must not see, such as the database's. `console.error` by default. */
  onError?: (error: unknown, request: Request) => void
}

/** Serves `sqlRows`, or a `RowSource` of your own, to `httpRows`. It does no authentication: put it behind yours. */
export function rowsHandler<T>(
  source: RowSource<T>,
  options: RowsHandlerOptions = {},
): (request: Request) => Promise<Response> {
  if (typeof source?.rows !== 'function')
    throw new TypeError('rowsHandler needs a source with a "rows" method, such as sqlRows gives.')
  const maxRows = checkLimit('maxRows', options.maxRows ?? LIMITS.rows)
  const maxEdits = Math.min(LIMITS.edits, checkLimit('maxEdits', options.maxEdits ?? 1000))

  const dispatch = (body: Json, signal: AbortSignal): Promise<unknown> | undefined => {
    const call = expectChoice(body.call, 'call', ['rows', ...OPTIONAL_METHODS])
    if (!source[call])
      throw new SourceError(
        'denied',
        call === 'save' ? 'These rows are read-only.' : `This server does not offer "${call}".`,
      )
    if (call === 'save') return source.save?.(checkEdits(body.edits, maxEdits) as Edit<T>[])
    const request = checkRequest(body.request)
    if (call === 'path') return source.path?.(expectId(body.id, 'id'), request, { signal })
    if (call !== 'totals') refuseOver(maxRows, request.count, 'rows')
    if (call === 'values') return source.values?.(expectShortText(body.field, 'field'), request, { signal })
    return source[call]?.(request, { signal })
  }
  const answer = async (body: Json, signal: AbortSignal): Promise<Answer> => ({
    result: await dispatch(body, signal),
    methods: OPTIONAL_METHODS.filter((name) => source[name]),
    abilities: source.abilities ?? {},
  })
  const failure = ({ call }: Json): string | undefined =>
    call === 'save' ? 'The server could not save this change.' : undefined
  return jsonHandler('httpRows', options, answer, failure)
}

import type { RowSource, RowsRequest } from 'rowan-grid/model'
import { type HttpSourceOptions, jsonClient, SourceError } from '#database'
import { localToday, type RowAbilities, type RowCallOptions, SOURCE_NAME } from '#model'
import { type Answer, type Call, OPTIONAL_METHODS } from './protocol.ts'

/** The source for the `rowsHandler` at this address. It sends requests, never SQL. After each answer it has just the methods that the server has. */
export function httpRows<T = Record<string, string | number | boolean | null>>(
  url: string | URL,
  options: HttpSourceOptions = {},
): RowSource<T> {
  const post = jsonClient<Call>(url, options, 'rows')

  const send = async <Result>(call: Call, callOptions?: RowCallOptions): Promise<Result> => {
    const answer = await post<Answer | null>(call, callOptions?.signal)
    if (!Array.isArray(answer?.methods)) throw new SourceError('failed', "The server's answer is not rows.")
    source.abilities = answer.abilities
    for (const name of OPTIONAL_METHODS) {
      if (answer.methods.includes(name)) Object.assign(source, { [name]: methods[name] })
      else delete source[name]
    }
    return answer.result as Result
  }
  // Relative dates count from the user's day, which may not be the server's.
  const dated = (request: RowsRequest): RowsRequest => ({ ...request, today: request.today ?? localToday() })

  const methods: Required<Omit<RowSource<T>, 'abilities'>> = {
    rows: (request, call) => send({ call: 'rows', request: dated(request) }, call),
    groups: (request, call) => send({ call: 'groups', request: dated(request) }, call),
    totals: (request, call) => send({ call: 'totals', request: dated(request) }, call),
    values: (field, request, call) => send({ call: 'values', field, request: dated(request) }, call),
    path: (id, request, call) => send({ call: 'path', id, request: dated(request) }, call),
    save: (edits) => send({ call: 'save', edits }),
  }
  const source: RowSource<T> & { abilities: RowAbilities | null } = { ...methods, abilities: null }
  // A model then takes one that is made anew on each render for the same.
  return Object.assign(source, { [SOURCE_NAME]: String(url) })
}

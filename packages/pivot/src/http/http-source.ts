import { localToday } from '#model'
import { cubeOf } from '../cube/cube.ts'
import { type ResultJson, resultFromJson } from '../query/json.ts'
import type { PivotResult } from '../query/query.ts'
import { untilAborted } from '../source/abortable.ts'
import { checkLimit } from '../source/cell-limits.ts'
import { DEFAULT_LIMIT, type PivotSource } from '../source/source.ts'
import { SourceError } from '../source/source-error.ts'
import { SpecError } from '../spec/expect.ts'
import type { Path } from '../spec/keys.ts'
import { type Call, type Reply, VERSION } from './protocol.ts'

type HeaderList = Headers | Record<string, string>

/** How to reach a `pivotHandler`. */
export interface HttpSourceOptions {
  /** Sent with every request. A function is called for each, so that it can give a fresh token. */
  headers?: HeaderList | (() => HeaderList | Promise<HeaderList>)
  /** As for `fetch`: `include` sends cookies to another origin. */
  credentials?: 'omit' | 'same-origin' | 'include'
  /** How many milliseconds to wait for an answer, 60,000 by default. `Infinity` waits for ever. */
  timeout?: number
  /** Replaces the global `fetch`. */
  fetch?: (url: string | URL, init: RequestInit) => Promise<Response>
}

/** The source for the `pivotHandler` at this address. It sends specs, never SQL. */
export function httpSource(url: string | URL, options: HttpSourceOptions = {}): PivotSource {
  const timeout = checkLimit('timeout', options.timeout ?? 60_000)

  const send = async <T>(call: Call, signal: AbortSignal | undefined): Promise<T> => {
    const clock = new AbortController()
    const late = (): void =>
      clock.abort(new SourceError('timeout', `The server did not answer within ${timeout / 1000} s.`))
    const timer = setTimeout(late, timeout)
    const either = signal ? AbortSignal.any([signal, clock.signal]) : clock.signal
    try {
      return (await untilAborted(either, () => post(url, call, options, either))) as T
    } finally {
      clearTimeout(timer)
    }
  }

  return {
    fields: ({ signal } = {}) => send({ call: 'fields' }, signal),
    members: async (field, { search, limit = DEFAULT_LIMIT, signal } = {}) =>
      send({ call: 'members', field, search, limit: checkLimit('limit', limit) }, signal),
    async pivot(spec, { signal, today = localToday(), ...cubeOptions } = {}) {
      const load = async (spec: unknown, rowPath: Path, signal?: AbortSignal): Promise<PivotResult> =>
        resultFromJson(await send<ResultJson>({ call: 'pivot', spec, today, rowPath }, signal))
      const top = await load(spec, [], signal)
      return cubeOf(top, cubeOptions, (rowPath, signal) => load(top.spec, rowPath, signal))
    },
    facts: async (spec, rowPath, columnPath, { limit = DEFAULT_LIMIT, today = localToday(), signal } = {}) =>
      send({ call: 'facts', spec, rowPath, columnPath, today, limit: checkLimit('limit', limit) }, signal),
  }
}

async function post(url: string | URL, call: Call, options: HttpSourceOptions, signal: AbortSignal): Promise<unknown> {
  const { fetch = globalThis.fetch, credentials } = options
  const headers = new Headers(typeof options.headers === 'function' ? await options.headers() : options.headers)
  headers.set('content-type', 'application/json')
  const body = JSON.stringify({ version: VERSION, ...call })
  let response: Response
  let text: string
  try {
    response = await fetch(url, { method: 'POST', headers, body, credentials, signal })
    text = await response.text()
  } catch (cause) {
    throw new SourceError('unreachable', 'The server cannot be reached.', { cause })
  }
  const { status } = response
  const { answer, error } = parseReply(text) ?? {}
  if (response.ok && answer !== undefined) return answer
  if (error?.code === 'spec') throw new SpecError(error.place, error.message)
  const [code, message] = error?.code ? [error.code, error.message] : explain(status)
  throw new SourceError(code, message, { status })
}

function parseReply(text: string): Reply | undefined {
  try {
    const reply = JSON.parse(text)
    return reply.version === VERSION ? reply : undefined
  } catch {
    return undefined
  }
}

/** For an answer that no handler wrote, but a proxy, a sign-in page or a wrong address. */
function explain(status: number): [SourceError['code'], string] {
  if (status === 401) return ['denied', 'You are not signed in, or your session has ended.']
  if (status === 403) return ['denied', 'You are not allowed to see this data.']
  if (status === 413)
    return ['tooLarge', 'The request is too large for the server. Choose fewer values in the filters.']
  if (status === 408 || status === 504) return ['timeout', 'The server did not answer in time.']
  if (status === 502 || status === 503) return ['unreachable', `The server is not available (HTTP ${status}).`]
  return ['failed', `The server's answer is not a pivot (HTTP ${status}).`]
}

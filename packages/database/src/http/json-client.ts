import { ConflictError } from 'rowan-grid/model'
import { forwardAbort, untilAborted } from '../calls/abortable.ts'
import { SourceError } from '../calls/source-error.ts'
import { checkLimit } from '../checking/check-limit.ts'
import { SpecError } from '../checking/expect.ts'
import { type Reply, VERSION } from './protocol.ts'

type HeaderList = Headers | Record<string, string>

/** How to reach a `pivotHandler` or a `rowsHandler`. */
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

/** Gives the function that sends one call to a `jsonHandler`. `subject` says in an error what the answer should have been. */
export function jsonClient<Call extends object>(
  url: string | URL,
  options: HttpSourceOptions,
  subject: string,
): <T>(call: Call, signal: AbortSignal | undefined) => Promise<T> {
  const timeout = checkLimit('timeout', options.timeout ?? 60_000)

  return async <T>(call: Call, signal: AbortSignal | undefined): Promise<T> => {
    const either = new AbortController()
    const late = (): void =>
      either.abort(new SourceError('timeout', `The server did not answer within ${timeout / 1000} s.`))
    const timer = setTimeout(late, timeout)
    const stopForwarding = forwardAbort(signal, either)
    try {
      return (await untilAborted(either.signal, () => post(url, call, options, subject, either.signal))) as T
    } finally {
      clearTimeout(timer)
      stopForwarding()
    }
  }
}

async function post(
  url: string | URL,
  call: object,
  options: HttpSourceOptions,
  subject: string,
  signal: AbortSignal,
): Promise<unknown> {
  const { fetch = globalThis.fetch, credentials } = options
  const headers = new Headers(typeof options.headers === 'function' ? await options.headers() : options.headers)
  headers.set('content-type', 'application/json')
  const body = JSON.stringify({ version: VERSION, ...call }, (_, value) =>
    typeof value === 'bigint' ? String(value) : value,
  )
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
  if (error?.code === 'conflict') throw new ConflictError(error, error.message)
  const [code, message] = error?.code ? [error.code, error.message] : explain(status, subject)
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
function explain(status: number, subject: string): [SourceError['code'], string] {
  if (status === 401) return ['denied', 'You are not signed in, or your session has ended.']
  if (status === 403) return ['denied', 'You are not allowed to see this data.']
  if (status === 413)
    return ['tooLarge', 'The request is too large for the server. Choose fewer values in the filters.']
  if (status === 408 || status === 504) return ['timeout', 'The server did not answer in time.']
  if (status === 502 || status === 503) return ['unreachable', `The server is not available (HTTP ${status}).`]
  return ['failed', `The server's answer is not ${subject} (HTTP ${status}).`]
}

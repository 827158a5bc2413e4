import { ConflictError } from 'rowan-grid/model'
import { SourceError } from '../calls/source-error.ts'
import { checkLimit } from '../checking/check-limit.ts'
import { expectObject, type Json, SpecError } from '../checking/expect.ts'
import { type Refusal, type Reply, VERSION } from './protocol.ts'

const STATUS = { denied: 403, tooLarge: 413, failed: 500, unreachable: 502, timeout: 504 }

/** The status that proxies log for a request whose client has left. */
const CLIENT_CLOSED = 499

/**
 * Reads each request's JSON, and sends what `answer` gives. Only errors that are written for the browser reach it; for
 * the others it gets the words of `failure`.
 */
export function jsonHandler(
  client: string,
  options: { maxBodyBytes?: number; onError?: (error: unknown, request: Request) => void },
  answer: (body: Json, signal: AbortSignal) => Promise<unknown>,
  failure: (body: Json) => string | undefined = () => undefined,
): (request: Request) => Promise<Response> {
  const { onError = (error) => console.error(error) } = options
  const maxBodyBytes = checkLimit('maxBodyBytes', options.maxBodyBytes ?? 1_000_000)
  return async (request) => {
    if (request.method !== 'POST')
      return refuse(405, { code: 'failed', message: `Send a POST request, as ${client} does.` }, { allow: 'POST' })
    // A form on another site cannot send this type, and a script there must first ask by CORS.
    if (!/^application\/json\s*(;|$)/i.test(request.headers.get('content-type') ?? ''))
      return refuse(415, { code: 'failed', message: 'Send the request as application/json.' })
    let body: Json = {}
    try {
      body = expectObject(await readJson(request, maxBodyBytes), 'request')
      if (body.version !== VERSION)
        throw new SpecError('request', `This server reads version ${VERSION} of a request. Reload the page.`)
      return reply(200, { answer: await answer(body, request.signal) })
    } catch (error) {
      if (request.signal.aborted) return new Response(null, { status: CLIENT_CLOSED })
      if (error instanceof SpecError) return refuse(400, { code: 'spec', place: error.place, message: error.reason })
      if (error instanceof SourceError) return refuse(STATUS[error.code], { code: error.code, message: error.message })
      if (error instanceof ConflictError) {
        const { id, field, current, message } = error
        return refuse(409, { code: 'conflict', id, field, current, message })
      }
      onError(error, request)
      return refuse(500, {
        code: 'failed',
        message: failure(body) ?? 'The server could not get this from its database.',
      })
    }
  }
}

function reply(status: number, body: Omit<Reply, 'version'>, headers: Record<string, string> = {}): Response {
  return new Response(JSON.stringify({ version: VERSION, ...body }), {
    status,
    headers: { 'content-type': 'application/json', 'cache-control': 'no-store', ...headers },
  })
}

function refuse(status: number, error: Refusal, headers?: Record<string, string>): Response {
  return reply(status, { error }, headers)
}

/** Counts the bytes as they come, since a request need not state its length, nor state it truly. */
async function readJson(request: Request, maxBytes: number): Promise<unknown> {
  // In Firefox a request has no `body`.
  const reader = (request.body ?? (await request.blob()).stream()).getReader()
  const decoder = new TextDecoder()
  let text = ''
  let size = 0
  for (let chunk = await reader.read(); chunk.value; chunk = await reader.read()) {
    size += chunk.value.length
    if (size > maxBytes) {
      await reader.cancel()
      const most = maxBytes.toLocaleString('en-US')
      throw new SourceError('tooLarge', `The request is larger than ${most} bytes. Choose fewer values in the filters.`)
    }
    text += decoder.decode(chunk.value, { stream: true })
  }
  let body: unknown
  try {
    body = JSON.parse(text)
  } catch {
    throw new SpecError('request', 'It is not JSON.')
  }
  if (isDeeper(body, MAX_NESTING)) throw new SpecError('request', `It is nested more than ${MAX_NESTING} deep.`)
  return body
}

const MAX_NESTING = 20

function isDeeper(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false
  return depth === 0 || Object.values(value).some((inner) => isDeeper(inner, depth - 1))
}

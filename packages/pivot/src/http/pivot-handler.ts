import { checkLimit } from '../source/cell-limits.ts'
import { type PivotSource, RESULT, type ResultSource } from '../source/source.ts'
import { SourceError } from '../source/source-error.ts'
import { SpecError } from '../spec/expect.ts'
import { type AnswerLimits, answer } from './answers.ts'
import { type Refusal, type Reply, VERSION } from './protocol.ts'

/** What a handler allows. A cell counts once for each aggregate. */
export interface PivotHandlerOptions {
  /** The largest request, 1,000,000 bytes by default. */
  maxBodyBytes?: number
  /** The most cells in one answer, 250,000 by default. A pivot whose first row level has more is refused. */
  maxCells?: number
  /** Deeper row levels are sent while the answer stays within this, 20,000 by default. The rest load when opened. */
  eagerCells?: number
  /** The most facts that a drill-through lists, 10,000 by default. 0 refuses drill-through. */
  maxFacts?: number
  /** The most members in one answer, 10,000 by default. */
  maxMembers?: number
  /** The most filters in a layout, 100 by default. An `sqlSource` takes no more than 500. */
  maxFilters?: number
  /** The most categories of all a layout's levels together, 100 by default. */
  maxCategories?: number
  /** The most lists of more than 50 values in a layout's filters and categories, 20 by default. */
  maxLongLists?: number
  /**
   * The most that (row levels + 1) × (column levels + 1) × aggregates may come to, 1,000 by default. A median or a
   * distinct count stands for five aggregates.
   */
  maxComplexity?: number
  /** Gets the errors that the browser must not see, such as the database's. `console.error` by default. */
  onError?: (error: unknown, request: Request) => void
}

const STATUS = { denied: 403, tooLarge: 413, failed: 500, unreachable: 502, timeout: 504 }

/** The status that proxies log for a request whose client has left. */
const CLIENT_CLOSED = 499

/** Serves a `sqlSource` or a `tableSource` to `httpSource`. It does no authentication: put it behind yours. */
export function pivotHandler(
  source: PivotSource,
  options: PivotHandlerOptions = {},
): (request: Request) => Promise<Response> {
  if (!(RESULT in source)) throw new TypeError('pivotHandler serves what sqlSource or tableSource returns, unchanged.')
  const { onError = (error) => console.error(error) } = options
  const maxBodyBytes = checkLimit('maxBodyBytes', options.maxBodyBytes ?? 1_000_000)
  const limits: AnswerLimits = {
    maxCells: checkLimit('maxCells', options.maxCells ?? 250_000),
    eagerCells: checkLimit('eagerCells', options.eagerCells ?? 20_000),
    maxFacts: checkLimit('maxFacts', options.maxFacts ?? 10_000),
    maxMembers: checkLimit('maxMembers', options.maxMembers ?? 10_000),
    maxFilters: checkLimit('maxFilters', options.maxFilters ?? 100),
    maxCategories: checkLimit('maxCategories', options.maxCategories ?? 100),
    maxLongLists: checkLimit('maxLongLists', options.maxLongLists ?? 20),
    maxComplexity: checkLimit('maxComplexity', options.maxComplexity ?? 1000),
  }

  return async (request) => {
    if (request.method !== 'POST')
      return refuse(405, { code: 'failed', message: 'Send a POST request, as httpSource does.' }, { allow: 'POST' })
    // A form on another site cannot send this type, and a script there must first ask by CORS.
    if (!/^application\/json\s*(;|$)/i.test(request.headers.get('content-type') ?? ''))
      return refuse(415, { code: 'failed', message: 'Send the request as application/json.' })
    try {
      const body = await readJson(request, maxBodyBytes)
      return reply(200, { answer: await answer(body, source as ResultSource, limits, request.signal) })
    } catch (error) {
      if (request.signal.aborted) return new Response(null, { status: CLIENT_CLOSED })
      if (error instanceof SpecError) return refuse(400, { code: 'spec', place: error.place, message: error.reason })
      if (error instanceof SourceError) return refuse(STATUS[error.code], { code: error.code, message: error.message })
      onError(error, request)
      return refuse(500, { code: 'failed', message: 'The server could not get this from its database.' })
    }
  }
}

function reply(status: number, body: Omit<Reply, 'version'>, headers: Record<string, string> = {}): Response {
  return Response.json({ version: VERSION, ...body }, { status, headers: { 'cache-control': 'no-store', ...headers } })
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

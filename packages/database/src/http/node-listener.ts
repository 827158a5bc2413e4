// Node's own types are left out, so that a browser's project needs none of them to import this package.

/** What `nodeListener` uses of Node's `IncomingMessage`. */
export interface NodeRequest extends AsyncIterable<Uint8Array> {
  method?: string
  url?: string
  headers: Record<string, string | string[] | undefined>
  /** Set by a body parser that has run before, such as `express.json()`. */
  body?: unknown
}

/** What `nodeListener` uses of Node's `ServerResponse`. */
export interface NodeResponse {
  readonly destroyed: boolean
  readonly writableEnded: boolean
  once(event: 'close', listener: () => void): unknown
  writeHead(status: number, headers: Record<string, string>): unknown
  end(body: Uint8Array): unknown
}

/** Fits a `pivotHandler` or a `rowsHandler` to Express or `node:http`. When the client leaves, the request's signal aborts. */
export function nodeListener(
  handler: (request: Request) => Promise<Response>,
): (request: NodeRequest, response: NodeResponse) => Promise<void> {
  return async (incoming, outgoing) => {
    if (outgoing.destroyed) return
    const abandoned = new AbortController()
    outgoing.once('close', () => outgoing.writableEnded || abandoned.abort())
    const response = await handler(toRequest(incoming, abandoned.signal))
    const body = new Uint8Array(await response.arrayBuffer())
    const headers = { ...Object.fromEntries(response.headers), 'content-length': String(body.length) }
    // The rest of a refused body is never read, so its connection cannot serve another request.
    outgoing.writeHead(response.status, response.status === 413 ? { ...headers, connection: 'close' } : headers)
    outgoing.end(body)
  }
}

function toRequest(incoming: NodeRequest, signal: AbortSignal): Request {
  const headers = Object.entries(incoming.headers)
    .filter(([name]) => !name.startsWith(':'))
    .map(([name, value]): [string, string] => [name, String(value)])
  // A Request refuses some methods outright, and the handler refuses all but this one.
  const isPost = incoming.method === 'POST'
  const init = {
    method: isPost ? 'POST' : 'GET',
    headers,
    signal,
    body: isPost ? bodyOf(incoming) : null,
    duplex: 'half',
  }
  return new Request(`http://localhost${incoming.url?.startsWith('/') ? incoming.url : '/'}`, init)
}

function bodyOf(incoming: NodeRequest): BodyInit {
  const { body } = incoming
  if (typeof body === 'string' || body instanceof Uint8Array) return body as BodyInit
  if (body !== undefined) return JSON.stringify(body)
  const chunks = incoming[Symbol.asyncIterator]()
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next()
      if (done) controller.close()
      else controller.enqueue(value)
    },
  })
}

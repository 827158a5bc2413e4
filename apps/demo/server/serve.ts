import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import { nodeListener, type PivotSource, type PivotSpec, pivotHandler } from 'rowan-grid/pivot'
import { type RowSource, rowsHandler } from 'rowan-grid/remote'

/** What the Pivot page shows of the server, and the layout that it starts with. */
export interface About {
  title: string
  description: string
  spec: PivotSpec
}

const LOOPBACK = /^(https?:\/\/)?(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/

/** Serves `GET /about`, `POST /pivot` and `POST /accounts`. There is no sign-in, so only pages of this computer are let in. */
export async function serve(
  source: PivotSource,
  accounts: RowSource<unknown>,
  about: About,
  port: number,
): Promise<Server> {
  const pivot = nodeListener(pivotHandler(source))
  const rows = nodeListener(rowsHandler(accounts))
  const server = createServer((request, response) => {
    const { host = '', origin } = request.headers
    if (!LOOPBACK.test(host) || (origin !== undefined && !LOOPBACK.test(origin))) {
      response.writeHead(403).end('This server answers only pages on this computer.')
      return
    }
    response.setHeader('vary', 'origin')
    if (origin) response.setHeader('access-control-allow-origin', origin)
    if (request.method === 'OPTIONS') response.writeHead(204, { 'access-control-allow-headers': 'content-type' }).end()
    else if (request.url === '/pivot') void pivot(request, response)
    else if (request.url === '/accounts') void rows(request, response)
    else if (request.url !== '/about')
      response.writeHead(404).end('Run "npm start", and choose Database on the Pivot page.')
    else response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(about))
  })
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return server
}

import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { openTrino } from './trino.ts'

/** A server that answers with these statuses in turn: a statement, and then its one page. */
async function queryThrough(statuses: number[]) {
  const server = createServer((request, response) => {
    const next = { id: 'q', nextUri: `http://${request.headers.host}/page` }
    const page = { id: 'q', columns: [{ name: 'x' }], data: [[1]] }
    response.writeHead(statuses.shift() ?? 500, { 'content-type': 'application/json', connection: 'close' })
    response.end(JSON.stringify(request.method === 'POST' ? next : page))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  const trino = openTrino(`trino://me@127.0.0.1:${(server.address() as AddressInfo).port}`)
  return trino.query('SELECT 1 AS x', [], { signal: new AbortController().signal })
}

test('a busy server is asked again, for the statement and for its pages', async () => {
  expect(await queryThrough([503, 429, 200, 502, 504, 200])).toEqual([{ x: 1 }])
})

test('any other failure is final', async () => {
  await expect(queryThrough([200, 500, 200])).rejects.toThrow('500')
})

import { setTimeout as delay } from 'node:timers/promises'
import { BasicAuth, type ConnectionOptions, Trino } from 'trino-client'
import { cancellable, type Database } from './database.ts'

function literal(text: string): string {
  return `'${text.replaceAll("'", "''")}'`
}

const BUSY = [429, 502, 503, 504]
const PATIENCE_MS = 120_000

/** Trino's protocol has a client repeat a request that the server, or a gateway before it, was too busy for. */
async function patiently<T>(request: () => Promise<T>, signal?: AbortSignal): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS
  for (let pause = 50; ; pause = Math.min(pause * 2, 1000)) {
    try {
      return await request()
    } catch (error) {
      const { response } = error as { response?: { status: number; headers: Record<string, string> } }
      if (!response || !BUSY.includes(response.status)) throw error
      const wait = Number(response.headers['retry-after']) * 1000 || pause
      if (Date.now() + wait > deadline) throw error
      await delay(wait, undefined, { signal })
    }
  }
}

/** Trino's protocol has no parameters of its own: a statement and its values are sent as literals, and bound there. */
async function execute(
  trino: Trino,
  sql: string,
  params: string[],
  signal?: AbortSignal,
): Promise<Record<string, unknown>[]> {
  const bound = `EXECUTE IMMEDIATE ${literal(sql)} USING ${params.map(literal).join(', ')}`
  const pages = await patiently(() => trino.query(params.length > 0 ? bound : sql), signal)
  const rows: Record<string, unknown>[] = []
  for (;;) {
    // The client throws no error for a failed statement, and `for await` would miss one in the very first answer.
    const { done, value: page } = await patiently(() => pages.next(), signal)
    if (page.error) throw new Error(page.error.message)
    if (done) return rows
    const names: string[] = page.columns?.map(({ name }: { name: string }) => name) ?? []
    for (const values of page.data ?? []) rows.push(Object.fromEntries(names.map((name, at) => [name, values[at]])))
  }
}

/** Opens `trino://user@host:port/catalog/schema`, over HTTPS if the address has a password or ends in `?ssl`. */
export function openTrino(address: string): Database {
  const url = new URL(address)
  const [catalog, schema] = url.pathname.split('/').slice(1).map(decodeURIComponent)
  const options: ConnectionOptions = {
    server: `${url.password || url.searchParams.has('ssl') ? 'https' : 'http'}://${url.host}`,
    auth: new BasicAuth(decodeURIComponent(url.username) || 'rowan', decodeURIComponent(url.password)),
    catalog,
    schema,
  }

  // The client tells a statement's id only with its first rows, so the statement is found by a name of its own.
  const cancel = async (source: string): Promise<void> => {
    const trino = Trino.create(options)
    const found = await execute(trino, 'SELECT query_id FROM system.runtime.queries WHERE source = ?', [source])
    for (const { query_id } of found) await patiently(() => trino.cancel(String(query_id)))
  }

  return {
    dialect: 'trino',
    query(sql, params, { signal }) {
      const source = `rowan-${crypto.randomUUID()}`
      const read = (): Promise<object[]> => execute(Trino.create({ ...options, source }), sql, params, signal)
      return cancellable(signal, () => cancel(source), read)
    },
    close: async () => {},
  }
}

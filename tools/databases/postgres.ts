import pg from 'pg'
import { cancellable, type Database } from './database.ts'

export function openPostgres(connectionString: string): Database {
  const config = { connectionString, connectionTimeoutMillis: 10_000 }
  const pool = new pg.Pool(config)
  // Unheard, a lost connection would end the process. The statement that needs it fails by itself.
  pool.on('error', () => {})
  pool.on('connect', (client) => client.on('error', () => {}))

  // Not through the pool, whose connections may all be busy with what is to be cancelled.
  const cancel = async (processId: number): Promise<void> => {
    const client = new pg.Client(config)
    await client.connect()
    await client.query('SELECT pg_cancel_backend($1)', [processId]).finally(() => client.end())
  }

  return {
    dialect: 'postgres',
    async query(sql, params, { signal }) {
      const client = await pool.connect()
      try {
        // Compiling a statement with many filters takes far longer than running it.
        const { pid } = (await client.query("SELECT pg_backend_pid() AS pid, set_config('jit', 'off', false)")).rows[0]
        const read = async (): Promise<object[]> => (await client.query(sql, params)).rows
        return await cancellable(signal, () => cancel(pid), read)
      } finally {
        // After an abort the connection is closed, so that a late cancel cannot hit the next statement.
        client.release(signal.aborted)
      }
    },
    async transaction(work) {
      const client = await pool.connect()
      try {
        await client.query('BEGIN')
        const result = await work(async (sql, params) => (await client.query(sql, params)).rows)
        await client.query('COMMIT')
        client.release()
        return result
      } catch (error) {
        // A connection that cannot roll back is broken, so it is closed and not used again.
        await client.query('ROLLBACK').then(
          () => client.release(),
          () => client.release(true),
        )
        throw error
      }
    },
    close: () => pool.end(),
  }
}

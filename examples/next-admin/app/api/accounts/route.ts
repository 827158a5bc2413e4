import pg from 'pg'
import { rowsHandler, sqlRows } from 'rowan-grid/remote'

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, options: '-c jit=off -c statement_timeout=30s' })
pool.on('error', console.error).on('connect', (client) => client.on('error', console.error))

const source = sqlRows({
  dialect: 'postgres',
  table: 'accounts',
  writable: ['name', 'country', 'opened', 'balance'],
  allow: ['insert', 'remove'],
  query: async (sql, params) => (await pool.query(sql, params)).rows,
  async transaction(work) {
    const client = await pool.connect()
    try {
      await client.query('BEGIN')
      const result = await work(async (sql, params) => (await client.query(sql, params)).rows)
      await client.query('COMMIT')
      client.release()
      return result
    } catch (error) {
      client.release(true) // closing the connection rolls back
      throw error
    }
  },
})

export const POST = rowsHandler(source) // it does no authentication: put it behind yours

import { DuckDBInstance } from '@duckdb/node-api'
import { cancellable, type Database } from './database.ts'

/** A database in this process's memory. */
export async function openDuckDb(settings: Record<string, string> = {}): Promise<Database> {
  const instance = await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false', ...settings })
  return {
    dialect: 'duckdb',
    async query(sql, params, { signal }) {
      // An interrupt stops whatever its connection is running, so each statement has its own.
      const connection = await instance.connect()
      const read = async (): Promise<object[]> => (await connection.runAndReadAll(sql, params)).getRowObjects()
      return cancellable(signal, () => connection.interrupt(), read).finally(() => connection.closeSync())
    },
    async transaction(work) {
      const connection = await instance.connect()
      try {
        await connection.run('BEGIN')
        const result = await work(async (sql, params) => (await connection.runAndReadAll(sql, params)).getRowObjects())
        await connection.run('COMMIT')
        return result
      } finally {
        // Closing rolls back what was not committed.
        connection.closeSync()
      }
    },
    close: async () => instance.closeSync(),
  }
}

import type { AddressInfo } from 'node:net'
import { sqlSource } from 'rowan-grid/pivot'
import { sqlRows } from 'rowan-grid/remote'
import { openPostgres } from '../../../tools/databases/postgres.ts'
import { serve } from './serve.ts'

/** Serves the table `accounts` of a PostgreSQL, and tells the parent process on which port. */
export async function main(url: string, port: number): Promise<void> {
  const table = { ...openPostgres(url), table: 'accounts' }
  const accounts = sqlRows({ ...table, parentId: 'parentId', writable: ['name'] })
  const server = await serve(sqlSource(table), accounts, { title: '', description: '', spec: {} }, port)
  process.send?.((server.address() as AddressInfo).port)
}

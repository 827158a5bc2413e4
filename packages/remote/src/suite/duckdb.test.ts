import { afterAll } from 'vitest'
import { openDuckDb } from '../../../../tools/databases/duckdb.ts'
import { run } from '../../../pivot/src/sql/tables.fixture.ts'
import { servesRemoteModel } from './model.fixture.ts'
import { readsAsMemoryDoes } from './reads.fixture.ts'
import { handlesItsTypes } from './types.fixture.ts'
import { savesEdits } from './writes.fixture.ts'

const database = await openDuckDb()
await run(database, "SET GLOBAL TimeZone = 'Pacific/Auckland'")
afterAll(() => database.close())

readsAsMemoryDoes(() => database, { seeds: 8, levels: Infinity, pageSize: 8 })
savesEdits(() => database)
servesRemoteModel(() => database)
handlesItsTypes(() => database)

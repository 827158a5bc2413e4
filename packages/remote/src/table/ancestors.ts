import type { Id } from 'rowan-grid/model'
import type { Row } from '#database'
import { LIMITS, refuseOver } from '../requests/limits.ts'
import type { RowTable } from './row-table.ts'

/** A row on the way up to the top, with the outputs that were asked for. */
export interface Link {
  id: Id
  parentId: Id | null
  row: Row
}

/**
 * For each id, the rows from the top down to it. A row counts as being there only if that whole way is inside the fixed
 * filters, so it gets `undefined` if it is missing, below a hidden or missing row, or in a cycle.
 */
export async function readLineages(
  table: RowTable,
  ids: readonly Id[],
  { outputs = [], locking = '' }: { outputs?: readonly string[]; locking?: string } = {},
): Promise<(Link[] | undefined)[]> {
  const { parent } = table
  const selected = [
    `${table.selectId()} AS row_id`,
    ...(parent ? [`${table.selectId(parent)} AS row_parent`] : []),
    ...outputs,
  ]
  const links = new Map<Id, Link>()
  const starts = ids.map((id) => table.idKey(id))
  // One statement for each level, since Trino's recursion is too costly and PostgreSQL's cannot lock rows.
  for (let wanted = starts, depth = 1; wanted.length > 0; depth++) {
    refuseOver(LIMITS.depth, depth, 'levels', 'A tree')
    const rows = await table.run(`${table.select(selected, [table.hasId(wanted)])}${locking}`)
    const found = rows.map((row): Link => {
      const above = row.row_parent ?? null
      return {
        id: table.readId(row.row_id),
        parentId: above === null ? null : table.idKey(parent?.codec.read(above) as Id),
        row,
      }
    })
    for (const link of found) links.set(link.id, link)
    wanted = found.flatMap(({ parentId }) => (parentId === null || links.has(parentId) ? [] : parentId))
  }
  return starts.map((id) => {
    const lineage: Link[] = []
    for (let link = links.get(id); link && lineage.length < links.size; link = links.get(link.parentId)) {
      lineage.push(link)
      if (link.parentId === null) return lineage.reverse()
    }
    return undefined
  })
}

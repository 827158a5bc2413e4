import type { Id, RowsPage } from 'rowan-grid/model'
import { type Row, readValue, SpecError } from '#database'
import type { PlainValue } from '#model'
import { type Link, readLineages } from '../table/ancestors.ts'
import { isTrue } from '../table/row-table.ts'
import { readCursor, writeCursor } from './cursor.ts'
import { factsSql } from './facts.ts'
import { RowList } from './row-list.ts'
import { readTotals, selectTotals } from './totals.ts'
import type { View } from './view.ts'

export type SqlItem = Record<string, PlainValue>

/** The rows from the top down to this one, with what `wordsIn` needs and any further outputs. */
export async function lineageOf({ table, wordTests }: View, id: Id, more: string[] = []): Promise<Link[] | undefined> {
  const words = wordTests.map((test, index) => `${table.selectFlag(test)} AS word${index}`)
  return (await readLineages(table, [id], { outputs: [...words, ...more] }))[0]
}

export function wordsIn({ wordTests }: View, links: readonly Link[]): boolean[] {
  return wordTests.map((_, index) => links.some(({ row }) => isTrue(row[`word${index}`])))
}

export async function readRows(view: View): Promise<RowsPage<SqlItem>> {
  const { table, request, levels } = view
  const { parentId, groupKeys, start, count } = request
  if (parentId === null && groupKeys.length !== levels.length)
    throw new SpecError('groupKeys', `Rows need one key for each level of "groupBy", which has ${levels.length}.`)
  const above = parentId === null ? [] : table.parent && (await lineageOf(view, parentId))
  if (!above) return { items: [], total: 0 }
  const wordsAbove = wordsIn(view, above)
  const list = new RowList(view, { parentId, groupKeys, wordsAbove })
  const isCounted = table.options.count !== false
  if (count === 0) return isCounted ? { items: [], total: await list.count() } : { items: [] }

  const needsWalk = view.isFiltered || view.totals.length > 0
  const outputs = table.columns.map(({ sql, codec }, index) => `${codec.select(sql)} AS field${index}`)
  outputs.push(`${table.selectId()} AS row_id`)
  if (table.parent && !needsWalk)
    outputs.push(`${table.selectFlag(table.hasChildren(table.id.stored))} AS has_children`)
  const rows = await readPage(list, view, outputs)
  const items = rows.map((row) =>
    Object.fromEntries(table.columns.map(({ name, codec }, index) => [name, readValue(codec, row[`field${index}`])])),
  )
  const page: RowsPage<SqlItem> = { items }
  if (rows.length < count && (rows.length > 0 || start === 0)) page.total = start + rows.length
  else if (isCounted) page.countable = true
  const ids = rows.map((row) => table.readId(row.row_id))
  if (table.parent) {
    const below = needsWalk ? await readBelow(view, ids, wordsAbove) : rows
    page.hasChildren = below.map((row) => isTrue(row?.has_children))
    if (view.totals.length > 0)
      page.totals = below.map((row) => (isTrue(row?.is_branch) ? readTotals(view.totals, row) : null))
  }
  const [first, last] = [rows[0], rows.at(-1)]
  if (first && last && list.isSeekable) {
    const { signature } = list
    if (rows.length === count) page.next = writeCursor(signature, { edge: list.edgeOf(last), backward: false })
    if (start > 0) page.previous = writeCursor(signature, { edge: list.edgeOf(first), backward: true })
  }
  return page
}

async function readPage(list: RowList, { request }: View, outputs: readonly string[]): Promise<Row[]> {
  const { start, count } = request
  const cursor = list.isSeekable && start > 0 ? readCursor(list.signature, request.cursor) : undefined
  if (!cursor) return list.readAt(start, count, outputs)
  const rows = await list.readBeyond(cursor.edge, cursor.backward, count, outputs)
  // A short page would say that the list ends here, where only rows before it have gone.
  return cursor.backward && rows.length < count ? list.readAt(start, count, outputs) : rows
}

/** For each of these rows, whether a row below it shows, and its totals. */
async function readBelow(view: View, ids: readonly Id[], wordsAbove: readonly boolean[]): Promise<(Row | undefined)[]> {
  if (ids.length === 0) return []
  const { table } = view
  const outputs = [
    `${table.id.codec.select('fact_key')} AS row_id`,
    `${table.selectFlag('bool_or(matches AND depth > 0)')} AS has_children`,
    `${table.selectFlag('max(depth) > 0')} AS is_branch`,
    ...selectTotals(view.totals),
  ]
  const facts = factsSql(view, { tests: [table.hasId(ids)], wordsAbove, key: { sql: table.id.sql, ofBranch: true } })
  const rows = await table.run(`SELECT ${outputs.join(', ')} FROM (${facts}) AS facts GROUP BY fact_key`)
  const byId = new Map(rows.map((row) => [table.readId(row.row_id), row]))
  return ids.map((id) => byId.get(id))
}

import type { GrandTotals, GroupsPage, ValuesPage } from 'rowan-grid/model'
import { cast, DOUBLE, isAmong, type Row, readValue, SpecError, valueText } from '#database'
import type { PlainValue } from '#model'
import { factsSql, flatFacts } from './facts.ts'
import { containsFolded } from './filters.ts'
import { groupTests, type Level, levelsOf } from './levels.ts'
import { readTotals, selectTotals } from './totals.ts'
import type { View } from './view.ts'

const MATCHES = 'count(CASE WHEN matches THEN 1 END)'

/** The parts of a statement that has a row for each key. */
interface Grouping {
  level: Level
  /** From `FROM` to `HAVING`. */
  body: string
  count: string
  order: string
}

function groupingOf(view: View, groupKeys: readonly PlainValue[]): Grouping {
  const { table, request, levels, totals } = view
  const level = levels[groupKeys.length]
  if (!level)
    throw new SpecError('groupKeys', `Groups need fewer keys than "groupBy" has levels, which is ${levels.length}.`)
  const isWalked = table.parent !== undefined && (view.isFiltered || totals.length > 0)
  const facts = (isWalked ? factsSql : flatFacts)(view, {
    tests: [...table.childTests(null), ...groupTests(levels, groupKeys)],
    key: { sql: level.term.sql, ofBranch: true },
  })
  const byKey = level.order('fact_key')
  const order = request.sort.flatMap(({ column, descending }) => {
    const sql = totals.find((total) => total.column.name === column)?.sql ?? (column === level.column.name && byKey)
    return sql ? `${sql} ${descending ? 'DESC' : 'ASC'} NULLS LAST` : []
  })
  return {
    level,
    body: `FROM (${facts}) AS facts GROUP BY fact_key HAVING ${MATCHES} > 0`,
    count: isWalked ? 'count(DISTINCT CASE WHEN matches THEN branch END)' : MATCHES,
    order: [...order, `${byKey} NULLS LAST`, 'fact_key NULLS LAST'].join(', '),
  }
}

/** All keys must be found to order them, so their number comes with every page at no cost. */
async function readKeys(
  view: View,
  { level, body, count, order }: Grouping,
): Promise<{ rows: readonly Row[]; total?: number }> {
  const { start, count: limit } = view.request
  const outputs = [
    `${level.term.codec.select('fact_key')} AS group_key`,
    `${cast(count, DOUBLE)} AS row_count`,
    `${cast('count(*) OVER ()', DOUBLE)} AS key_count`,
    ...selectTotals(view.totals),
  ]
  const offset = limit === 0 ? 0 : start
  const rows = await view.table.run(
    `SELECT ${outputs.join(', ')} ${body}\nORDER BY ${order}${offset > 0 ? ` OFFSET ${offset}` : ''} LIMIT ${limit || 1}`,
  )
  return { rows: rows.slice(0, limit), total: rows[0] ? Number(rows[0].key_count) : offset === 0 ? 0 : undefined }
}

export async function readGroups(view: View): Promise<GroupsPage> {
  const grouping = groupingOf(view, view.request.groupKeys)
  const { rows, total } = await readKeys(view, grouping)
  const groups = rows.map((row) => ({
    key: readValue(grouping.level.term.codec, row.group_key),
    count: Number(row.row_count),
    totals: readTotals(view.totals, row),
  }))
  return { groups, total }
}

/** Where the group with this key is among those in the group of `groupKeys`, if it shows. */
export async function indexOfGroup(
  view: View,
  groupKeys: readonly PlainValue[],
  key: PlainValue,
): Promise<number | undefined> {
  const { level, body, order } = groupingOf(view, groupKeys)
  const isWanted = isAmong({ sql: 'fact_key', codec: level.term.codec }, [key], view.table.dialect)
  const [row] = await view.table.run(`SELECT ${cast('place', DOUBLE)} AS place
FROM (SELECT fact_key, row_number() OVER (ORDER BY ${order}) AS place ${body}) AS numbered WHERE ${isWanted}`)
  return row && Number(row.place) - 1
}

export async function readValues(given: View, field: string): Promise<ValuesPage> {
  const view = { ...given, totals: [] }
  const { table, request } = view
  const column = table.column(field)
  const level = levelsOf(table, [{ column: field, by: column.type === 'date' ? 'date' : undefined }])[0] as Level
  const facts = factsSql(view, { tests: table.childTests(null), key: { sql: level.term.sql, ofBranch: false } })
  const found =
    request.search && containsFolded(valueText('fact_key', column, table.dialect), request.search, table.dialect)
  // As a test of the groups, the search folds each value once. PostgreSQL would move a plain one down to the rows.
  const body = `FROM (${facts}) AS facts WHERE matches GROUP BY fact_key${found ? ` HAVING count(*) = 0 OR ${found}` : ''}`
  const order = `${level.order('fact_key')} NULLS LAST, fact_key NULLS LAST`
  const { rows, total } = await readKeys(view, { level, body, count: 'count(*)', order })
  const values = rows.map((row) => ({
    value: readValue(level.term.codec, row.group_key),
    count: Number(row.row_count),
  }))
  return { values, total }
}

export async function readGrandTotals(view: View): Promise<GrandTotals> {
  const { table, totals } = view
  const tests = table.childTests(null)
  const outputs = [`${cast(MATCHES, DOUBLE)} AS row_count`, ...selectTotals(totals)]
  const [row] = await table.run(`SELECT ${outputs.join(', ')} FROM (${factsSql(view, { tests })}) AS facts`)
  if (!table.parent || !view.isFiltered) return { totals: readTotals(totals, row), count: Number(row?.row_count) }
  // The ancestors of a match show too.
  const facts = factsSql({ ...view, totals: [] }, { tests, withLineage: true })
  const [shown] = await table.run(`SELECT ${cast('count(DISTINCT shown_id)', DOUBLE)} AS row_count
FROM (${facts}) AS facts CROSS JOIN UNNEST(lineage) AS shown(shown_id) WHERE matches`)
  return { totals: readTotals(totals, row), count: Number(shown?.row_count) }
}

import type { Relation } from '#database'
import { cast, DOUBLE, expectField, foldSql, readValue, textTest, valueText } from '#database'
import { keyOrder } from '#model'
import type { FactQuery } from '../query/query.ts'
import type { Facts, Member } from '../source/source.ts'
import { factTests } from './level-keys.ts'

const COUNT = `${cast('count(*)', DOUBLE)} AS fact_count`

export async function listMembers(relation: Relation, field: string, search: string, limit: number): Promise<Member[]> {
  const { dialect } = relation
  const column = relation.column(expectField(field, 'field', relation.fields).name)
  const values = relation.select([`${column.sql} AS member`], [])
  const fold = (text: string): string => foldSql(text, dialect)
  const test = textTest(valueText('member', column, dialect), { test: 'contains', value: search }, fold, dialect)
  const isText = column.type === 'text'
  const order = isText ? [dialect.binary(fold('member')), dialect.binary('member')] : ['member']
  // An enum has few members, and is cut to the limit once they are in its order.
  const ranks = column.order
  // As a test of the groups, the search folds each member once. PostgreSQL would move a plain one down to the facts.
  const rows = await relation.run(`SELECT ${column.codec.select('member')} AS member_key, ${COUNT}
FROM (${values}) AS facts
GROUP BY member${search ? ` HAVING count(*) = 0 OR ${test}` : ''}
ORDER BY ${order.map((key) => `${key} NULLS LAST`).join(', ')}${ranks ? '' : ` LIMIT ${limit}`}`)
  const members = rows.map((row) => ({ key: readValue(column.codec, row.member_key), count: Number(row.fact_count) }))
  if (!isText) return members
  if (ranks) {
    const rank = ({ key }: Member): number => ranks.get(key) ?? ranks.size
    return members.sort((a, b) => rank(a) - rank(b)).slice(0, limit)
  }
  // The database has only picked the first ones, by an order close to the alphabet's.
  const collate = keyOrder(undefined)
  return members.sort(({ key: a }, { key: b }) =>
    a === null || b === null ? Number(a === null) - Number(b === null) : collate(String(a), String(b)),
  )
}

export async function listFacts(relation: Relation, query: FactQuery, limit: number): Promise<Facts> {
  const { columns, fields } = relation
  const tests = factTests(query, relation)
  const outputs = columns.map(({ sql, codec }, index) => `${codec.select(sql)} AS field${index}`)
  const found = limit > 0 ? await relation.run(`${relation.select(outputs, tests)} LIMIT ${limit}`) : []
  const rows = found.map((row) =>
    Object.fromEntries(columns.map(({ name, codec }, index) => [name, readValue(codec, row[`field${index}`])])),
  )
  if (rows.length < limit) return { fields, rows, total: rows.length }
  const [counted] = await relation.run(relation.select([COUNT], tests))
  return { fields, rows, total: Number(counted?.fact_count) }
}

import { LIMITS } from '../requests/limits.ts'
import type { RowTable } from '../table/row-table.ts'

/** A column that each row of a walk has. */
export interface Carried {
  name: string
  /** Its value from the row alone. */
  own: string
  /** Its value in the rows where the walk starts, if that is another. */
  first?: string
  /** Its value from that of the parent and the row's own. Without this it is the row's own. */
  combine?(above: string, own: string): string
}

type Steps = [name: string, sql: string][]

/**
 * A subquery for the rows that pass `tests` and all rows below them, each with `row_id`, `depth` (from 0) and the carried
 * columns. With `repeatsLeaves`, a row without children comes a second time, with `is_repeat`: the join that looks for
 * children finds that out, where a test of each row could cost a scan for each.
 *
 * It never passes through a row outside the fixed filters. It ends if it starts from rows that lead up to the top, since
 * no cycle hangs from those.
 */
export function walkDown(
  table: RowTable,
  tests: readonly string[],
  carried: readonly Carried[],
  repeatsLeaves: boolean,
): string {
  const id = `${table.id.stored} AS row_id`
  const first = table.select(
    [id, '0 AS depth', ...carried.map(({ name, own, first = own }) => `${first} AS ${name}`), 'FALSE AS is_repeat'],
    tests,
  )
  const below = table.select(
    [id, `${table.parent?.stored} AS parent_id`, ...carried.map(({ name, own }) => `${own} AS ${name}`)],
    [],
  )
  const toChild: Steps = [
    ['row_id', 'below.row_id'],
    ['depth', 'above.depth + 1'],
    ...carried.map(({ name, combine }): Steps[number] => [
      name,
      combine?.(`above.${name}`, `below.${name}`) ?? `below.${name}`,
    ]),
  ]
  const toChildOrSelf = toChild.map(
    ([name, sql]) => `CASE WHEN below.row_id IS NULL THEN above.${name} ELSE ${sql} END AS ${name}`,
  )
  if (table.dialect.name === 'trino') return unrolledWalk(first, below, toChildOrSelf, repeatsLeaves)
  const outputs = repeatsLeaves ? toChildOrSelf : toChild.map(([, sql]) => sql)
  return `WITH RECURSIVE "rowan walk" AS (
${first}
UNION ALL
SELECT ${outputs.join(', ')}, below.row_id IS NULL
FROM "rowan walk" AS above ${repeatsLeaves ? 'LEFT JOIN' : 'JOIN'} (${below}) AS below ON below.parent_id = above.row_id
WHERE NOT above.is_repeat
) SELECT * FROM "rowan walk"`
}

/**
 * Trino plans a recursion as a copy of every earlier step for each step, which soon passes its limit on stages. Here each
 * level is one join: a row of the deepest level so far is doubled, and its copy is replaced by its children.
 */
function unrolledWalk(first: string, below: string, outputs: readonly string[], repeatsLeaves: boolean): string {
  let walk = first
  for (let depth = 0; depth < LIMITS.trinoDepth; depth++) {
    walk = `SELECT ${outputs.join(', ')}, above.is_repeat OR (descends AND below.row_id IS NULL) AS is_repeat
FROM (${walk}) AS above
CROSS JOIN UNNEST(IF(above.depth = ${depth}, ARRAY[FALSE, TRUE], ARRAY[FALSE])) AS copies(descends)
LEFT JOIN (${below}) AS below ON descends AND below.parent_id = above.row_id`
  }
  const tooDeep = `fail('On Trino, sqlRows filters and totals trees of at most ${LIMITS.trinoDepth} levels.')`
  return `SELECT * FROM (${walk}) AS walk WHERE IF(depth < ${LIMITS.trinoDepth}, ${repeatsLeaves ? 'TRUE' : 'NOT is_repeat'}, ${tooDeep})`
}

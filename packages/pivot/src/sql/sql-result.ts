import { buildAggregation, type CellRecord } from '../query/builder.ts'
import { aggregatesOf, measuresOf } from '../query/levels.ts'
import { type PlanOptions, planPivot, runPlanAsync } from '../query/plan.ts'
import type { Aggregation, PivotResult, Query } from '../query/query.ts'
import { type CellLimits, checkLayoutSize, depthWithin, tooManyCells } from '../source/cell-limits.ts'
import { SourceError } from '../source/source-error.ts'
import { checkSpec } from '../spec/check.ts'
import { CellStatement } from './cell-statement.ts'
import type { Relation } from './relation.ts'

/** So many facts are quick to group, and enough to show that a level has far too many members. */
const SAMPLE_FACTS = 50_000

/** Answers a query that ranks a top N. */
export async function rank(query: Query, relation: Relation, maxCells: number): Promise<Aggregation> {
  const statement = new CellStatement(query, relation)
  const rows = await relation.run(statement.bestCells(query.best as NonNullable<Query['best']>, maxCells + 1))
  if (rows.length > maxCells) throw tooManyCells(maxCells)
  return buildAggregation(
    rows.map((row) => statement.read(row)),
    query.aggregates.length,
  )
}

/** The cells of as many row levels as fit in `budget`, and how many levels those are; -1 if not even the totals fit. */
async function cellsWithin(
  budget: number,
  query: Query,
  relation: Relation,
): Promise<{ cells: CellRecord[]; depth: number }> {
  const statement = new CellStatement(query, relation)
  const cells = (await relation.run(statement.cells(budget + 1))).map((row) => statement.read(row))
  if (cells.length <= budget) return { cells, depth: query.rows.length }
  const depth = (cells.at(-1) as CellRecord).rowPath.length - 1
  return { cells: cells.filter(({ rowPath }) => rowPath.length <= depth), depth }
}

/** How many row levels can fit at most. It spares the database grouping millions of facts by a level that cannot. */
async function sampleDepth(budget: number, query: Query, relation: Relation): Promise<number> {
  if (budget >= SAMPLE_FACTS) return query.rows.length
  const statement = new CellStatement({ ...query, aggregates: [] }, relation)
  const counts = new Array<number>(query.rows.length + 1).fill(0)
  for (const row of await relation.run(statement.cellCounts(SAMPLE_FACTS)))
    counts[Number(row.row_depth)] = Number(row.cell_count)
  return depthWithin(budget, counts)
}

/** The pivot below `rowPath`: its first level, and as many more as the limits allow. */
export async function sqlResult(
  input: unknown,
  relation: Relation,
  options: PlanOptions & CellLimits,
): Promise<PivotResult> {
  checkLayoutSize(input)
  const spec = checkSpec(input, relation.fields)
  const aggregateCount = aggregatesOf(measuresOf(spec)).length
  const budget = (cells: number): number => Math.floor(cells / aggregateCount)
  const least = Math.min(spec.rows.length, (options.rowPath?.length ?? 0) + 1)
  let rowDepth = Math.max(least, Math.min(spec.rows.length, options.rowDepth ?? spec.rows.length))

  const finalCells = async (query: Query): Promise<CellRecord[]> => {
    const downTo = (depth: number): Query => ({ ...query, rows: query.rows.slice(0, depth) })
    const eager = budget(options.eagerCells)
    const hoped = rowDepth > least ? await sampleDepth(eager, query, relation) : least
    let found = hoped > least ? await cellsWithin(eager, downTo(hoped), relation) : undefined
    if (!found || found.depth < least) found = await cellsWithin(budget(options.maxCells), downTo(least), relation)
    if (found.depth < least) throw tooManyCells(options.maxCells)
    rowDepth = found.depth
    return found.cells
  }

  for (;;) {
    // A deep top N can keep too much by itself. The plan then starts again without its level.
    let tooDeep: number | undefined
    const answer = async (query: Query): Promise<Aggregation> => {
      if (!query.best) return buildAggregation(await finalCells(query), aggregateCount)
      const isOptional = query.best.guide === 'rows' && query.rows.length > least
      return rank(query, relation, isOptional ? options.eagerCells : options.maxCells).catch((error) => {
        if (isOptional && error instanceof SourceError && error.code === 'tooLarge') tooDeep = query.rows.length
        throw error
      })
    }
    try {
      const result = await runPlanAsync(planPivot(spec, relation.fields, { ...options, rowDepth }), answer)
      return { ...result, rowDepth }
    } catch (error) {
      if (tooDeep === undefined) throw error
      rowDepth = tooDeep - 1
    }
  }
}

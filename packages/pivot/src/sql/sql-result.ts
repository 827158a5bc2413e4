import type { Relation } from '#database'
import { SourceError } from '#database'
import { buildAggregation, type CellRecord } from '../query/builder.ts'
import { aggregatesOf, measuresOf } from '../query/levels.ts'
import { type PlanOptions, planPivot, runPlanAsync } from '../query/plan.ts'
import type { Aggregation, Level, Members, PivotResult, Query } from '../query/query.ts'
import {
  type CellLimits,
  checkComplexity,
  checkLayoutSize,
  complexityOf,
  depthWithin,
  tooManyCells,
} from '../source/cell-limits.ts'
import { checkSpec } from '../spec/check.ts'
import type { Value } from '../spec/keys.ts'
import { CellStatement } from './cell-statement.ts'

/** This many facts are quick to group, and enough to show that a level has far too many members. */
const SAMPLE_FACTS = 50_000
const SAMPLE_CELLS = 1_000_000
/** Up to this complexity, a layout that turns out too large has cost little more than a sample would. */
const SIMPLE = 50

/** Answers a query that ranks a top N. */
export async function rank(query: Query, relation: Relation, maxCells: number, most = maxCells): Promise<Aggregation> {
  const statement = new CellStatement(query, relation)
  const rows = await relation.run(statement.bestCells(query.best as NonNullable<Query['best']>, most + 1))
  if (rows.length > most) throw tooManyCells(maxCells)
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

/** The cells that the first facts make at each row depth. It spares the database a level that cannot fit. */
async function sampleCells(query: Query, relation: Relation): Promise<number[]> {
  const statement = new CellStatement({ ...query, aggregates: [] }, relation)
  const setCount = (query.rows.length + 1) * (query.columns.length + 1)
  const counts = new Array<number>(query.rows.length + 1).fill(0)
  for (const row of await relation.run(
    statement.cellCounts(Math.min(SAMPLE_FACTS, Math.ceil(SAMPLE_CELLS / setCount))),
  ))
    counts[Number(row.row_depth)] = Number(row.cell_count)
  return counts
}

function withEnumRanks(members: Members, levels: readonly Level[], relation: Relation): Members {
  const orders = levels.map((level) =>
    level.kind === 'field' && level.labelField === undefined ? relation.column(level.field).order : undefined,
  )
  if (!orders.some(Boolean)) return members
  const depths: number[] = []
  const ranks = members.keys.map((key, member) => {
    depths[member] = (depths[members.parents[member] as number] ?? -1) + 1
    const order = orders[depths[member] - 1]
    return order ? (order.get(key as Value) ?? order.size) : null
  })
  return { ...members, ranks }
}

/** The pivot below `rowPath`: its first level, and as many more as the limits allow. */
export async function sqlResult(
  input: unknown,
  relation: Relation,
  options: PlanOptions & CellLimits,
): Promise<PivotResult> {
  checkLayoutSize(input)
  const spec = checkSpec(input, relation.fields)
  checkComplexity(spec, options)
  const aggregateCount = aggregatesOf(measuresOf(spec)).length
  const budget = (cells: number): number => Math.floor(cells / aggregateCount)
  const least = Math.min(spec.rows.length, (options.rowPath?.length ?? 0) + 1)
  let rowDepth = Math.max(least, Math.min(spec.rows.length, options.rowDepth ?? spec.rows.length))

  const finalCells = async (query: Query): Promise<CellRecord[]> => {
    const downTo = (depth: number): Query => ({ ...query, rows: query.rows.slice(0, depth) })
    const eager = budget(options.eagerCells)
    const isWorthSampling = (rowDepth > least && eager < SAMPLE_FACTS) || complexityOf(spec) > SIMPLE
    const sample = isWorthSampling ? await sampleCells(query, relation) : undefined
    if (sample && depthWithin(budget(options.maxCells), sample) < least) throw tooManyCells(options.maxCells)
    const hoped = sample ? depthWithin(eager, sample) : rowDepth
    let found = hoped > least ? await cellsWithin(eager, downTo(hoped), relation) : undefined
    if (!found || found.depth < least) found = await cellsWithin(budget(options.maxCells), downTo(least), relation)
    if (found.depth < least) throw tooManyCells(options.maxCells)
    rowDepth = found.depth
    return found.cells
  }

  for (;;) {
    // A deep top N can keep too much by itself. The plan then starts again without its level.
    let tooDeep: number | undefined
    // Each column that a top N keeps will be a cell, and goes into every later statement.
    let columnsLeft = budget(options.maxCells)
    const answer = async (query: Query): Promise<Aggregation> => {
      if (!query.best) {
        const cells = buildAggregation(await finalCells(query), aggregateCount)
        const ranked = (side: 'rows' | 'columns'): Members => withEnumRanks(cells[side], query[side], relation)
        return { ...cells, rows: ranked('rows'), columns: ranked('columns') }
      }
      if (query.best.guide === 'columns') {
        const ranked = await rank(query, relation, options.maxCells, columnsLeft)
        columnsLeft -= ranked.cellColumns.length
        return ranked
      }
      const isOptional = query.rows.length > least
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

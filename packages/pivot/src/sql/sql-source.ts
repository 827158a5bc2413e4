import {
  type Column,
  checkingOptions,
  checkLimit,
  type DescribedTable,
  type Dialect,
  describeTable,
  dialectNamed,
  expectField,
  fixedTests,
  fromClause,
  Relation,
  runnerOf,
  SpecError,
  type SqlDialect,
  type SqlQuery,
} from '#database'
import { localToday } from '#model'
import { cubeOf } from '../cube/cube.ts'
import { planFacts, runPlanAsync } from '../query/plan.ts'
import { checkLayoutSize, listsLongerThan } from '../source/cell-limits.ts'
import { DEFAULT_LIMIT, type PivotSource, type ResultOf, withResults } from '../source/source.ts'
import type { FilterSpec } from '../spec/spec.ts'
import { listFacts, listMembers } from './listings.ts'
import { rank, sqlResult } from './sql-result.ts'

/** Where a database's facts are, and which of them may be seen. */
export interface SqlSourceOptions {
  /** `'postgres'` (13 or later, in UTF-8), `'duckdb'` or `'trino'`. */
  dialect: SqlDialect
  /**
   * A table or view, such as `'sales'` or `'shop.sales'`, or its parts as a list if one has a dot. Each is quoted, so
   * case counts. For a join, make a view.
   */
  table: string | readonly string[]
  /**
   * Runs a statement through your driver, and resolves to its rows as objects. The parameters are text, for `$1`, `$2`…
   * (`?` on Trino).
   */
  query: SqlQuery
  /** The columns to expose, in this order. All by default. */
  fields?: readonly string[]
  /** Filters that hold for every call, whatever its spec. They may name columns that are not exposed. */
  filters?: readonly FilterSpec[]
  /** The IANA zone, or the offset such as `+02:00`, in which timestamps with a time zone are read. `UTC` by default. */
  timeZone?: string
  /** The most cells that one statement may return, 1,000,000 by default. Deeper row levels then load when opened. */
  maxCells?: number
}

const MANY_LISTS = 16

/** The source for a table or view of a database, which does all the grouping. */
export function sqlSource(options: SqlSourceOptions): PivotSource {
  const { table, query, timeZone = 'UTC' } = options
  const dialect = dialectNamed(options.dialect)
  const tableParts = typeof table === 'string' ? table.split('.') : table
  const from = fromClause(tableParts)
  const maxCells = checkLimit('maxCells', options.maxCells ?? 1_000_000)
  let described: DescribedTable | undefined

  const open = async (signal = new AbortController().signal, spec?: unknown, refresh = false): Promise<Relation> => {
    const run = runnerOf(query, dialect, signal)
    if (refresh || !described) described = await describeTable(tableParts, { dialect, timeZone, run })
    const inArray = (listsLongerThan(1, spec) > MANY_LISTS && dialect.inOneOfMany) || dialect.inArray
    return new Relation({ dialect: { ...dialect, inArray }, from, run, ...restrict(described, options, dialect) })
  }

  const result: ResultOf = async (spec, { signal, limits, ...part }) => {
    const most = Math.min(maxCells, limits?.maxCells ?? maxCells)
    const eagerCells = Math.min(most, limits?.eagerCells ?? most)
    return sqlResult(spec, await open(signal, spec), { ...part, ...limits, eagerCells, maxCells: most })
  }

  return withResults(result, {
    fields: async ({ signal } = {}) => (await open(signal, undefined, true)).fields,
    members: async (field, { search = '', limit = DEFAULT_LIMIT, signal } = {}) =>
      listMembers(await open(signal), field, search, checkLimit('limit', limit)),
    async pivot(spec, { signal, today = localToday(), ...cubeOptions } = {}) {
      const top = await result(spec, { signal, today })
      return cubeOf(top, cubeOptions, (rowPath, signal) => result(top.spec, { signal, today, rowPath }))
    },
    async facts(spec, rowPath, columnPath, { limit = DEFAULT_LIMIT, today, signal } = {}) {
      checkLayoutSize(spec)
      const relation = await open(signal, spec)
      const plan = planFacts(spec, relation.fields, { rowPath, columnPath, today })
      const factQuery = await runPlanAsync(plan, (ranking) => rank(ranking, relation, maxCells))
      return listFacts(relation, factQuery, checkLimit('limit', limit))
    },
  })
}

function restrict(
  { columns: all, leftOut }: DescribedTable,
  { fields, filters = [] }: SqlSourceOptions,
  dialect: Dialect,
): { columns: Column[]; fixedTests: string[] } {
  const column = (name: string, place: string): Column => {
    const type = leftOut.get(name)
    if (type) throw new SpecError(place, `"${name}" has the type ${type}, which cannot be pivoted. Cast it in a view.`)
    return expectField(name, place, all) as Column
  }
  return checkingOptions('sqlSource', () => {
    const tests = fixedTests(filters, all, dialect)
    const columns = fields?.map((name, index) => column(name, `fields[${index}]`)) ?? all
    if (columns.length === 0) throw new SpecError('fields', 'There is no column to pivot.')
    return { columns, fixedTests: tests }
  })
}

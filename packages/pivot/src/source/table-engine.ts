import type { Table } from 'rowan-grid/table'
import { expectField } from '#database'
import { fold } from '#model'
import { type Column, objectsAt, tableData } from '#table'
import { sortedByKey } from '../cube/collation.ts'
import { aggregateTable, hasFewerCells } from '../memory/aggregate-table.ts'
import { codingOf, requireColumn } from '../memory/coding.ts'
import { selectFacts } from '../memory/select.ts'
import { type PlanOptions, planFacts, planPivot, runPlan } from '../query/plan.ts'
import type { PivotResult, Query } from '../query/query.ts'
import { groupStarts } from '../query/sparse.ts'
import { checkSpec } from '../spec/check.ts'
import type { Path } from '../spec/keys.ts'
import type { SourceField } from '../spec/source-field.ts'
import { type CellLimits, checkComplexity, tooManyCells } from './cell-limits.ts'
import { specFields, tableFor } from './empty-fields.ts'
import { DEFAULT_LIMIT, type FactOptions, type Facts, type Member, type MemberOptions } from './source.ts'

function describe(column: Column): SourceField {
  const { name, type } = column
  const field: SourceField =
    column.type === 'number' ? { name, type } : { name, type, memberCount: column.dictionary.length - 1 }
  if (column.type === 'number') {
    let [min, max] = [Infinity, -Infinity]
    for (let fact = 0; fact < column.values.length; fact++) {
      const value = column.values[fact] as number
      if (value < min && value > -Infinity) min = value
      if (value > max && value < Infinity) max = value
    }
    return min <= max ? { ...field, min, max } : field
  }
  for (const date of type === 'date' ? (column.dictionary.slice(1) as string[]) : []) {
    if (field.min === undefined || date < field.min) field.min = date
    if (field.max === undefined || date > field.max) field.max = date
  }
  return field
}

/** The four methods of a source, computed synchronously from a table, in plain data that can leave a worker. */
export class TableEngine {
  readonly #table: Table
  #fields: SourceField[] | undefined
  /** Only the field that is being searched is kept sorted. */
  #listed: { field: string; members: Member[]; texts?: string[] } | undefined

  constructor(table: Table) {
    this.#table = table
  }

  fields(): SourceField[] {
    this.#fields ??= tableData(this.#table).columns.map(describe)
    return this.#fields.map((field) => ({ ...field }))
  }

  members(field: string, { search = '', limit = DEFAULT_LIMIT }: MemberOptions): Member[] {
    if (this.#listed?.field !== field) this.#listed = { field, members: this.#allMembers(field) }
    const listed = this.#listed
    const wanted = fold(search)
    if (wanted) listed.texts ??= listed.members.map(({ key }) => fold(String(key ?? '')))
    const found = wanted ? listed.members.filter((_, index) => listed.texts?.[index]?.includes(wanted)) : listed.members
    return found.slice(0, Math.max(0, limit)).map((member) => ({ ...member }))
  }

  result(spec: unknown, options: PlanOptions): PivotResult {
    const table = tableFor(this.#table, spec)
    return runPlan(planPivot(spec, specFields(table), options), (query) => aggregateTable(table, query))
  }

  /** As many row levels as the limits allow. The cells are counted before any aggregate is computed for them. */
  resultWithin(limits: CellLimits, input: unknown, options: PlanOptions): PivotResult {
    const table = tableFor(this.#table, input)
    const spec = checkSpec(input, specFields(table))
    checkComplexity(spec, limits)
    let rowDepth = Math.min(spec.rows.length, (options.rowPath?.length ?? 0) + 1)
    const result = runPlan(planPivot(spec, specFields(table), options), (query) => {
      if (query.best) return aggregateTable(table, query)
      const downTo = (depth: number): Query => ({ ...query, rows: query.rows.slice(0, depth) })
      const fits = (depth: number, most: number): boolean =>
        hasFewerCells(table, downTo(depth), Math.floor(most / query.aggregates.length))
      if (!fits(rowDepth, limits.maxCells)) throw tooManyCells(limits.maxCells)
      while (rowDepth < query.rows.length && fits(rowDepth + 1, Math.min(limits.eagerCells, limits.maxCells)))
        rowDepth++
      return aggregateTable(table, downTo(rowDepth))
    })
    return { ...result, rowDepth }
  }

  facts(spec: unknown, rowPath: Path, columnPath: Path, { limit = DEFAULT_LIMIT, today }: FactOptions): Facts {
    const table = tableFor(this.#table, spec)
    const plan = planFacts(spec, specFields(table), { rowPath, columnPath, today })
    const selection = selectFacts(
      table,
      runPlan(plan, (query) => aggregateTable(table, query)),
    )
    const total = selection?.length ?? table.rowCount
    const facts = Array.from({ length: Math.min(total, limit) }, (_, index) => selection?.[index] ?? index)
    return { fields: table.fields, rows: objectsAt(table, facts), total }
  }

  #allMembers(field: string): Member[] {
    const { name } = expectField(field, 'field', this.#table.fields)
    const { codes, dictionary } = codingOf(requireColumn(this.#table, name))
    const starts = groupStarts(codes, dictionary.length)
    const members = dictionary
      .map((key, code) => ({ key, count: (starts[code + 1] as number) - (starts[code] as number) }))
      .filter(({ count }) => count > 0)
    return sortedByKey(members)
  }
}

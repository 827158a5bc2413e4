import type { Id } from 'rowan-grid/model'
import { anyOf, cast, DOUBLE, type Row } from '#database'
import type { PlainValue } from '#model'
import type { RowTable } from '../table/row-table.ts'
import { factsSql } from './facts.ts'
import { groupTests } from './levels.ts'
import { allRanges, type Edge, type OrderKey, orderKey, orderTerms, type Range, rangesBeyond } from './sort-keys.ts'
import type { Total } from './totals.ts'
import type { View } from './view.ts'

/** Which list of a view. */
export interface ListPlace {
  parentId: Id | null
  groupKeys: readonly PlainValue[]
  /** For each word of the search, whether the parent or a row above it has it. */
  wordsAbove: readonly boolean[]
}

const COUNT = `${cast('count(*)', DOUBLE)} AS row_count`

/** One list of sibling rows in its order, and the statements that read it. */
export class RowList {
  /** Whether a page can go on from a row's keys. Not by a total, whose rounding can differ from one run to the next. */
  readonly isSeekable: boolean
  readonly #table: RowTable
  readonly #keys: OrderKey[] = []
  readonly #tests: string[]
  /** In a tree, joins what the rows below each row decide: whether it shows, and the totals that it is sorted by. */
  readonly #join: string = ''
  /** Whether its ranges are read one by one. That lets PostgreSQL seek in an index, and would only repeat any other scan. */
  readonly #readsRanges: boolean
  /** PostgreSQL takes an index's order after `parent = …`, but after `parent IS NULL` only if the order names the parent. */
  readonly #leadingKey: string | undefined

  constructor(view: View, { parentId, groupKeys, wordsAbove }: ListPlace) {
    const { table, request, levels } = view
    const { dialect, parent, id } = table
    const siblings = [...table.childTests(parentId), ...(parentId === null ? groupTests(levels, groupKeys) : [])]
    const totals = view.totals.filter(
      ({ column, isLikeValue }) => parent && isLikeValue && request.sort.some((key) => key.column === column.name),
    )
    const isWalked = parent !== undefined && (view.isFiltered || totals.length > 0)
    this.#table = table
    this.isSeekable = totals.length === 0
    this.#readsRanges = dialect.name === 'postgres' && !isWalked
    this.#leadingKey = this.#readsRanges && parentId === null ? parent?.stored : undefined
    this.#tests = isWalked ? siblings : [...siblings, ...view.columnTests, ...view.wordTests]
    if (isWalked) {
      const outputs = [
        'branch',
        'max(depth) > 0 AS is_branch',
        ...totals.map(({ sql, output }) => `${sql} AS ${output}`),
      ]
      const facts = factsSql({ ...view, totals }, { tests: siblings, wordsAbove })
      const shown = `SELECT ${outputs.join(', ')} FROM (${facts}) AS facts GROUP BY branch HAVING bool_or(matches)`
      this.#join = `\nJOIN (${shown}) AS shown ON shown.branch = ${id.stored}`
    }

    const seen = new Set<string>()
    for (const { column: name, descending = false } of [...request.sort, { column: id.name }]) {
      if (seen.has(name) && name !== id.name) continue
      const total = seen.has(name) ? undefined : totals.find(({ column }) => column.name === name)
      const isLast = name === id.name && !total
      const role = isLast ? 'id' : this.#readsRanges && seen.size === 0 ? 'apart' : 'nullable'
      this.#keys.push(total ? totalKey(total, descending) : orderKey(table.column(name), descending, role, dialect))
      seen.add(name)
      if (isLast) break
    }
    if (this.#keys.at(-1)?.blanks !== 'never') this.#keys.push(orderKey(id, false, 'id', dialect))
  }

  /** Tells this list from any other, for a cursor. */
  get signature(): string {
    return JSON.stringify([this.#tests, this.#join, orderTerms(this.#keys, false)])
  }

  edgeOf(row: Row): Edge {
    return this.#keys.map((_, index) => (row[`key${index}`] ?? null) as string | null)
  }

  async count(tests: readonly string[] = []): Promise<number> {
    const [row] = await this.#table.run(this.#table.select([COUNT], [...this.#tests, ...tests], this.#join))
    return Number(row?.row_count)
  }

  /** The rows from a position on, with `outputs`, which must have the id as `row_id`. */
  async readAt(start: number, count: number, outputs: readonly string[]): Promise<Row[]> {
    if (!this.#readsRanges)
      return [...(await this.#read(allRanges(this.#keys)[0] as Range, false, start, count, outputs))]
    if (start === 0) return this.#readRanges(allRanges(this.#keys), false, count, outputs)
    // Skipping only keys can be done in an index alone, where skipping whole rows visits the table for each.
    let skipped = start - 1
    const ranges = allRanges(this.#keys)
    for (const range of ranges) {
      const [before] = await this.#read(range, false, skipped, 1, [])
      if (before) return this.readBeyond(this.edgeOf(before), false, count, outputs)
      if (range !== ranges.at(-1)) skipped = Math.max(0, skipped - (await this.count([range.test])))
    }
    return []
  }

  /** The rows next to `edge`, in the list's order. */
  async readBeyond(edge: Edge, backward: boolean, count: number, outputs: readonly string[]): Promise<Row[]> {
    const ranges = rangesBeyond(this.#keys, edge, backward)
    const scans = this.#readsRanges ? ranges : [{ test: anyOf(ranges.map(({ test }) => test)) }]
    const rows = await this.#readRanges(scans, backward, count, outputs)
    return backward ? rows.reverse() : rows
  }

  /** Where a row is in the list, if it is. */
  async indexOf(id: Id): Promise<number | undefined> {
    const table = this.#table
    if (this.#readsRanges) {
      const [row] = await this.#read({ test: table.hasId([id]) }, false, 0, 1, [])
      return row && this.count([anyOf(rangesBeyond(this.#keys, this.edgeOf(row), true).map(({ test }) => test))])
    }
    const position = `row_number() OVER (ORDER BY ${orderTerms(this.#keys, false).join(', ')})`
    const numbered = table.select(
      [`${position} AS place`, `${table.hasId([id])} AS is_wanted`],
      this.#tests,
      this.#join,
    )
    const [row] = await table.run(
      `SELECT ${cast('place', DOUBLE)} AS place FROM (${numbered}) AS numbered WHERE is_wanted`,
    )
    return row && Number(row.place) - 1
  }

  async #readRanges(
    ranges: readonly Range[],
    backward: boolean,
    count: number,
    outputs: readonly string[],
  ): Promise<Row[]> {
    // By id, since a row that is changed between two statements can be in both.
    const found = new Map<unknown, Row>()
    for (const range of ranges) {
      for (const row of await this.#read(range, backward, 0, count, outputs)) {
        if (!found.has(row.row_id)) found.set(row.row_id, row)
        if (found.size === count) return [...found.values()]
      }
    }
    return [...found.values()]
  }

  /** The outputs are worked out only for the rows that the inner statement keeps. */
  #read(
    range: Range,
    backward: boolean,
    offset: number,
    limit: number,
    outputs: readonly string[],
  ): Promise<readonly Row[]> {
    const table = this.#table
    const keys = this.#keys
    const names = keys.map((_, index) => `"rowan key ${index}"`)
    const leading = this.#leadingKey ? [`${this.#leadingKey} ${backward ? 'DESC' : 'ASC'}`] : []
    const kept = [
      ...keys.map(({ sql }, index) => `${sql} AS ${names[index]}`),
      ...(outputs.length > 0 ? table.columns.map(({ stored }) => stored) : []),
    ]
    const texts = this.isSeekable
      ? keys.map(({ toText }, index) => `${toText(names[index] as string)} AS key${index}`)
      : []
    return table.run(`SELECT ${[...outputs, ...texts].join(', ')} FROM (
${table.select(kept, [...this.#tests, range.test], this.#join)}
ORDER BY ${[...leading, ...orderTerms(keys, backward, range)].join(', ')}${offset > 0 ? ` OFFSET ${offset}` : ''} LIMIT ${limit}
) AS fact ORDER BY ${orderTerms(keys, backward, range, names).join(', ')}`)
  }
}

/** A branch is sorted by the total that it shows. */
function totalKey({ value, output }: Total, descending: boolean): OrderKey {
  const sql = `CASE WHEN shown.is_branch THEN shown.${output} ELSE ${value} END`
  return { sql, descending, blanks: 'nullable', toText: (value) => value }
}

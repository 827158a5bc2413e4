import type { ItemModel } from '../contract/item-model.ts'
import { FETCH_RANGE, LOADED_RANGES } from '../contract/symbols.ts'
import { broken, isIndex, label, mustNotThrow, sample, usesDefault } from './rules.ts'

/** Of a list with more loaded rows than this, only the two ends are read. */
export const LONGEST_READ = 1_000_000
const ROWS_AT_EACH_END = 100

type Range = readonly [start: number, end: number]

/** A parent's children: how many are counted, and those that were read, with their rows. */
export interface Siblings<N> {
  count: number
  nodes: N[]
  rows: number[]
  /** Whether loaded rows were left unread. */
  isSample: boolean
}

/** Reads a parent's children, checking that they agree with `parent`, `row` and `hasChildren`. */
export function readSiblings<N>(model: ItemModel<N>, parent: N | null): Siblings<N> {
  const name = (): string => label(model, parent)
  const count = model.rowCount(parent)
  if (!isIndex(count, Infinity)) broken('rowCount must be a whole number, 0 or more', `it is ${count} for ${name()}`)
  if (parent !== null && count > 0 && !model.hasChildren(parent))
    broken('hasChildren must be true for a node with rows', `it is false for ${name()}`)
  for (const row of [-1, count]) {
    if (mustNotThrow('child out of range', () => model.child(parent, row)) !== undefined)
      broken('child out of range must be undefined', `row ${row} of ${name()}, which has ${count}, gives something`)
  }
  const ranges = readRanges(model, parent, count)
  const isSample = ranges.reduce((sum, [start, end]) => sum + end - start, 0) > LONGEST_READ
  const siblings: Siblings<N> = { count, nodes: [], rows: [], isSample }
  for (const [start, end] of isSample ? endsOf(ranges) : ranges) {
    for (let row = start; row < end; row++) {
      const node = readChild(model, parent, row)
      if (node === undefined) continue
      siblings.nodes.push(node)
      siblings.rows.push(row)
    }
  }
  // The default `row` scans the siblings, so asking for all of them would take quadratic time.
  for (const index of sample(siblings.nodes.length, 100)) {
    const row = siblings.rows[index] as number
    if (isSample && row >= ROWS_AT_EACH_END && usesDefault(model, 'row')) break
    const actual = model.row(siblings.nodes[index] as N)
    if (actual !== row) broken('row must be the inverse of child', `row ${row} of ${name()} says it is row ${actual}`)
  }
  return siblings
}

/**
 * Returns the siblings with `removed` rows at `start` replaced by `added` rows. `fresh` lists the added rows that are
 * loaded.
 */
export function spliced<N>(
  { count, nodes, rows }: Siblings<N>,
  start: number,
  removed: number,
  added = 0,
  fresh: Pick<Siblings<N>, 'nodes' | 'rows'> = { nodes: [], rows: [] },
): Siblings<N> {
  const first = rows.filter((row) => row < start).length
  const rest = rows.filter((row) => row < start + removed).length
  return {
    count: count - removed + added,
    nodes: nodes.slice(0, first).concat(fresh.nodes, nodes.slice(rest)),
    rows: rows.slice(0, first).concat(
      fresh.rows,
      rows.slice(rest).map((row) => row - removed + added),
    ),
    isSample: false,
  }
}

function readChild<N>(model: ItemModel<N>, parent: N | null, row: number): N | undefined {
  const place = (): string => `row ${row} of ${label(model, parent)}`
  const node = model.child(parent, row)
  if (node === undefined && model[FETCH_RANGE]) {
    if (model[LOADED_RANGES]) broken('[LOADED_RANGES] must list only loaded rows', `${place()} is not loaded`)
    return undefined
  }
  if (node === undefined || node === null)
    broken('child must give a node for each row below rowCount', `${place()} is ${node}`)
  if (model.child(parent, row) !== node)
    broken('child must give the same (===) node each time', `${place()} gives a new one`)
  if (model.parent(node) !== parent)
    broken('parent must be the inverse of child', `${place()} has ${label(model, model.parent(node))} as its parent`)
  return node
}

function readRanges<N>(model: ItemModel<N>, parent: N | null, count: number): Range[] {
  const name = (): string => label(model, parent)
  const listed = model[LOADED_RANGES]?.(parent)
  if (!listed) {
    if (model[FETCH_RANGE] && count > LONGEST_READ)
      broken('[FETCH_RANGE] needs [LOADED_RANGES] past a million rows', `it is missing, and ${name()} has ${count}`)
    return [[0, count]]
  }
  const ranges = [...listed]
  let previous = 0
  for (const [start, end] of [...ranges, [count, count] as const]) {
    if (!isIndex(start - previous, Infinity) || !isIndex(end - start, count - start + 1))
      broken('[LOADED_RANGES] must give ranges in order, apart and within rowCount', `${name()} has [${start}, ${end}]`)
    for (const offset of sample(start - previous, 64)) {
      if (model.child(parent, previous + offset) !== undefined)
        broken('[LOADED_RANGES] must list every loaded row', `it leaves out row ${previous + offset} of ${name()}`)
    }
    previous = end
  }
  return ranges
}

function endsOf(ranges: readonly Range[]): Range[] {
  const [firstStart, firstEnd] = ranges[0] as Range
  const [lastStart, lastEnd] = ranges.at(-1) as Range
  return [
    [firstStart, Math.min(firstEnd, firstStart + ROWS_AT_EACH_END)],
    [Math.max(lastStart, lastEnd - ROWS_AT_EACH_END), lastEnd],
  ]
}

import { assign, assignAt, assignEverywhere, inBatch, stateOf } from '../cube/assign.ts'
import type { Place } from '../cube/cells.ts'
import { payloadOf } from '../cube/cube-payload.ts'
import type { CubeState } from '../cube/cube-state.ts'
import { fixedTotalsReason } from '../cube/fixed-totals.ts'
import type { GuideItem } from '../guide/guide-item.ts'
import type { GuideItemModel } from '../guide/guide-model.ts'
import { measureAt, portions, type RowEntries } from './portions.ts'
import { columnItems, detailColumns, detailRows, fixedMeasures, type GuideRange, within } from './range.ts'

// Every changed cell is an object, and so are the subtotals above it.
const MAX_CELLS = 250_000

function requireFewer(count: number): void {
  if (count > MAX_CELLS) throw new RangeError('That would change more than 250,000 cells. Choose fewer.')
}

/** The entries that `indexesOf` picks in each row. */
function entriesOf(range: GuideRange, indexesOf: (item: GuideItem) => number[]): RowEntries[] {
  let count = 0
  return detailRows(range).map((item) => {
    const indexes = indexesOf(item)
    count += indexes.length
    requireFewer(count)
    return { item, indexes }
  })
}

function requireTotalsToFollow(range: GuideRange): void {
  const [fixed] = fixedMeasures(range)
  if (fixed) throw new Error(`${fixedTotalsReason(stateOf(range.guide) as CubeState, fixed.measure)} ${SUMS_ONLY}`)
}

const SUMS_ONLY = 'Choose only sums and counts.'

function requireNumber(value: number, name: string): void {
  if (!Number.isFinite(value)) throw new TypeError(`The ${name} must be a number, not ${value}.`)
}

function requirePlainColumns(range: GuideRange, wanted: string, fits: (count: number) => boolean): number[] {
  const { guide, columns = [] } = range
  const picked = [...new Set(columns)]
  if (!fits(picked.length)) throw new Error(`Choose ${wanted} columns, not ${picked.length}.`)
  const items = picked.map((index) => guide.orthogonal?.itemAt(index))
  const subtotal = items.find((item) => item?.isDetail() === false)
  if (subtotal) throw new Error(`"${subtotal.getLabel()}" is a subtotal. Choose columns below it.`)
  if (new Set(items.map((item) => item?.measure())).size > 1) throw new Error('Choose columns of the same measure.')
  return picked
}

function move(range: GuideRange, from: number, to: number, percent: number): void {
  const work = detailRows(range)
    .filter((item) => item.getPayloadItem(from) !== null)
    .map((item) => ({ item, indexes: [from] }))
  const moved = percent === 100 ? undefined : portions(work, percent, 0)
  for (const [row, { item }] of work.entries()) {
    const value = item.getPayloadItem(from) as number
    const part = moved?.[row]?.[0] ?? value
    assign(item, to, (item.getPayloadItem(to) ?? 0) + part)
    assign(item, from, moved ? value - part : null)
  }
}

/** Adds the other columns to the first one, and leaves them blank. */
export function mergeColumns(range: GuideRange): void {
  const [into, ...others] = requirePlainColumns(range, 'two or more', (count) => count >= 2)
  requireTotalsToFollow(range)
  inBatch(range.guide, () => {
    for (const from of others) move(range, from, into as number, 100)
  })
}

/** Moves a percentage of the first of two columns to the second. */
export function transfer(range: GuideRange, percent = 100): void {
  requireNumber(percent, 'percentage')
  if (percent < 0 || percent > 100) throw new RangeError(`Transfer from 0 to 100 percent, not ${percent}.`)
  const [from, to] = requirePlainColumns(range, 'two', (count) => count === 2) as [number, number]
  requireTotalsToFollow(range)
  inBatch(range.guide, () => move(range, from, to, percent))
}

/** Gives blank cells a value. */
export function seed(range: GuideRange, value: number): void {
  requireNumber(value, 'value')
  requireTotalsToFollow(range)
  const columns = detailColumns(range)
  const work = entriesOf(range, (item) => columns.filter((index) => item.getPayloadItem(index) === null))
  inBatch(range.guide, () => {
    for (const { item, indexes } of work) for (const index of indexes) assign(item, index, value)
  })
}

/** The measures that are to be scaled as a whole: if every fact grows by a tenth, so does each average and extreme. */
function measuresToScale(range: GuideRange, percent: number): number[] {
  const state = stateOf(range.guide) as CubeState
  return fixedMeasures(range).map(({ measure, isWhole }) => {
    if (!isWhole)
      throw new Error(`${fixedTotalsReason(state, measure)} Choose its grand total, or only sums and counts.`)
    if (percent < -100) throw new RangeError(`"${state.measures[measure]?.title}" can fall by 100 percent at most.`)
    requireFewer(state.cells.aggregation.cellColumns.length)
    return measure
  })
}

/** Raises values by a percentage, or lowers them by a negative one. */
export function simulate(range: GuideRange, percent: number): void {
  requireNumber(percent, 'percentage')
  const state = stateOf(range.guide)
  const scaled = measuresToScale(range, percent)
  const columns = new Set(detailColumns(range))
  const filled = entriesOf(range, (item) => item.simplify()[1].filter((index) => columns.has(index)))
  const isDate = ({ item, indexes }: RowEntries): boolean =>
    indexes.some((index) => state?.cells.isDate(measureAt(item, index)))
  if (filled.some(isDate)) throw new Error('A date cannot change by a percentage. Choose only numbers.')
  const twinsOfScaled = new Set(scaled.flatMap((measure) => state?.cells.sameMeasuresAs(measure) ?? []))
  const work = filled.map(({ item, indexes }) => ({
    item,
    indexes: indexes.filter((index) => !twinsOfScaled.has(measureAt(item, index))),
  }))
  const values = portions(work, percent, 100)
  inBatch(range.guide, () => {
    for (const [row, { item, indexes }] of work.entries())
      for (const [at, index] of indexes.entries()) assign(item, index, values[row]?.[at] as number)
    for (const measure of twinsOfScaled)
      assignEverywhere(state as CubeState, measure, (value) => (value * (100 + percent)) / 100)
  })
}

/** Brings back the originals, of subtotals too: in a cube what the facts give, and elsewhere the backups. */
export function restore({ guide, rows, columns }: GuideRange): void {
  const state = stateOf(guide)
  const items = (): GuideItem[] => within(guide, rows ?? [null])
  if (!state) {
    for (const item of items()) {
      if (!columns) item.restoreBackup()
      for (const index of columns ? detailColumns({ guide, columns }) : []) item.getColumn(index + 1)?.restoreBackup()
    }
  } else if (rows || columns) {
    const part = fixedMeasures({ guide, rows, columns }).find(
      ({ measure, isWhole }) => !isWhole && isScaled(state, measure),
    )
    if (part) throw new Error(`${fixedTotalsReason(state, part.measure)} Restore its grand total.`)
    const across = guide.orthogonal as GuideItemModel
    const sides = [items(), within(across, columnItems(across, columns))]
    const [rowItems, columnsWithin] = guide === state.guides.row ? sides : sides.reverse()
    state.batch(() => restoreCells(state, rowItems as GuideItem[], columnsWithin as GuideItem[]))
  } else {
    guide.cube?.restore()
  }
}

function isScaled({ cells }: CubeState, measure: number): boolean {
  const total = { row: 0, column: 0, measure }
  return cells.current(total) !== cells.original(total)
}

function restoreCells(state: CubeState, rows: GuideItem[], columns: GuideItem[]): void {
  const { cells, axes } = state
  const rowMembers = new Set(rows.map((item) => payloadOf(item).member))
  const columnNames = new Set(columns.map((item) => `${payloadOf(item).member} ${item.measure() ?? 0}`))
  const depth = ({ row, column }: Place): number => axes.row.depth(row) + axes.column.depth(column)
  const places = cells
    .writtenPlaces()
    .filter(({ row, column, measure }) => rowMembers.has(row) && columnNames.has(`${column} ${measure}`))
  // The finest first, since restoring a cell takes its change out of the subtotals above it.
  for (const place of places.sort((a, b) => depth(b) - depth(a))) assignAt(state, place, cells.original(place))
}

import type { Place } from '../cube/cells.ts'
import { payloadOf } from '../cube/cube-payload.ts'
import type { CubeState } from '../cube/cube-state.ts'
import type { GuideItem } from '../guide/guide-item.ts'
import type { GuideItemModel } from '../guide/guide-model.ts'
import type { Amount } from '../guide/payload.ts'
import { assign, assignAt, inBatch, stateOf } from './assign.ts'

/** The cells that a user function works on. A branch stands for the leaves below it. */
export interface GuideRange {
  /** The guide whose items are the rows. */
  guide: GuideItemModel
  /** Items of `guide`; all by default. */
  rows?: readonly GuideItem[]
  /** Payload indexes, in the order in which they were picked; all by default. */
  columns?: readonly number[]
}

/** The items at and under these, each once. A subtotal's measure stands for that measure in the whole branch. */
function within(guide: GuideItemModel, tops: readonly (GuideItem | null)[]): GuideItem[] {
  const found = new Set<GuideItem>()
  for (const top of tops) {
    const measure = top?.measure()
    for (const item of guide.traverse(measure === undefined ? top : top?.parent()))
      if (measure === undefined || item.measure() === measure) found.add(item)
  }
  return [...found]
}

function details(guide: GuideItemModel, tops: readonly (GuideItem | null)[]): GuideItem[] {
  return within(guide, tops).filter((item) => (item.measure() === undefined ? item.rowCount() === 0 : item.isDetail()))
}

function columnItems(across: GuideItemModel, columns: GuideRange['columns']): (GuideItem | null)[] {
  return columns?.map((index) => across.itemAt(index)).filter((item) => item !== undefined) ?? [null]
}

function detailColumns({ guide, columns }: GuideRange): number[] {
  const across = guide.orthogonal
  if (!across) return columns ? [...new Set(columns)] : Array.from({ length: guide.lenPayload() }, (_, index) => index)
  return details(across, columnItems(across, columns)).map((item) => across.indexOf(item))
}

function eachRow(range: GuideRange, write: (item: GuideItem) => void): void {
  inBatch(range.guide, () => {
    for (const item of details(range.guide, range.rows ?? [null])) write(item)
  })
}

// Every changed cell is an object, and so are the subtotals above it.
const MAX_CELLS = 250_000

/** Gives new values to the entries that `indexesOf` picks in each row, or refuses before it has changed any. */
function rewrite(
  { guide, rows }: GuideRange,
  indexesOf: (item: GuideItem) => number[],
  valueFor: (item: GuideItem, index: number) => Amount,
): void {
  let count = 0
  const work = details(guide, rows ?? [null]).map((item) => {
    const indexes = indexesOf(item)
    count += indexes.length
    if (count > MAX_CELLS) throw new RangeError('That would change more than 250,000 cells. Choose fewer.')
    return { item, indexes }
  })
  inBatch(guide, () => {
    for (const { item, indexes } of work) for (const index of indexes) assign(item, index, valueFor(item, index))
  })
}

function measureAt(item: GuideItem, index: number): number {
  return item.measure() ?? item.model.orthogonal?.itemAt(index)?.measure() ?? 0
}

/** A percentage of an entry. Where the facts give only whole numbers, it is whole too. */
function portion(item: GuideItem, index: number, percent: number): Amount {
  const value = item.getPayloadItem(index)
  if (value === null) return null
  const isWhole = Number.isInteger(value) && stateOf(item.model)?.cells.isWhole(measureAt(item, index))
  return isWhole ? Math.round((value * percent) / 100) + 0 : (value * percent) / 100
}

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

function move(item: GuideItem, from: number, to: number, percent: number): void {
  const moved = percent === 100 ? item.getPayloadItem(from) : portion(item, from, percent)
  if (moved === null) return
  assign(item, to, (item.getPayloadItem(to) ?? 0) + moved)
  assign(item, from, percent === 100 ? null : (item.getPayloadItem(from) as number) - moved)
}

/** Adds the other columns to the first one, and leaves them blank. */
export function mergeColumns(range: GuideRange): void {
  const [into, ...others] = requirePlainColumns(range, 'two or more', (count) => count >= 2)
  eachRow(range, (item) => {
    for (const from of others) move(item, from, into as number, 100)
  })
}

/** Moves a percentage of the first of two columns to the second. */
export function transfer(range: GuideRange, percent = 100): void {
  requireNumber(percent, 'percentage')
  if (percent < 0 || percent > 100) throw new RangeError(`Transfer from 0 to 100 percent, not ${percent}.`)
  const [from, to] = requirePlainColumns(range, 'two', (count) => count === 2) as [number, number]
  eachRow(range, (item) => move(item, from, to, percent))
}

/** Gives blank cells a value. */
export function seed(range: GuideRange, value: number): void {
  requireNumber(value, 'value')
  const columns = detailColumns(range)
  const blanks = (item: GuideItem): number[] => columns.filter((index) => item.getPayloadItem(index) === null)
  rewrite(range, blanks, () => value)
}

/** Raises values by a percentage, or lowers them by a negative one. */
export function simulate(range: GuideRange, percent: number): void {
  requireNumber(percent, 'percentage')
  const columns = new Set(detailColumns(range))
  const filled = (item: GuideItem): number[] => item.simplify()[1].filter((index) => columns.has(index))
  rewrite(range, filled, (item, index) => portion(item, index, 100 + percent))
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
    const across = guide.orthogonal as GuideItemModel
    const sides = [items(), within(across, columnItems(across, columns))]
    const [rowItems, columnsWithin] = guide === state.guides.row ? sides : sides.reverse()
    state.batch(() => restoreCells(state, rowItems as GuideItem[], columnsWithin as GuideItem[]))
  } else {
    guide.cube?.restore()
  }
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

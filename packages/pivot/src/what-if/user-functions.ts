import type { GuideItem } from '../guide/guide-item.ts'
import type { GuideItemModel } from '../guide/guide-model.ts'
import { type Amount, cellAt, PAYLOAD } from '../guide/payload.ts'
import { assign, inBatch, stateOf } from './assign.ts'

/** The cells that a user function works on. A branch stands for the leaves below it. */
export interface CellRange {
  guide: GuideItemModel
  /** Items of `guide`; all by default. */
  rows?: readonly GuideItem[]
  /** Payload indexes, in the order in which they were picked; all by default. */
  columns?: readonly number[]
}

/** The finest items under these, each once. */
function details(guide: GuideItemModel, tops: readonly (GuideItem | null)[]): GuideItem[] {
  const found = new Set<GuideItem>()
  for (const top of tops) {
    const measure = top?.measure()
    for (const item of guide.traverse(measure === undefined ? top : top?.parent())) {
      const isFinest = item.measure() === undefined ? item.rowCount() === 0 : item.isDetail()
      if (isFinest && (measure === undefined || item.measure() === measure)) found.add(item)
    }
  }
  return [...found]
}

function detailColumns({ guide, columns }: CellRange): number[] {
  const across = guide.orthogonal
  if (!across) return columns ? [...new Set(columns)] : Array.from({ length: guide.lenPayload() }, (_, index) => index)
  const tops = columns?.map((index) => across.itemAt(index)).filter((item) => item !== undefined)
  return details(across, tops ?? [null]).map((item) => across.indexOf(item))
}

function eachRow(range: CellRange, write: (item: GuideItem) => void): void {
  inBatch(range.guide, () => {
    for (const item of details(range.guide, range.rows ?? [null])) write(item)
  })
}

function eachCell(range: CellRange, valueFor: (item: GuideItem, index: number) => Amount): void {
  const columns = detailColumns(range)
  eachRow(range, (item) => {
    for (const index of columns) assign(item, index, valueFor(item, index))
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

function requirePlainColumns(range: CellRange, wanted: string, fits: (count: number) => boolean): number[] {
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
export function mergeColumns(range: CellRange): void {
  const [into, ...others] = requirePlainColumns(range, 'two or more', (count) => count >= 2)
  eachRow(range, (item) => {
    for (const from of others) move(item, from, into as number, 100)
  })
}

/** Moves a percentage of the first of two columns to the second. */
export function transfer(range: CellRange, percent = 100): void {
  requireNumber(percent, 'percentage')
  if (percent < 0 || percent > 100) throw new RangeError(`Transfer from 0 to 100 percent, not ${percent}.`)
  const [from, to] = requirePlainColumns(range, 'two', (count) => count === 2) as [number, number]
  eachRow(range, (item) => move(item, from, to, percent))
}

/** Gives blank cells a value. */
export function seed(range: CellRange, value: number): void {
  requireNumber(value, 'value')
  eachCell(range, (item, index) => item.getPayloadItem(index) ?? value)
}

/** Raises values by a percentage, or lowers them by a negative one. */
export function simulate(range: CellRange, percent: number): void {
  requireNumber(percent, 'percentage')
  eachCell(range, (item, index) => portion(item, index, 100 + percent))
}

/** Brings back the originals: in a cube what the facts give, and elsewhere the backups. */
export function restore(range: CellRange): void {
  const { cube } = range.guide
  if (cube && !range.rows && !range.columns) cube.restore()
  else if (cube) eachCell(range, (item, index) => item[PAYLOAD].base(index))
  else {
    const columns = detailColumns(range)
    eachRow(range, (item) => {
      for (const index of columns) if (cellAt(item[PAYLOAD], index).backup) item.getColumn(index + 1)?.restoreBackup()
    })
  }
}

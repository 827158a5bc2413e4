import { stateOf } from '../cube/assign.ts'
import { hasFixedTotals } from '../cube/fixed-totals.ts'
import type { GuideItem } from '../guide/guide-item.ts'
import type { GuideItemModel } from '../guide/guide-model.ts'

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
export function within(guide: GuideItemModel, tops: readonly (GuideItem | null)[]): GuideItem[] {
  const found = new Set<GuideItem>()
  for (const top of tops) {
    const measure = top?.measure()
    for (const item of guide.traverse(measure === undefined ? top : top?.parent()))
      if (measure === undefined || item.measure() === measure) found.add(item)
  }
  return [...found]
}

/** Refuses a branch that has yet to load: its children would come without the change. */
function details(guide: GuideItemModel, tops: readonly (GuideItem | null)[]): GuideItem[] {
  const items = within(guide, tops)
  const unloaded = items.find((item) => guide.canFetchMore(item))
  if (unloaded) throw new Error(`The rows under "${unloaded.getLabel()}" have not loaded. Open them first.`)
  return items.filter((item) => (item.measure() === undefined ? item.rowCount() === 0 : item.isDetail()))
}

export function columnItems(across: GuideItemModel, columns: GuideRange['columns']): (GuideItem | null)[] {
  return columns?.map((index) => across.itemAt(index)).filter((item) => item !== undefined) ?? [null]
}

export function detailRows({ guide, rows }: GuideRange): GuideItem[] {
  return details(guide, rows ?? [null])
}

export function detailColumns({ guide, columns }: GuideRange): number[] {
  const across = guide.orthogonal
  if (!across) return columns ? [...new Set(columns)] : Array.from({ length: guide.lenPayload() }, (_, index) => index)
  return details(across, columnItems(across, columns)).map((item) => across.indexOf(item))
}

/** The measures in a range whose totals cannot follow, each with whether the range has all of its cells. */
export function fixedMeasures(range: GuideRange): { measure: number; isWhole: boolean }[] {
  const { guide } = range
  const state = stateOf(guide)
  if (!state?.measures.some((_, measure) => hasFixedTotals(state, measure))) return []
  const across = guide.orthogonal as GuideItemModel
  const sides = [within(guide, range.rows ?? [null]), within(across, columnItems(across, range.columns))]
  const [rows = [], columns = []] = guide === state.guides.row ? sides : sides.reverse()
  const picked = new Set([...rows, ...columns])
  const hasAllRows = [...state.guides.row.traverse()].every((item) => item.rowCount() > 0 || picked.has(item))
  const finest = details(state.guides.column, [null])
  return state.measures.flatMap((_, measure) => {
    const own = finest.filter((item) => (item.measure() ?? 0) === measure)
    if (!hasFixedTotals(state, measure) || rows.length === 0 || !own.some((item) => picked.has(item))) return []
    return { measure, isWhole: hasAllRows && own.every((item) => picked.has(item)) }
  })
}

import type { CSSProperties, ReactNode } from 'react'
import type { Cell } from 'rowan-grid'
import type { GuideItem, GuideItemModel } from 'rowan-grid/pivot'
import { descendants } from '#model'
import { amountAt, columnItem, innermostColumns, measureAt } from '../shared/shown.ts'

interface Extent {
  min: number
  max: number
}

/** Subtotals would dwarf their parts, so a cell is compared with those of its measure at its own two levels. */
function extentsAt(guide: GuideItemModel, depth: number, groups: ReadonlyMap<number, string>): Map<string, Extent> {
  const extents = new Map<string, Extent>()
  for (const row of descendants(guide, null, (above) => above.depth() < depth)) {
    for (const index of row.depth() === depth ? row.simplify()[1] : []) {
      const group = groups.get(index)
      const amount = group === undefined ? null : amountAt(row, index)
      if (group === undefined || amount === null || !Number.isFinite(amount)) continue
      const { min, max } = extents.get(group) ?? { min: amount, max: amount }
      extents.set(group, { min: Math.min(min, amount), max: Math.max(max, amount) })
    }
  }
  return extents
}

/** With both signs, the colour fades towards zero from either end. */
function heat(amount: number, { min, max }: Extent): CSSProperties {
  const share = min < 0 ? Math.abs(amount) / Math.max(max, -min) : (amount - min) / (max - min || 1)
  return { opacity: share }
}

function bar(amount: number, { min, max }: Extent): CSSProperties {
  const start = Math.min(0, min)
  const percent = (length: number): string => `${(100 * length) / (Math.max(0, max) - start || 1)}%`
  return { insetInlineStart: percent(Math.min(0, amount) - start), width: percent(Math.abs(amount)) }
}

/** A cell renderer that draws a heat map or data bars behind the finest numbers in sight. */
export function shadedCells(
  guide: GuideItemModel,
  kind: 'heat' | 'bars',
  shown: readonly number[],
  isOpen: (row: GuideItem) => boolean,
): (cell: Cell<GuideItem>) => ReactNode {
  const finest = innermostColumns(guide, shown)
  const groups = new Map(
    finest.map((index) => [index, `${measureAt(guide, index)} ${columnItem(guide, index).depth()}`]),
  )
  const indexes = new Map(finest.map((index) => [guide.columnId(index + 1), index]))
  const byDepth: Map<string, Extent>[] = []

  return ({ node: row, column, text }) => {
    const index = indexes.get(column)
    const amount = index === undefined || (row.rowCount() > 0 && isOpen(row)) ? null : amountAt(row, index)
    if (index === undefined || amount === null) return <bdi>{text}</bdi>
    byDepth[row.depth()] ??= extentsAt(guide, row.depth(), groups)
    const extent = byDepth[row.depth()]?.get(groups.get(index) as string) ?? { min: amount, max: amount }
    return (
      <>
        <span className="rowan-pivot-shade" data-kind={kind} data-negative={amount < 0 ? '' : undefined}>
          <span style={(kind === 'heat' ? heat : bar)(amount, extent)} />
        </span>
        <bdi>{text}</bdi>
      </>
    )
  }
}

import { useMemo } from 'react'
import type { GridView, IdList, SortKey } from 'rowan-grid'
import type { Cube, GuideItem } from 'rowan-grid/pivot'
import { descendants, IdSet } from '#model'
import { useBrowserLayoutEffect } from '#react'
import type { PivotGridProps } from './props.ts'
import { shownColumns } from './shown.ts'
import { useControlled } from './use-controlled.ts'

const TOTAL_ID = '[]'
const PLAIN_VIEW: GridView = { version: 1 }

/** What is open, sorted and in sight. It goes by id, so it outlives each cube. */
export interface View {
  expanded: IdList
  setExpanded(expanded: IdList): void
  isOpen(row: GuideItem): boolean
  sort: readonly SortKey[]
  setSort(sort: SortKey[]): void
  view: GridView
  setView(view: GridView): void
  /** The payload indexes of the columns in sight. */
  columns: readonly number[]
  /** Shows this many levels of a guide. */
  showLevels(side: 'rows' | 'columns', levels: number): void
}

const levelOf = (item: GuideItem): number => item.getPath().length

function openRows(cube: Cube, levels: number): IdList {
  const { rows, spec } = cube
  if (levels >= spec.rows.length && levels > 1) return 'all'
  const above = [...descendants(rows, null, (item) => levelOf(item) < levels - 1)].filter(
    (item) => levelOf(item) < levels,
  )
  return [...new Set([TOTAL_ID, ...above.map((item) => rows.id(item))])]
}

export function useView(props: PivotGridProps, cube: Cube | undefined): View {
  const [open, setExpanded] = useControlled<IdList | number, IdList>(
    props.expanded,
    props.defaultExpanded ?? [TOTAL_ID],
    props.onExpandedChange,
  )
  const [keys, setSort] = useControlled<readonly SortKey[], SortKey[]>(
    props.sort,
    props.defaultSort ?? [],
    props.onSortChange,
  )
  const [view, setView] = useControlled(props.view, props.defaultView ?? PLAIN_VIEW, props.onViewChange)

  const expanded = useMemo(() => (typeof open !== 'number' ? open : cube ? openRows(cube, open) : []), [open, cube])
  const isOpen = useMemo(() => {
    const ids = IdSet.from(expanded, 'expanded')
    return (row: GuideItem): boolean => ids.has(row.model.id(row))
  }, [expanded])
  useBrowserLayoutEffect(() => cube?.followOpenRows(isOpen), [cube, isOpen])
  const columns = useMemo(() => (cube ? shownColumns(cube.rows, view) : []), [cube, view])
  // A key waits while its column is not in the layout.
  const sort = useMemo(() => keys.filter(({ column }) => column === 'head' || cube?.columns.find(column)), [keys, cube])

  function showLevels(side: 'rows' | 'columns', levels: number): void {
    if (!cube) return
    if (side === 'rows') return void setExpanded(openRows(cube, levels))
    const guide = cube.columns
    const closed = [...guide.traverse()].filter((item) => item.isBranch() && levelOf(item) >= levels)
    setView({ ...view, collapsed: levels < cube.spec.columns.length ? closed.map((item) => guide.id(item)) : [] })
  }

  return { expanded, setExpanded, isOpen, sort, setSort, view, setView, columns, showLevels }
}

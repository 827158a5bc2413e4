import { useMemo } from 'react'
import type { GridView, IdList, SortKey } from 'rowan-grid'
import type { Cube, GuideItem } from 'rowan-grid/pivot'
import { descendants, IdSet, messageOf } from '#model'
import { useBrowserLayoutEffect } from '#react'
import type { Surroundings } from '../shared/context.ts'
import { shownColumns } from '../shared/shown.ts'
import { sameJson, useLatest } from '../shared/use-stable.ts'
import { loadRows, unloadedRows } from '../source/load-rows.ts'
import type { RunTask } from '../source/tasks.tsx'
import type { PivotHistory } from '../state/history.ts'
import type { State } from '../state/use-pivot-state.ts'

const TOTAL_ID = '[]'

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

/** Names a change that only resizes one column, since a drag makes many. */
function resizing(before: GridView | undefined, { widths = {}, ...rest }: GridView): string | undefined {
  const { widths: earlier, ...restBefore } = before ?? {}
  const ids = Object.keys(widths).filter((id) => widths[id] !== earlier?.[id])
  return ids.length === 1 && sameJson(rest, restBefore) ? `resize ${ids[0]}` : undefined
}

interface Context {
  state: State
  history: PivotHistory
  surroundings: Surroundings
  runTask: RunTask
}

export function useView(cube: Cube | undefined, { state, history, surroundings, runTask }: Context): View {
  const { expanded: open, sort: keys, view } = state
  const setExpanded = (ids: IdList): void => history.change({ expanded: ids })
  const setSort = (next: SortKey[]): void => history.change({ sort: next })
  const setView = (next: GridView): void => history.change({ view: next }, resizing(history.state.view, next))
  const latestCube = useLatest(cube)

  // A number of levels takes in the rows that load later.
  const loadedCount = typeof open === 'number' ? cube?.rows.len() : 0
  const expanded = useMemo(
    () => (typeof open !== 'number' ? open : cube && loadedCount ? openRows(cube, open) : []),
    [open, cube, loadedCount],
  )
  const isOpen = useMemo(() => {
    if (typeof open === 'number') return (row: GuideItem): boolean => row.isTotal() || levelOf(row) < open
    const ids = IdSet.from(open, 'expanded')
    return (row: GuideItem): boolean => ids.has(row.model.id(row))
  }, [open])
  useBrowserLayoutEffect(() => cube?.followOpenRows(isOpen), [cube, isOpen])
  const columns = useMemo(() => (cube ? shownColumns(cube.rows, view) : []), [cube, view])
  // A key waits while its column is not in the layout.
  const sort = useMemo(() => keys.filter(({ column }) => column === 'head' || cube?.columns.find(column)), [keys, cube])

  /** The rows to open must have loaded to be named. Their children load as they come on screen. */
  function showRowLevels(target: Cube, levels: number): void {
    const isAbove = (row: GuideItem): boolean => levelOf(row) < levels - 1
    const show = (): void => setExpanded(openRows(target, levels))
    if (levels >= target.spec.rows.length || unloadedRows(target.rows, [null], isAbove).length === 0) return void show()
    runTask(surroundings.labels.loadingRows, (loading) => loadRows(target.rows, [null], loading, isAbove)).then(
      (isLoaded) => isLoaded && latestCube.current === target && show(),
      (error: unknown) => surroundings.report(surroundings.labels.failed(messageOf(error))),
    )
  }

  function showLevels(side: 'rows' | 'columns', levels: number): void {
    if (!cube) return
    if (side === 'rows') return void showRowLevels(cube, levels)
    const guide = cube.columns
    const closed = [...guide.traverse()].filter((item) => item.isBranch() && levelOf(item) >= levels)
    setView({ ...view, collapsed: levels < cube.spec.columns.length ? closed.map((item) => guide.id(item)) : [] })
  }

  return { expanded, setExpanded, isOpen, sort, setSort, view, setView, columns, showLevels }
}

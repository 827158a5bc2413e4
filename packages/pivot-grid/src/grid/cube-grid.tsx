import { type ReactElement, type Ref, useMemo } from 'react'
import { type Cell, type CellRange, type GridHandle, type MenuItem, TreeGrid } from 'rowan-grid'
import type { Edit } from 'rowan-grid/model'
import type { GuideItem } from 'rowan-grid/pivot'
import { FactsDialog } from '../drill/facts-dialog.tsx'
import { shadedCells } from '../reading/shading.tsx'
import { StatisticsDialog } from '../reading/statistics-dialog.tsx'
import { useSurroundings } from '../shared/context.ts'
import type { PivotDisplay } from '../shared/display.ts'
import { columnIndex, NOTHING, type Selection } from '../shared/shown.ts'
import type { Result } from '../source/use-cube.ts'
import type { PivotGridProps } from '../state/props.ts'
import type { View } from '../view/use-view.ts'
import type { WhatIfs } from '../what-if/use-what-ifs.ts'
import { whatIfItems } from '../what-if/what-if.tsx'
import { fitColumns, withSortRoom } from './widths.ts'

interface CubeGridProps {
  props: PivotGridProps
  result: Result
  revision: number
  view: View
  whatIfs: WhatIfs
  shading: PivotDisplay['shading']
  selection: Selection
  gridRef: Ref<GridHandle<GuideItem>>
  onSelect(selection: Selection): void
  onChart(): void
}

/** `TreeGrid` on a cube's row guide. */
export function CubeGrid({
  props,
  result,
  revision,
  view,
  whatIfs,
  shading,
  selection,
  ...on
}: CubeGridProps): ReactElement {
  const surroundings = useSurroundings()
  const { labels, locale, textWidth, open } = surroundings
  const guide = result.cube.rows
  const { isOpen, columns: shown } = view
  // biome-ignore lint/correctness/useExhaustiveDependencies: the revision stands for the cells and their format
  const fitted = useMemo(() => fitColumns(result.cube, textWidth), [guide, textWidth, revision])
  const columns = useMemo(() => {
    const header = guide.name || labels.zones.rows
    return withSortRoom(fitted, view.sort).map((column, at) => (at === 0 ? { ...column, header } : column))
  }, [fitted, view.sort, guide, labels])
  // biome-ignore lint/correctness/useExhaustiveDependencies: the revision stands for the cells
  const render = useMemo(
    () => shading && shadedCells(guide, shading, shown, isOpen),
    [guide, shading, shown, isOpen, revision],
  )
  const gridLabels = useMemo(
    () => ({ noRows: result.cube.spec.filters.length > 0 ? labels.noFacts : labels.noData, ...labels.grid }),
    [result, labels],
  )

  function showFacts({ node, column }: Cell<GuideItem>): void {
    open(<FactsDialog result={result} row={node} index={columnIndex(guide, column)} />)
  }

  function contextMenu(cell: Cell<GuideItem>, defaults: MenuItem[]): MenuItem[] {
    const items: MenuItem[] = [
      { label: labels.showFacts, shortcut: 'Enter', run: () => showFacts(cell) },
      { label: labels.chartSelection, run: on.onChart },
      { label: labels.rowStatistics, run: () => open(<StatisticsDialog cube={result.cube} row={cell.node} />) },
      { label: labels.whatIf, items: whatIfItems(cell, selection, whatIfs, surroundings) },
      'separator',
      ...defaults,
    ]
    return props.contextMenu?.(cell, items) ?? items
  }

  function onRangeChange(range: CellRange<GuideItem> | undefined): void {
    const indexes = range?.columns.map((id) => columnIndex(guide, id)).filter((index) => index >= 0)
    on.onSelect(range && indexes ? { rows: range.nodes(), columns: indexes } : NOTHING)
    props.onRangeChange?.(range)
  }

  function onEdit(edits: Edit[]): void {
    const cells = edits.flatMap((edit) =>
      edit.type === 'set'
        ? { row: String(edit.id), column: edit.column, value: typeof edit.value === 'number' ? edit.value : null }
        : [],
    )
    whatIfs.record({ cells })
  }

  return (
    <TreeGrid
      ref={on.gridRef}
      aria-label={props['aria-label'] ?? labels.pivot}
      aria-labelledby={props['aria-labelledby']}
      model={guide}
      columns={columns}
      defaultColumn={{ render }}
      selectionMode="cells"
      expanded={view.expanded}
      onExpandedChange={view.setExpanded}
      sort={view.sort}
      onSortChange={view.setSort}
      view={view.view}
      onViewChange={view.setView}
      onActivate={showFacts}
      contextMenu={contextMenu}
      onRangeChange={onRangeChange}
      onFocusChange={props.onFocusChange}
      editable={props.editable && whatIfs.isReady}
      onEdit={onEdit}
      stickyAncestors={props.stickyAncestors ?? true}
      rowHeight={props.rowHeight}
      rowClassName={props.rowClassName}
      locale={locale}
      labels={gridLabels}
    />
  )
}

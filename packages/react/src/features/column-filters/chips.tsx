import { type ReactElement, useMemo } from 'react'
import type { Grid } from '../../core/contract/grid.ts'
import { filterText } from '../../ui/filter/filter-text.ts'
import { Glyph } from '../../ui/icons.tsx'
import { columnFormat } from './column-format.ts'
import { panelLabels } from './labels.ts'
import type { FilterStore } from './state.ts'

interface ChipsProps {
  grid: Grid
  filters: FilterStore
}

function Chip({ grid, filters, id }: ChipsProps & { id: string }): ReactElement {
  const labels = panelLabels(grid)
  const { applied } = filters
  const { layout } = grid.columns
  const column = layout.byId.get(id)
  const number = grid.columns.numberOf(id)
  const name = column?.label ?? grid.source.headerData(number, 'display') ?? id
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new layout stands for new columns, labels or locale
  const text = useMemo(() => {
    if (number < 0) return ''
    const format = columnFormat(grid, number)
    const own = applied.filter((filter) => filter.column === id)
    return own.map((filter) => filterText(filter, labels, format.text)).join(', ')
  }, [applied, layout])
  const panel = grid.state.filterPanel
  const isOpen = panel?.column === id && panel.anchor !== undefined
  const content = (
    <>
      <small>{name}</small> <bdi className="rowan-text">{text}</bdi>
    </>
  )
  return (
    <li title={`${name}: ${text}`}>
      {filters.isOffered(column) ? (
        <button
          type="button"
          aria-haspopup="dialog"
          aria-expanded={isOpen}
          onClick={({ currentTarget }) => {
            // Safari does not focus a button that is clicked, and the panel hands the focus back to where it was.
            currentTarget.focus()
            if (isOpen) grid.set({ filterPanel: undefined })
            else filters.open(column, currentTarget)
          }}
        >
          {content}
        </button>
      ) : (
        <span>{content}</span>
      )}
      <button type="button" aria-label={labels.removeFilter(name)} onClick={() => filters.clear(id)}>
        <Glyph name="close" />
      </button>
    </li>
  )
}

/** Each filtered column with its tests in a few words, also where the column is hidden or scrolled away. */
export function Chips(props: ChipsProps): ReactElement {
  const ids = [...new Set(props.filters.applied.map(({ column }) => column))]
  return (
    <ul aria-label={panelLabels(props.grid).activeFilters}>
      {ids.map((id) => (
        <Chip key={id} {...props} id={id} />
      ))}
    </ul>
  )
}

import type { ColumnFilter, GroupBy, SortKey } from 'rowan-grid/model'
import type { GridView } from '../../core/contract/columns.ts'

/** How people have arranged a grid, as JSON to store. Columns are named by id. */
export interface GridArrangement {
  /** The version of this format. Later releases open version 1. */
  version: 1
  /** Column widths, order, pinning and hiding. */
  view?: GridView
  /** As the props of these names. */
  sort?: readonly SortKey[]
  columnFilters?: readonly ColumnFilter[]
  groupBy?: readonly GroupBy[]
}

const LISTS = ['sort', 'columnFilters', 'groupBy'] as const

export const PARTS = ['view', ...LISTS] as const

/** Throws unless this release can read it. What is inside each part is checked by that part's feature. */
export function checkArrangement(state: GridArrangement): GridArrangement {
  if (typeof state !== 'object')
    throw new TypeError('A saved state must be an object. If it is JSON text, parse it first.')
  if (state.version !== 1)
    throw new Error(
      `The saved state has version ${JSON.stringify(state.version)}, but this release reads only version 1.`,
    )
  const wrong = LISTS.find((part) => !Array.isArray(state[part] ?? []))
  if (wrong) throw new Error(`"${wrong}" in the saved state must be a list.`)
  return state
}

/**
 * Drops whatever names a column that is not in `ids`. Returns the rest of the arrangement, and the dropped columns'
 * ids.
 */
export function withoutOtherColumns(state: GridArrangement, ids: readonly string[]): [GridArrangement, string[]] {
  const known = new Set(ids)
  const gone = new Set<string>()
  const isKept = (entry: string | { column: string }): boolean => {
    const id = typeof entry === 'string' ? entry : entry?.column
    return typeof id !== 'string' || known.has(id) || !gone.add(id)
  }
  const kept = { ...state, view: state.view && { ...state.view } }
  for (const part of LISTS) Object.assign(kept, { [part]: state[part]?.filter(isKept) })
  const { view } = kept
  for (const key of ['order', 'hidden'] as const) if (Array.isArray(view?.[key])) view[key] = view[key].filter(isKept)
  for (const key of ['widths', 'pinned'] as const)
    if (view?.[key]) view[key] = Object.fromEntries(Object.entries(view[key]).filter(([id]) => isKept(id)))
  return [kept, [...gone]]
}

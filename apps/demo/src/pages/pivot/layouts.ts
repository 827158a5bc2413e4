import type { PivotState } from 'rowan-grid/pivot-grid'
import { Shelf } from '../../shell/keep/index.ts'

/** A ready view of a sample. */
export interface NamedLayout extends PivotState {
  name: string
}

export interface SavedLayout {
  state: PivotState
  /** What it was made on. Its reading options and what-ifs are for that data alone. */
  madeOn?: string
}

/** `PivotGrid` checks what is inside a state, of either version. */
function isState(value: unknown): value is PivotState {
  return typeof value === 'object' && value !== null && ('spec' in value || 'version' in value)
}

/** `undefined` if the text is no layout, as when a link was cut short. */
export function parseLayout(text: string): PivotState | undefined {
  try {
    const state: unknown = JSON.parse(text)
    return isState(state) ? state : undefined
  } catch {
    return undefined
  }
}

export const savedLayouts = new Shelf<SavedLayout>({
  name: 'pivot-layouts',
  version: 1,
  legacy: {
    key: 'rowan-demo-pivot-layouts',
    read: (text) =>
      (JSON.parse(text).layouts as NamedLayout[])
        .filter((layout) => isState(layout) && typeof layout.name === 'string')
        .map(({ name, ...state }) => ({ name, data: { state } })),
  },
})

/** A saved layout as it applies here. On other data the file stays read as it is, and no numbers are changed. */
export function layoutFor({ state, madeOn }: SavedLayout, data: string, now: PivotState): PivotState {
  const own = madeOn === data ? state : { ...state, reading: now.reading, whatIfs: undefined }
  const panel = now.display?.panel
  return panel === undefined ? own : { ...own, display: { version: 1, ...own.display, panel } }
}

/** Equal for two states that show the same, whichever of their defaults and shorthands are spelled out. */
export function fingerprint({ spec, display, expanded = ['[]'], sort, view, reading, whatIfs }: PivotState): string {
  const plain = (value: unknown, name?: string): unknown => {
    if (name === 'version' || name === 'panel') return undefined
    if (typeof value !== 'object' || value === null) return value
    const entries = Object.entries(value)
      .map(([key, inner]) => [key, plain(inner, key)] as const)
      .filter(([, inner]) => inner !== undefined)
    if (entries.length === 1 && entries[0]?.[0] === 'field') return entries[0][1]
    return entries.length > 0 ? entries.sort(([a], [b]) => (a < b ? -1 : 1)) : undefined
  }
  return JSON.stringify(plain({ spec, display, expanded, sort, view, reading, whatIfs }))
}

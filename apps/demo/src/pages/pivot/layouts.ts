import type { IdList } from 'rowan-grid'
import type { PivotSpec } from 'rowan-grid/pivot'
import type { PivotDisplay } from 'rowan-grid/pivot-grid'

export interface Layout {
  spec?: PivotSpec
  display?: PivotDisplay
  /** The open rows. */
  expanded?: IdList
}

export interface NamedLayout extends Layout {
  name: string
}

const STORAGE_KEY = 'rowan-demo-pivot-layouts'

/** `PivotGrid` checks what is inside a spec and a display. */
function isLayout(value: unknown): value is Layout {
  return typeof value === 'object' && value !== null && 'spec' in value
}

/** `undefined` if the text is no layout, as when a link was cut short. */
export function parseLayout(text: string): Layout | undefined {
  try {
    const layout: unknown = JSON.parse(text)
    return isLayout(layout) ? { spec: layout.spec, display: layout.display } : undefined
  } catch {
    return undefined
  }
}

export function savedLayouts(): NamedLayout[] {
  try {
    const { version, layouts } = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}')
    return version === 1
      ? layouts.filter((layout: NamedLayout) => isLayout(layout) && typeof layout.name === 'string')
      : []
  } catch {
    return []
  }
}

/** Throws where the browser blocks storage. */
export function storeLayouts(layouts: NamedLayout[]): void {
  localStorage.setItem(STORAGE_KEY, JSON.stringify({ version: 1, layouts }))
}

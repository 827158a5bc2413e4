import type { ReactNode } from 'react'
import type { Id } from 'rowan-grid/model'
import type { Cell, ItemOf } from '../../core/contract/props.ts'

/** A row of a `TreeView`, as `icon` and `actions` get it. */
export interface SidebarRow<N = unknown> extends Cell<N> {
  /** `undefined` for a leaf. */
  expanded: boolean | undefined
}

export interface SidebarProps<N> {
  /**
   * Makes a row a link to this URL. A row has no link if the result is empty, or is a URL that can run a script, such
   * as a `javascript:` or `data:` one. A click then opens and closes the row, as for a section's heading.
   */
  href?(item: ItemOf<N>): string | null | undefined
  /** Takes a plain click or Enter on a link, as a router does. Without it, the browser loads the page. */
  onNavigate?(href: string): void
  /** The row of the page that is open. It has `aria-current="page"`, and is revealed when this changes. */
  activeId?: Id | null
  /**
   * Draws buttons at a row's end. They show on hover, on focus and on touch screens. It gets what `icon` does, and may
   * use hooks.
   */
  actions?(row: SidebarRow<N>): ReactNode
  /** Draws a row's icon, in place of its `icon` role. It gets the row's first cell, with `expanded`, and may use hooks. */
  icon?(row: SidebarRow<N>): ReactNode
}

import type { MouseEvent } from 'react'
import { itemOf } from '../../core/cells/cell.ts'
import type { CommandDefinition, Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { ownElement } from '../../core/pointer/hit.ts'

/** The schemes that run a script, hold a document of their own, or wrap another URL. */
const UNSAFE = /^(\w*script|data|blob|filesystem|view-source|jar|feed):/i

/** The URL of a row, if it has one that is safe to follow. */
export function hrefOf({ props, model }: Grid, node: GridNode): string | undefined {
  // Data may hold an array or an object, which a link would turn into text too.
  const href = String((model.flags(node, 0).enabled && props.href?.(itemOf(node))) || '')
  // Browsers skip spaces and control characters in and before a scheme.
  return href && !UNSAFE.test(href.replace(/[\s\p{C}]/gu, '')) ? href : undefined
}

export function isModified({ ctrlKey, metaKey, shiftKey, altKey }: MouseEvent): boolean {
  return ctrlKey || metaKey || shiftKey || altKey
}

export function onLinkClick(grid: Grid, href: string, event: MouseEvent): void {
  const { onNavigate } = grid.props
  const link = event.currentTarget
  const target = event.target as Element
  // React also brings clicks from a portal that `render` has opened.
  if (!link.contains(target)) return
  const control = target.closest('a, button, input, select, textarea, label, [data-part]')
  if (control !== link) {
    // These controls have no default action, so the browser would follow the link around them.
    if (control?.matches('[data-part], button[type=button]')) event.preventDefault()
    return
  }
  // The browser opens a tab or a window, and the selection stays as it is.
  if (isModified(event)) return void event.stopPropagation()
  // A second click is ignored because the first has navigated. So is a click while an editor holds a refused name.
  const isIgnored = event.defaultPrevented || event.detail > 1 || grid.ask('isEditing')
  if (isIgnored || onNavigate) event.preventDefault()
  if (!isIgnored) onNavigate?.(href)
}

type LinkAction = (link: HTMLAnchorElement, grid: Grid) => void

/** Calls `act` with the current row's link. It returns false if that row has no link. */
export function onCurrentLink(grid: Grid, act: LinkAction): boolean {
  const link = grid.focus.isStandIn ? undefined : ownElement(grid.element, '[data-current] [data-part=link]')
  if (link) act(link as HTMLAnchorElement, grid)
  return link !== undefined
}

export function openInNewTab({ href }: HTMLAnchorElement): void {
  open(href, '_blank', 'noopener')
}

/** Copies the link's URL, or shows it if the page may not write to the clipboard. */
export async function copyLink({ href }: HTMLAnchorElement, grid: Grid): Promise<void> {
  try {
    await navigator.clipboard.writeText(href)
  } catch {
    grid.notify(href, 'info')
  }
}

/** Makes a menu command for links. The grid's context menu replaces the browser's, so it has to offer these too. */
export function linkCommand(act: LinkAction): CommandDefinition {
  return {
    keys: [],
    menuOrder: -1,
    offered: ({ props }) => props.href,
    enabled: (grid, node) => node !== undefined && hrefOf(grid, node),
    run: (grid) => onCurrentLink(grid, act),
  }
}

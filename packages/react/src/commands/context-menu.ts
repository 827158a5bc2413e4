import type { Current } from '../focus/focus-keeper.ts'
import { cellOf } from '../grid/cell.ts'
import type { Grid } from '../grid/grid.ts'
import type { Anchor } from '../popups/floating.ts'
import type { MenuItem } from '../popups/menu.tsx'
import { actingOn, isInSelection } from '../selection/targets.ts'
import type { CommandName } from './command.ts'
import { describeCommand, isEnabled, isOffered } from './commands.ts'

const GROUPS: readonly (readonly CommandName[])[] = [
  ['cut', 'copy', 'paste'],
  ['edit', 'clear', 'fillDown'],
  ['insertRow', 'insertChild', 'duplicate', 'removeRows'],
  ['indent', 'outdent', 'moveUp', 'moveDown', 'moveTo'],
  ['insertColumn', 'removeColumn', 'renameHeader'],
  ['undo', 'redo'],
]

export function commandItems(grid: Grid, names: readonly CommandName[]): MenuItem[] {
  return names
    .filter((name) => isOffered(grid, name))
    .map((name) => {
      const { label, shortcut, enabled, run } = describeCommand(grid, name, grid.labels[name], isEnabled(grid, name))
      return { command: name, label, shortcut, disabled: !enabled, run }
    })
}

/** Opens a row's menu at a point, or else beside the focused cell. False if there is none. It acts on the selection only if that holds the row. */
export function openContextMenu(grid: Grid, { row, column }: Current, at?: Anchor): boolean {
  const { contextMenu, editable, draggable } = grid.props
  if (grid.props.bare || row.node === undefined || !(contextMenu || editable || draggable)) return false
  const ref = grid.refer(row.node)
  const forRow = (item: MenuItem): MenuItem => {
    if (item === 'separator') return item
    const run = (): void => {
      const node = grid.resolve(ref)
      if (node === undefined) return
      if (!isInSelection(grid, node)) grid.focus.to({ row: ref, column: grid.state.focus?.column ?? null }, false)
      actingOn(grid, node, () => item.run?.())
    }
    return { ...item, run }
  }
  const defaults = actingOn(grid, row.node, () => GROUPS.map((names) => commandItems(grid, names).map(forRow)))
    .filter((group) => group.length > 0)
    .flatMap((group, turn): MenuItem[] => (turn > 0 ? ['separator', ...group] : group))
  const items = contextMenu?.(cellOf(grid.source, row.node, column?.number ?? 0), defaults) ?? defaults
  const anchor = at ?? grid.element?.querySelector('[data-current]') ?? grid.element
  if (items.length === 0 || !anchor) return false
  grid.set({ menu: { anchor, items, label: grid.labels.contextMenu, row: ref } })
  return true
}

/** The menu of a grid without rows, so that a mouse can make the first. False if there is none. */
export function openEmptyMenu(grid: Grid, anchor: Anchor): boolean {
  const { bare, contextMenu, editable } = grid.props
  if (bare || contextMenu || !editable || grid.rows.count > 0) return false
  grid.set({
    menu: { anchor, items: commandItems(grid, ['insertRow', 'paste', 'undo', 'redo']), label: grid.labels.contextMenu },
  })
  return true
}

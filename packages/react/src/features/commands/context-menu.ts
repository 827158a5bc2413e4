import { cellOf } from '../../core/cells/cell.ts'
import type { AnyCommandName } from '../../core/contract/commands.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { Position } from '../../core/contract/input.ts'
import type { MenuSection } from '../../core/contract/plugin.ts'
import { ownElement } from '../../core/pointer/hit.ts'
import type { Anchor } from '../../ui/floating.ts'
import type { CommandName, MenuItem } from '../../ui/menu-item.ts'
import { joinSections } from '../menus/sections.ts'
import { commandsOf, isEnabled, isOffered, runCommand, shortcutOf } from './run-command.ts'
import { actingOn, isInSelection } from './targets.ts'

export function commandItems(grid: Grid, names: readonly AnyCommandName[]): MenuItem[] {
  return names
    .filter((name) => isOffered(grid, name))
    .map((name) => ({
      command: name as CommandName,
      label: (grid.labels as unknown as Record<AnyCommandName, string>)[name],
      shortcut: shortcutOf(grid, name),
      disabled: !isEnabled(grid, name),
      run: () => runCommand(grid, name),
    }))
}

/**
 * Opens a row's menu at a point, or else beside the focused cell. Returns false if the row has no menu. Its commands
 * act on the selection if that includes the row, and otherwise on the row alone.
 */
export function openContextMenu(grid: Grid, { row, column }: Position, at?: Anchor): boolean {
  const { contextMenu, headless } = grid.props
  if (headless || row.node === undefined || !(contextMenu || grid.ask('isWritable'))) return false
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
  const sections = (): MenuSection[] =>
    commandsOf(grid).flatMap(([name, { menuOrder }]) =>
      menuOrder === undefined ? [] : [[menuOrder, commandItems(grid, [name]).map(forRow)] as const],
    )
  const defaults = joinSections(actingOn(grid, row.node, sections))
  const cell = grid.isGroup(row.node) ? undefined : cellOf(grid.model, row.node, column?.number ?? 0, column?.id)
  const items = (cell && contextMenu?.(cell, defaults)) ?? defaults
  const anchor = at ?? ownElement(grid.element, '[data-current]') ?? grid.element
  if (items.length === 0 || !anchor) return false
  grid.set({ menu: { anchor, items, label: grid.labels.contextMenu, row: ref } })
  return true
}

/** Opens the menu of an empty grid, so that a mouse user can add the first row. Returns false if there is no menu. */
export function openEmptyMenu(grid: Grid, anchor: Anchor): boolean {
  const { headless, contextMenu } = grid.props
  if (headless || contextMenu || !grid.ask('isEditable') || grid.model.rowCount(grid.rows.root) > 0) return false
  grid.set({
    menu: { anchor, items: commandItems(grid, ['insertRow', 'paste', 'undo', 'redo']), label: grid.labels.contextMenu },
  })
  return true
}

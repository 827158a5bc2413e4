import type { AnyCommandName } from '../../core/contract/commands.ts'
import type { CommandDefinition, Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { shortcutText } from '../../ui/shortcut-text.ts'
import { targetRows } from './targets.ts'
import { hasUnloadedSelection, refuseUnloadedSelection } from './unloaded-selection.ts'

/** All the commands of a grid's plugins. */
export function commandsOf({ plugins }: Grid): [AnyCommandName, CommandDefinition][] {
  return plugins.flatMap(({ commands }) => Object.entries(commands ?? {}) as [AnyCommandName, CommandDefinition][])
}

function definitionOf(grid: Grid, name: AnyCommandName): CommandDefinition | undefined {
  return grid.lookUp('commands', name)[0]
}

export function isOffered(grid: Grid, name: AnyCommandName): boolean {
  const definition = definitionOf(grid, name)
  return Boolean(definition && (grid.props.commands?.[name] ?? definition.offered(grid)))
}

/** `targets` can be shared between calls, as finding them may be slow. */
export function isEnabled(
  grid: Grid,
  name: AnyCommandName,
  targets: () => GridNode[] = () => targetRows(grid),
): boolean {
  const definition = definitionOf(grid, name)
  if (!definition || !isOffered(grid, name)) return false
  if (definition.usesSelection && hasUnloadedSelection(grid)) return false
  if (definition.enabledIfReplaced && grid.props.commands?.[name]) return true
  return Boolean(definition.enabled(grid, grid.focus.isLost ? undefined : grid.focus.current?.row.node, targets))
}

export function shortcutOf(grid: Grid, name: AnyCommandName): string {
  return shortcutText(definitionOf(grid, name)?.keys[0] ?? '', grid.rtl)
}

export function runCommand(grid: Grid, name: AnyCommandName): void {
  const definition = definitionOf(grid, name)
  if (!definition || !grid.finishInput()) return
  if ((definition.usesSelection && isOffered(grid, name) && refuseUnloadedSelection(grid)) || !isEnabled(grid, name))
    return
  const { current, header } = grid.focus
  // Record the focus so that undo returns here, even if nobody has moved it yet.
  if (current && !header && !grid.state.focus) grid.focus.toRow(current.row, current.column?.id ?? null, false)
  grid.focus.take()
  const replacement = grid.props.commands?.[name]
  if (!replacement) return void definition.run(grid, current?.row.node, () => targetRows(grid))
  const targets = targetRows(grid)
  if (definition.removesRows) grid.focus.expectRemoval()
  replacement(targets)
}

/** Runs the command for a key. Returns true if the key is a shortcut in this grid, even if its command is disabled. */
export function runShortcut(grid: Grid, key: string): boolean {
  const all = commandsOf(grid)
  const [name, definition] =
    all.find(([, { claimsKey }]) => claimsKey?.(grid, key)) ?? all.find(([, { keys }]) => keys.includes(key)) ?? []
  if (!name || !definition || !isOffered(grid, name)) return false
  // The key is left to the browser, since only its own clipboard events can use the clipboard without a prompt.
  if (definition.isNative && !grid.props.commands?.[name]) return false
  if (definition.runsByKey?.(grid) ?? !grid.focus.header) runCommand(grid, name)
  return true
}

/** A command's `runsByKey`, for a shortcut that works wherever the focus is, in the header too. */
export const anywhere = (): boolean => true

export function isEnabledRow(grid: Grid, node: GridNode | undefined): boolean {
  return node !== undefined && grid.source.flags(node, 0).enabled
}

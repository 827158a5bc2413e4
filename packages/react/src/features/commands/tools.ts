import type { AnyCommandName } from '../../core/contract/commands.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { Hit, Position } from '../../core/contract/input.ts'
import { focusHit } from '../../core/pointer/pointer.ts'
import type { Anchor } from '../../ui/floating.ts'
import { memoizeLast } from '../../ui/same.ts'
import { openContextMenu, openEmptyMenu } from './context-menu.ts'
import { openMenuOnLongPress } from './long-press.ts'
import { isEnabled, runCommand, runShortcut, shortcutOf } from './run-command.ts'
import { targetRows } from './targets.ts'

function openAtFocus(grid: Grid, current: Position): boolean {
  return openContextMenu(grid, current)
}

export class Tools implements GridPlugin {
  readonly labels = { contextMenu: 'Actions' }
  readonly keys = { 'Shift+F10': openAtFocus, ContextMenu: openAtFocus }
  readonly #grid: Grid

  constructor(grid: Grid) {
    this.#grid = grid
  }

  run(name: AnyCommandName): void {
    runCommand(this.#grid, name)
  }

  /** For a toolbar: the shortcut and the state of each command. A large selection is judged by its first `most` rows. */
  describe(names: readonly AnyCommandName[], most: number): [shortcut: string, enabled: boolean][] {
    const grid = this.#grid
    const targets = memoizeLast(() => targetRows(grid, most))
    return names.map((name) => [shortcutOf(grid, name), isEnabled(grid, name, targets)])
  }

  runShortcut(key: string): boolean {
    return runShortcut(this.#grid, key)
  }

  /** Starts watching for a long press when a finger touches a row. */
  onTouch(down: PointerEvent, hit: Hit): void {
    openMenuOnLongPress(this.#grid, down, hit)
  }

  /** Opens the menu for a right click. Returns false if there is no menu. */
  openMenuAt(hit: Hit | undefined, at: Anchor): boolean {
    const grid = this.#grid
    const { selection } = grid
    if (!hit) return openEmptyMenu(grid, at)
    if (!selection.includes(hit)) selection.pick(hit.row, hit.column)
    if (!selection.includes(hit) || selection.mode !== 'cells' || !grid.state.focus) focusHit(grid, hit, false)
    return openContextMenu(grid, hit, at)
  }
}

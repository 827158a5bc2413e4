import type { KeyboardEvent } from 'react'
import type { Edit } from 'rowan-grid/model'
import type { CommandDefinition, Grid, GridPlugin } from '../../core/contract/grid.ts'
import { isTyping } from '../../ui/keys.ts'
import { anywhere } from '../commands/run-command.ts'
import { SAVING_LABELS } from './labels.ts'
import type { Shift } from './move-rows.ts'
import { moveRows, shiftOf } from './move-rows.ts'
import { reportRefusal } from './refusals.ts'
import { RowKeeper } from './row-keeper.ts'

/** Keys that act on the current row. */
const FOR_THE_ROW = /^(Mod\+)?(Shift\+)?(Enter|Insert|Backspace|Delete|F2|F10|ContextMenu)$/

/** Whether the key was meant for a row that was removed while it had the focus. */
export function isForLostRow({ focus }: Grid, key: string, event: KeyboardEvent): boolean {
  return focus.isLost && !focus.header && (isTyping(event) || FOR_THE_ROW.test(key))
}

function historyCommand(direction: 'undo' | 'redo', ...keys: string[]): CommandDefinition {
  return {
    keys,
    menuOrder: 5,
    removesRows: true,
    enabledIfReplaced: true,
    runsByKey: anywhere,
    offered: (grid) => grid.ask('isWritable') && grid.source.history,
    enabled: ({ source }) => source.history?.[direction === 'undo' ? 'canUndo' : 'canRedo'],
    run(grid) {
      grid.source.history?.[direction]()
      // The focused row may have gone with the step.
      if (grid.focus.isLost) grid.focus.expectRemoval()
    },
  }
}

function moveCommand(shift: Shift, ...keys: string[]): CommandDefinition {
  return {
    keys,
    menuOrder: 3,
    usesSelection: true,
    offered: (grid) => grid.ask('movesRows') && grid.source.supports('moveRows') && grid.props.dropMode !== 'into',
    enabled: (grid, _, targets) => shiftOf(grid, targets(), shift),
    run(grid, _, targets) {
      const drop = shiftOf(grid, targets(), shift)
      if (drop) moveRows(grid, drop)
    },
  }
}

export class Tools implements GridPlugin {
  readonly labels = SAVING_LABELS
  readonly commands: GridPlugin['commands'] = {
    undo: historyCommand('undo', 'Mod+Z'),
    redo: historyCommand('redo', 'Mod+Shift+Z', 'Mod+Y'),
    indent: moveCommand('indent', 'Alt+Shift+ArrowRight', 'Mod+]'),
    outdent: moveCommand('outdent', 'Alt+Shift+ArrowLeft', 'Mod+['),
    moveUp: moveCommand('moveUp', 'Alt+ArrowUp', 'Alt+Shift+ArrowUp'),
    moveDown: moveCommand('moveDown', 'Alt+ArrowDown', 'Alt+Shift+ArrowDown'),
  }
  readonly #grid: Grid
  readonly #keeper: RowKeeper

  constructor(grid: Grid) {
    this.#grid = grid
    this.#keeper = new RowKeeper(grid)
  }

  reportRefusal(edits: readonly Edit[], error: unknown, retry?: () => boolean): void {
    reportRefusal(this.#grid, edits, error, retry)
  }

  listen(): () => void {
    return () => this.#keeper.release()
  }

  commit(): void {
    this.#keeper.commit()
  }

  wantsEscape(): unknown {
    return this.#grid.focus.isLost
  }

  /** Ignores keys that were meant for a removed row. Escape makes the row that took its place the current one. */
  captureKey(key: string, event: KeyboardEvent): boolean {
    const grid = this.#grid
    const { current, isLost } = grid.focus
    if (key === 'Escape' && current && isLost) grid.focus.toRow(current.row, current.column?.id ?? null)
    else if (!isForLostRow(grid, key, event)) return false
    else if (grid.state.notice?.tone !== 'error') grid.notify(grid.labels.rowGone, 'error')
    return true
  }
}

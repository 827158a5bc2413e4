import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import { anywhere, isEnabledRow } from '../commands/run-command.ts'
import { refuseUnloadedSelection } from '../commands/unloaded-selection.ts'
import { copyByCommand, copySelection, pasteByCommand, pasteClip } from './clipboard.ts'
import { CLIPBOARD_LABELS } from './labels.ts'
import type { Clip } from './pasted-cells.ts'

const isEditable = (grid: Grid): unknown => grid.ask('isEditable')

export class Tools implements GridPlugin {
  readonly labels = CLIPBOARD_LABELS
  readonly commands: GridPlugin['commands'] = {
    cut: {
      keys: ['Mod+X'],
      menuOrder: 0,
      isNative: true,
      removesRows: true,
      usesSelection: true,
      offered: isEditable,
      enabled: isEnabledRow,
      run: (grid) => copyByCommand(grid, true),
    },
    copy: {
      keys: ['Mod+C'],
      menuOrder: 0,
      isNative: true,
      usesSelection: true,
      offered: () => true,
      enabled: (_, node) => node !== undefined,
      run: (grid) => copyByCommand(grid, false),
    },
    paste: {
      keys: ['Mod+V'],
      menuOrder: 0,
      isNative: true,
      usesSelection: true,
      runsByKey: anywhere,
      offered: isEditable,
      enabled: () => true,
      run: pasteByCommand,
    },
  }
  readonly #grid: Grid

  constructor(grid: Grid) {
    this.#grid = grid
  }

  copyInto(data: DataTransfer, cut: boolean): void {
    const clip = !refuseUnloadedSelection(this.#grid) && copySelection(this.#grid, cut)
    if (!clip) return
    data.setData('text/plain', clip.text)
    data.setData('text/html', clip.html)
  }

  paste(clip: Clip): void {
    if (isEditable(this.#grid) && !refuseUnloadedSelection(this.#grid)) pasteClip(this.#grid, clip)
  }
}

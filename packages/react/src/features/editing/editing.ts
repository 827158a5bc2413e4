import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { Hit } from '../../core/contract/input.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { reveal } from '../../core/view/handle.ts'
import { canEdit, editsInline } from './permissions.ts'
import type { EditingHandle } from './props.ts'

/** Decides which cells can be edited, and asks the tools to open an editor for a click, a double-click or the `ref`. */
export class Editing implements GridPlugin {
  readonly redrawOn = ['editable'] as const
  readonly #grid: Grid

  constructor(grid: Grid) {
    this.#grid = grid
  }

  isEditable(): unknown {
    return this.#grid.props.editable
  }

  isWritable(): unknown {
    return this.isEditable()
  }

  movesRows(): unknown {
    return this.isEditable() && !this.#grid.props.fixedStructure
  }

  canEdit(node: GridNode, column: number): boolean {
    return canEdit(this.#grid, node, column)
  }

  handle(): EditingHandle {
    const grid = this.#grid
    return {
      edit: (id, column = grid.source.columnId(0)) => {
        const node = reveal(grid, id)
        const shown = grid.columns.layout.byId.get(typeof column === 'number' ? grid.source.columnId(column) : column)
        return node !== undefined && shown !== undefined && this.#edit(node, shown.number)
      },
    }
  }

  activate(node: GridNode, column: number): boolean {
    const grid = this.#grid
    if (!editsInline(grid)) return false
    const edits = this.canEdit(node, column)
    if (edits) this.#edit(node, column)
    else grid.tools.run(() => grid.editingTools.readOnly.explainActivation(node, column))
    return edits
  }

  onClick({ row, column, part }: Hit): void {
    const grid = this.#grid
    const node = row.node as GridNode
    const name = part?.dataset.part
    if (!column || !this.canEdit(node, column.number)) return
    if (name === 'boolean') this.#edit(node, column.number)
    if (name === 'star') grid.tools.run(() => grid.editingTools.write(node, column.number, Number(part?.dataset.value)))
  }

  /** Returns whether the editor opened, or will open once the tools have loaded. */
  #edit(node: GridNode, column: number): boolean {
    const grid = this.#grid
    let isOpen = !grid.props.headless && this.canEdit(node, column)
    grid.tools.run(() => {
      isOpen = grid.editingTools.start(node, grid.source.columnId(column))
    })
    return isOpen
  }
}

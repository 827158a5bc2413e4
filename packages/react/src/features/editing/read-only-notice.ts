import { READ_ONLY_REASON, type ReadOnlyReason } from '#model'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import type { Focus, Notice } from '../../core/contract/state.ts'
import { canEdit, editsInline } from './permissions.ts'

const LABELS = {
  computed: 'readOnlyComputed',
  total: 'readOnlyTotal',
  id: 'readOnlyId',
  locked: 'readOnlyLocked',
} as const satisfies Record<ReadOnlyReason, string>

/** Says why a cell cannot be edited, for as long as the focus stays on it. */
export class ReadOnlyNotice {
  readonly #grid: Grid
  #shown: { notice: Notice; focus: Focus | undefined } | undefined

  constructor(grid: Grid) {
    this.#grid = grid
  }

  /** For a key that would have changed the current cell. */
  explainKey(key: string): void {
    const grid = this.#grid
    const { current, header, isStandIn } = grid.focus
    const node = current?.row.node
    const column = current?.column ?? (key === 'F2' ? grid.columns.tree : undefined)
    if (header || isStandIn || node === undefined || !column) return
    const area = grid.selection.rectangle
    const clearsOthers = key !== 'F2' && area && (area.bottom > area.top || area.end > area.start)
    if (!clearsOthers) this.explain(node, column)
  }

  /** For Enter or a double-click, unless that opens a branch or goes into what a renderer drew. */
  explainActivation(node: GridNode, number: number): void {
    const { columns, rows } = this.#grid
    const column = columns.layout.columns.find((other) => other.number === number)
    if (column && !column.options.render && !(number === 0 && rows.isExpandable(node))) this.explain(node, column)
  }

  explain(node: GridNode, { number, isDrawnOnly }: ShownColumn): void {
    const grid = this.#grid
    if (!editsInline(grid) || canEdit(grid, node, number)) return
    const reason = isDrawnOnly ? undefined : (grid.model.data(node, number, READ_ONLY_REASON) as ReadOnlyReason)
    const notice: Notice = { text: grid.labels[(reason && LABELS[reason]) ?? 'readOnly'], tone: 'info' }
    this.#shown = { notice, focus: grid.state.focus }
    grid.set({ notice })
  }

  /** Takes the notice away once the focus has moved or left. */
  followFocus(hasLeft = false): void {
    const grid = this.#grid
    const shown = this.#shown
    if (!shown || (!hasLeft && shown.focus === grid.state.focus && grid.state.header === undefined)) return
    this.#shown = undefined
    if (grid.state.notice === shown.notice) grid.set({ notice: undefined })
  }
}

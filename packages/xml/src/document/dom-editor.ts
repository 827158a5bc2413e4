import type { Change, Edit, History, Id } from 'rowan-grid/model'
import { Attr, Element, type Node } from 'slimdom'
import { ownerOf } from '../dom/nodes.ts'
import { Fault } from '../dom/xml-error.ts'
import type { DomRows } from './dom-rows.ts'
import { attach, detach } from './indentation.ts'
import { Patch } from './patch.ts'

/** What the editor needs of its model. */
export interface EditorHost {
  history: History
  id(node: Node): Id
  emit(change: Change<Node>): void
  /** What stands for a row in an `insert` edit. */
  item(node: Node): unknown
}

/** Further changes that belong to a write. It throws a `Fault` to refuse the whole write. */
export type Work = (patch: Patch) => void

/** Tries `work` and takes it back. Gives the reason if it was refused. */
export function problemWith(work: Work): string | undefined {
  const outcome = attempt(work)
  if (typeof outcome === 'string') return outcome
  outcome.undo()
  return undefined
}

function attempt(work: Work): Patch | string {
  const patch = new Patch()
  try {
    work(patch)
    return patch
  } catch (error) {
    patch.undo()
    if (error instanceof Fault) return error.message
    throw error
  }
}

/** Makes each write in the DOM and in the rows, announces it, and records it for undo. */
export class DomEditor {
  #rows: DomRows
  #host: EditorHost

  constructor(rows: DomRows, host: EditorHost) {
    this.#rows = rows
    this.#host = host
  }

  /** Changes a cell, and no rows. `changed` are the rows that may read differently afterwards. */
  set(cell: { node: Node; column: string; value: unknown; previous: unknown }, changed: Node[], work: Work): boolean {
    const { node, column, value, previous } = cell
    const id = this.#host.id(node)
    return this.#commit(
      work,
      () => this.#host.emit({ type: 'data', nodes: changed }),
      (undone) => ({ type: 'set', id, column, value: undone ? previous : value, previous: undone ? value : previous }),
    )
  }

  insert(container: Node, row: number, nodes: readonly Node[], work?: Work): boolean {
    const next = this.#rows.of(container)[row]
    return this.#exchange(container, row, nodes, true, (patch) => {
      for (const node of nodes) attach(patch, node, container, this.#anchor(node, next))
      work?.(patch)
    })
  }

  remove(container: Node, row: number, count: number, work?: Work): boolean {
    const nodes = this.#rows.of(container).slice(row, row + count)
    return this.#exchange(container, row, nodes, false, (patch) => {
      for (const node of nodes.toReversed()) detach(patch, node)
      work?.(patch)
    })
  }

  /** Moves a row to stand before the row `next`, or last. */
  move(node: Node, container: Node, next: Node | undefined, work: Work): void {
    const rows = this.#rows
    const start = { container: ownerOf(node) as Node, row: rows.rowOf(node) }
    const before = next ? rows.rowOf(next) : rows.of(container).length
    const end = { container, row: start.container === container && start.row < before ? before - 1 : before }
    if (start.container === container && start.row === end.row) return
    this.#commit(
      (patch) => {
        detach(patch, node)
        attach(patch, node, container, this.#anchor(node, next))
        work(patch)
      },
      (undone) => {
        const [from, to] = undone ? [end, start] : [start, end]
        rows.splice(from.container, from.row, 1, [])
        rows.splice(to.container, to.row, 0, [node])
        const parents = { from: this.#parent(from.container), to: this.#parent(to.container) }
        this.#host.emit({ type: 'move', node, ...parents, fromRow: from.row, toRow: to.row })
        this.#touch(from.container)
        this.#touch(to.container)
      },
      (undone) => {
        const [from, to] = undone ? [end, start] : [start, end]
        const row = from.container === to.container && from.row < to.row ? to.row + 1 : to.row
        return { type: 'move', ids: [this.#host.id(node)], parentId: this.#parentId(to.container), row }
      },
    )
  }

  #exchange(container: Node, row: number, nodes: readonly Node[], adds: boolean, work: Work): boolean {
    const host = this.#host
    const parent = this.#parent(container)
    return this.#commit(
      work,
      (undone) => {
        const added = adds !== undone
        this.#rows.splice(container, row, added ? 0 : nodes.length, added ? nodes : [])
        host.emit(added ? { type: 'insert', parent, row, count: nodes.length } : { type: 'remove', parent, row, nodes })
        this.#touch(container)
      },
      (undone) =>
        adds !== undone
          ? { type: 'insert', parentId: this.#parentId(container), row, items: nodes.map(host.item) }
          : { type: 'remove', ids: nodes.map(host.id) },
    )
  }

  #commit(work: Work, announce: (undone: boolean) => void, edit: (undone: boolean) => Edit): boolean {
    const patch = attempt(work)
    if (typeof patch === 'string') return false
    announce(false)
    this.#host.history.record({
      undo() {
        patch.undo()
        announce(true)
      },
      redo() {
        patch.redo()
        announce(false)
      },
      edits: (undone) => [edit(undone)],
    })
    return true
  }

  /** The last attribute comes before the first child in the rows, but not in the DOM. */
  #anchor(node: Node, next: Node | undefined): Node | null {
    return next && node instanceof Attr === next instanceof Attr ? next : null
  }

  /** A row's cells may sum up its content. */
  #touch(container: Node): void {
    if (container instanceof Element && container !== this.#rows.top)
      this.#host.emit({ type: 'data', nodes: [container] })
  }

  #parent(container: Node): Node | null {
    return container === this.#rows.top ? null : container
  }

  #parentId(container: Node): Id | null {
    return container === this.#rows.top ? null : this.#host.id(container)
  }
}

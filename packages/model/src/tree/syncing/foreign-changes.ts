import type { Node } from '../nodes/node.ts'
import type { Draft } from './draft.ts'
import type { EditLog } from './edit-log.ts'
import type { Operation } from './operations.ts'
import { Write } from './write.ts'

/** What somebody else has just changed. Undo must not take any of it back. */
export class ForeignChanges<T> {
  readonly #cells = new Map<Node<T>, Set<string>>()
  readonly #placed = new Set<Node<T>>()
  readonly #gone = new Set<Node<T>>()
  // Nodes at or below which there is now work of somebody else's.
  readonly #holders = new Set<Node<T>>()

  addCell(node: Node<T>, field: string): void {
    this.#cells.set(node, (this.#cells.get(node) ?? new Set<string>()).add(field))
  }

  /** The node came, went or moved. */
  addPlace(confirmed: Draft<T>, node: Node<T>): void {
    this.#placed.add(node)
    const parent = confirmed.parent(node)
    if (parent) this.addWork(confirmed, parent)
    else for (const below of node.subtreeNodes()) if (!confirmed.has(below)) this.#gone.add(below)
  }

  addWork(confirmed: Draft<T>, node: Node<T>): void {
    for (let above: Node<T> | undefined = node; above && !this.#holders.has(above); above = confirmed.parent(above))
      this.#holders.add(above)
  }

  /** Drops the steps whose targets have changed. */
  dropSteps({ history }: EditLog<T>): void {
    const touched = new Set([...this.#cells.keys(), ...this.#placed, ...this.#gone, ...this.#holders])
    if (touched.size === 0) return
    history.clear((action) => {
      if (!(action instanceof Write)) return false
      const { targets, latest } = action as Write<T>
      const [few, many] = targets.size < touched.size ? [targets, touched] : [touched, targets]
      for (const node of few) if (many.has(node)) return latest?.operations.some((one) => this.#overrules(one)) ?? true
      return false
    })
  }

  #overrules(operation: Operation<T>): boolean {
    if (operation.nodes.some((node) => this.#gone.has(node))) return true
    if (operation.type === 'set') return operation.nodes.some((node) => this.#cells.get(node)?.has(operation.field))
    if (operation.origins?.some(({ parent }) => this.#gone.has(parent))) return true
    return operation.nodes.some(
      (node) => this.#placed.has(node) || (operation.type === 'insert' && this.#holders.has(node)),
    )
  }
}

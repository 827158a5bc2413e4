import type { Node } from '../nodes/node.ts'
import type { Draft } from './draft.ts'
import type { EditLog } from './edit-log.ts'
import type { Operation } from './operations.ts'
import { Write } from './write.ts'

/** Collects what somebody else has just changed, so that undo does not revert any of it. */
export class ForeignChanges<T> {
  readonly #cells = new Map<Node<T>, Set<string>>()
  readonly #placed = new Set<Node<T>>()
  readonly #gone = new Set<Node<T>>()
  // The nodes whose subtrees contain a change by somebody else.
  readonly #changedSubtrees = new Set<Node<T>>()

  addCell(node: Node<T>, field: string): void {
    this.#cells.set(node, (this.#cells.get(node) ?? new Set<string>()).add(field))
  }

  /** Records that the node was inserted, removed or moved. */
  addPlace(confirmed: Draft<T>, node: Node<T>): void {
    this.#placed.add(node)
    const parent = confirmed.parent(node)
    if (parent) this.addChangedSubtree(confirmed, parent)
    else for (const below of node.subtreeNodes()) if (!confirmed.has(below)) this.#gone.add(below)
  }

  addChangedSubtree(confirmed: Draft<T>, node: Node<T>): void {
    for (
      let above: Node<T> | undefined = node;
      above && !this.#changedSubtrees.has(above);
      above = confirmed.parent(above)
    )
      this.#changedSubtrees.add(above)
  }

  /** Drops the steps whose targets have changed. */
  dropSteps({ history }: EditLog<T>): void {
    const touched = new Set([...this.#cells.keys(), ...this.#placed, ...this.#gone, ...this.#changedSubtrees])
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
      (node) => this.#placed.has(node) || (operation.type === 'insert' && this.#changedSubtrees.has(node)),
    )
  }
}

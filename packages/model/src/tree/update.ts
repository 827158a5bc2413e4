import type { History } from '../history/history.ts'
import { Comparer } from './compare.ts'
import { Diff } from './diff.ts'
import { assertArray } from './errors.ts'
import { sameFields } from './fields.ts'
import type { Journal } from './journal.ts'
import { LocalChanges } from './local-changes.ts'
import type { Node } from './node.ts'
import { patch } from './patch.ts'
import { checkItems, type Shape } from './shape.ts'
import type { Tree } from './tree.ts'
import { Write } from './write.ts'

/** Brings new data into a tree: a three-way merge of the previous input, the new one and the local changes. */
export class Updater<T> {
  readonly #tree: Tree<T>
  readonly #journal: Journal<T>
  readonly #history: History

  constructor(tree: Tree<T>, journal: Journal<T>, history: History) {
    this.#tree = tree
    this.#journal = journal
    this.#history = history
  }

  /** Says whether the data was new. */
  update(data: readonly T[]): boolean {
    const tree = this.#tree
    const journal = this.#journal
    assertArray(data, 'The data')
    if (journal.takeEcho(data) || data === journal.input) return false
    if (journal.diverged && this.#equalsInput(data)) {
      journal.input = data
      return false
    }
    const after = tree.read(data)
    this.#apply(tree.root, after, after.top, true)
    journal.took(data)
    return true
  }

  /** Makes a node's children match a fresh load of them. */
  replace(parent: Node<T>, items: readonly T[]): void {
    this.#apply(parent, this.#tree.shape, items, false)
  }

  #equalsInput(data: readonly T[]): boolean {
    const { flat, shape, childrenField } = this.#tree
    const { input } = this.#journal
    if (!flat) return new Comparer(shape, shape, childrenField).sameLists(input, data)
    return input.length === data.length && data.every((row, index) => row && sameFields(input[index], row, undefined))
  }

  #apply(top: Node<T>, after: Shape<T>, items: readonly T[], isWhole: boolean): void {
    const tree = this.#tree
    const holds = this.#journal.holds()
    for (;;) {
      const local = new LocalChanges(holds, after.idOf)
      const diff = new Diff(tree, after, local)
      try {
        diff.run(top, items, isWhole)
      } catch (error) {
        // This knows a cycle from a duplicate.
        checkItems(after, items)
        throw error
      }
      if (diff.unfoldLocalRows()) continue
      const stranded = diff.strandedNode()
      if (stranded) {
        this.#journal.release(holds.places.get(stranded)?.writes ?? [])
        holds.places.delete(stranded)
        continue
      }
      if (diff.hasArrivals && !tree.flat) checkItems(after, items)
      if (diff.hasArrivals || diff.isMany) tree.finder.noteArrival()
      const revision = this.#journal.clock
      const overruled = this.#history.batch(() => patch(tree, after, diff))
      this.#journal.release(local.finish())
      // With nothing local or loaded among them, the items are just as they came, and need not be built to find that out.
      const isAsGiven = local.isEmpty && !tree.settings().loadChildren && revision === this.#journal.clock
      if (isAsGiven) for (const { node } of diff.visits) node.built = node.own
      if (overruled.fields.size > 0 || overruled.places.size > 0)
        this.#history.clear((action) => action instanceof Write && action.isOverruled(overruled))
      return
    }
  }
}

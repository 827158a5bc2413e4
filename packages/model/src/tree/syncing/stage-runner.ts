import type { EditableTree } from '../changes/editable-tree.ts'
import type { Stage } from './transition.ts'

/** Runs the stages of a transition. If a listener writes between two stages, the remaining ones run first. */
export class StageRunner<T> {
  readonly #tree: EditableTree<T>
  // The remaining stages, in reverse order.
  #stages: Stage[] = []

  constructor(tree: EditableTree<T>) {
    this.#tree = tree
  }

  /** `first` changes no rows, so the cells that it changes can be announced together with others. */
  show([first, ...rest]: readonly Stage[]): void {
    this.#stages = rest.reverse()
    first?.()
    this.finish()
  }

  finish(): void {
    while (this.#stages.length > 0) {
      this.#tree.notifier.flush()
      this.#stages.pop()?.()
    }
  }
}

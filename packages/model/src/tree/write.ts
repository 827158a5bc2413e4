import type { Id } from '../contract/roles.ts'
import type { Edit } from '../history/edit.ts'
import type { Action } from '../history/history.ts'
import type { Holds, Journal } from './journal.ts'
import type { Node } from './node.ts'

/** What an input changed, for deciding which undo steps still make sense. */
export interface Overruled<T> {
  /** Nodes whose fields changed, with the objects that they had. */
  fields: ReadonlyMap<Node<T>, T>
  /** Nodes that it moved, removed or brought back. */
  places: ReadonlySet<Node<T>>
}

/**
 * An undoable write. It holds the state that the tree does not have, and swaps the two, so undo and redo are the same
 * and stay sound when other steps have been dropped. It names nodes rather than rows for the same reason.
 */
export abstract class Write<T> implements Action {
  readonly #journal: Journal<T>

  constructor(journal: Journal<T>) {
    this.#journal = journal
  }

  abstract get subjects(): readonly unknown[]
  abstract reliesOn(subjects: ReadonlySet<unknown>): boolean
  abstract isPossible(): boolean
  abstract edits(): Edit[]
  abstract hold(holds: Holds<T>, pending: boolean): void
  abstract isOverruled(by: Overruled<T>): boolean
  /** Says whether it did anything. */
  protected abstract swap(): boolean

  redo(): void {
    if (this.swap()) this.#journal.flipped(this)
  }

  undo(): void {
    this.redo()
  }

  onSave(state: 'pending' | 'saved' | 'refused'): void {
    this.#journal.saving(this, state)
  }
}

export function isGone<T>(node: Node<T>, { places }: Overruled<T>): boolean {
  for (let above: Node<T> | undefined = node; above && !above.attached; above = above.parent)
    if (places.has(above)) return true
  return false
}

export function liesIn<T>(node: Node<T> | undefined, subjects: ReadonlySet<unknown>): boolean {
  return node?.isUnder((above) => subjects.has(above)) ?? false
}

export function parentIdOf<T>(parent: Node<T>): Id | null {
  return parent.tree.handle(parent)?.id ?? null
}

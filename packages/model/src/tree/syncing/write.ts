import type { Id } from '../../contract/roles.ts'
import type { Edit } from '../../history/edit.ts'
import type { Action } from '../../history/history.ts'
import { Walk } from '../items/shape.ts'
import type { Node, Slot } from '../nodes/node.ts'
import type { Draft } from './draft.ts'
import type { EditLog, Prepared } from './edit-log.ts'
import type { Entry } from './entry.ts'
import { inverse, type Operation } from './operations.ts'

/** Makes a local change, and records it in the history. Returns false if none of it is possible. */
export function write<T>(log: EditLog<T>, operations: readonly Operation<T>[]): boolean {
  return log.history.batch(() => {
    const prepared = log.prepare(operations)
    if (!prepared) return false
    // Recorded first, so that what a listener writes comes after it.
    log.history.record(new Write(log, prepared.entry))
    log.commit(prepared)
    return true
  })
}

/** The history's action for local changes. Undoing or redoing it is a new edit, which reverts its latest one. */
export class Write<T> implements Action {
  readonly log: EditLog<T>
  /** Its latest entry. It is `undefined` once there is nothing left to revert. */
  latest: Entry<T> | undefined
  #prepared: { next: Prepared<T> | undefined; clock: number } | undefined
  #targets: { entry: Entry<T>; nodes: Set<Node<T>> } | undefined

  constructor(log: EditLog<T>, entry: Entry<T>) {
    this.log = log
    this.latest = entry
  }

  get insertedIds(): Id[] {
    const inserts = this.latest?.operations.filter(({ type, isSilent }) => type === 'insert' && !isSilent) ?? []
    return inserts.flatMap(({ nodes }) => nodes.map((node) => node.id))
  }

  /** The nodes that reverting it depends on. */
  get targets(): ReadonlySet<Node<T>> {
    const entry = this.latest
    if (entry && this.#targets?.entry !== entry) {
      const nodes = new Set<Node<T>>()
      for (const operation of entry.operations) {
        for (const node of operation.nodes) nodes.add(node)
        if (operation.type !== 'set') for (const { parent } of operation.origins ?? []) nodes.add(parent)
      }
      this.#targets = { entry, nodes }
    }
    return this.#targets?.nodes ?? new Set()
  }

  edits(): Edit[] {
    return this.latest?.edits ?? []
  }

  /** The log replays it after a refused save, so the history never has to. */
  reliesOn(): boolean {
    return false
  }

  isPossible(): boolean {
    return this.#prepare() !== undefined
  }

  undo(): void {
    const next = this.#prepare()
    this.#prepared = undefined
    if (!next) return
    next.entry.undoes = this.latest
    this.latest = next.entry
    this.log.commit(next)
  }

  redo(): void {
    this.undo()
  }

  #prepare(): Prepared<T> | undefined {
    const { log, latest } = this
    if (this.#prepared?.clock === log.clock) return this.#prepared.next
    const operations = latest?.operations.toReversed().flatMap(inverse) ?? []
    const hasArrivals = latest?.arrivals !== log.tree.finder.arrivals
    const next = log.prepare(operations, (draft, operation) => {
      if (operation.type === 'insert' && !operation.isSilent)
        operation.nodes = operation.nodes.filter((node) => canReturn(draft, node, hasArrivals))
    })
    this.#prepared = { next, clock: log.clock }
    return next
  }
}

/**
 * Whether a removed subtree can be restored. It cannot if it is back already, or another row now has one of its ids.
 */
function canReturn<T>(draft: Draft<T>, top: Node<T>, hasArrivals: boolean): boolean {
  const { tree } = draft
  const isFree = (id: Id, slot: Slot<T>): boolean => (tree.nodes.get(id) ?? tree.hidden.get(id) ?? slot) === slot
  if (draft.has(top)) return false
  if (!hasArrivals) return top.subtreeNodes().every((node) => isFree(node.id, node))
  for (const walk = new Walk<Slot<T>>([top]); walk.next(); walk.enter(tree.below(walk.entry))) {
    const id = tree.idOf(walk.entry)
    if (id === undefined) continue
    if (!isFree(id, walk.entry)) return false
    // A row that has arrived with this id may have no node yet.
    if (!tree.nodes.has(id) && tree.finder.findIfPresent(id)) return false
  }
  return true
}

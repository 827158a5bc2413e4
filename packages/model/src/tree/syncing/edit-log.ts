import type { Edit } from '../../history/edit.ts'
import { History } from '../../history/history.ts'
import { copyProblem } from '../changes/copying.ts'
import type { EditableTree } from '../changes/editable-tree.ts'
import type { Node } from '../nodes/node.ts'
import { Draft, Overlay } from './draft.ts'
import { activeNodes, type Entry, isRecent, isUnsettled } from './entry.ts'
import { indexHiddenNodes } from './hidden-nodes.ts'
import { apply, cover, editOf, type Operation, uncovered } from './operations.ts'
import { PagesInFlight } from './pages-in-flight.ts'
import { returningNodes, squash, supersede } from './squash.ts'
import { StageRunner } from './stage-runner.ts'
import { type Stage, transition } from './transition.ts'

// This many of the newest entries are never squashed. Older unsaved ones are merged, which bounds the log's size.
const KEPT_WHOLE = 1000
const MOST_RECENT_SAVES = 100

/** A local change that is worked out, but not made yet. */
export interface Prepared<T> {
  draft: Draft<T>
  entry: Entry<T>
}

/** Options that collect information during a replay. */
export interface Replaying<T> {
  /** Picks the operations whose `origins` are to be recorded again. */
  remembers?(operation: Operation<T>): boolean
  /** The entries that are about to be sent, whose `edits` are to be recomputed. */
  sending?: readonly Entry<T>[]
}

/**
 * The local edits that the confirmed data does not have yet. The tree always shows the confirmed data with these
 * replayed on top, in order. To change the confirmed data, a caller edits a draft of it and then replays them.
 */
export class EditLog<T> {
  readonly tree: EditableTree<T>
  readonly history: History
  readonly pages = new PagesInFlight()
  entries: Entry<T>[] = []
  /** Saves that were accepted since the last input. A late refetch may still hold their old values. */
  recentSaves: Entry<T>[] = []
  /** Counts the changes of the entries and of the confirmed data. */
  clock = 0
  /** The clock when `toData()` was last called. */
  outputTime = 0
  /** Whether the confirmed data has changed since the entries were made. */
  isRebased = false
  readonly #stages: StageRunner<T>
  #overlay = new Overlay<T>()
  #squashAt = 2 * KEPT_WHOLE

  constructor(tree: EditableTree<T>, history: History) {
    this.tree = tree
    this.history = history
    this.#stages = new StageRunner(tree)
  }

  /** Applies operations to a draft of what is shown. `narrow` may leave out some of an operation's nodes. */
  prepare(
    operations: readonly Operation<T>[],
    narrow?: (draft: Draft<T>, operation: Operation<T>) => void,
  ): Prepared<T> | undefined {
    const { tree } = this
    this.#stages.finish()
    const draft = new Draft(tree)
    draft.overlay = new Overlay()
    const edits: Edit[] = []
    const made = operations.filter((operation) => {
      narrow?.(draft, operation)
      operation.nodes = apply(draft, operation, { remember: true, edits })
      operation.applied = operation.nodes.length
      return operation.applied > 0
    })
    if (edits.length === 0) return undefined
    assertWritable(draft)
    const { arrivals } = tree.finder
    return {
      draft,
      entry: { operations: made, edits, state: 'unsaved', time: 0, madeAt: Date.now(), arrivals, indexedRows: 0 },
    }
  }

  commit({ draft, entry }: Prepared<T>): void {
    entry.time = ++this.clock
    this.entries.push(entry)
    if (this.entries.length >= this.#squashAt) this.history.defer(this.#compact)
    this.#overlay.append(draft.overlay as Overlay<T>)
    this.#stages.show(transition(draft))
  }

  /** A draft of the confirmed data, whose rows can be found by id whether they show or not. */
  confirmed(): Draft<T> {
    this.confirmSettled()
    this.indexHiddenNodes(Infinity)
    return this.#overlay.confirmedDraft(this.tree)
  }

  indexHiddenNodes(limit: number): void {
    this.#stages.finish()
    indexHiddenNodes(this.tree, this.entries, limit)
  }

  /**
   * Applies the entries to a draft of the confirmed data. Returns the operations that had to skip some of their nodes.
   */
  replay(draft: Draft<T>, { remembers, sending }: Replaying<T> = {}): Map<Operation<T>, Entry<T>> {
    const skipped = new Map<Operation<T>, Entry<T>>()
    draft.overlay = new Overlay()
    for (const entry of this.entries) {
      const edits: Edit[] | undefined = sending?.includes(entry) ? [] : undefined
      for (const operation of entry.operations) {
        const nodes = activeNodes(entry, operation)
        const editCount = edits?.length
        const applied = apply(draft, operation, { nodes, remember: remembers?.(operation), edits })
        if (nodes.length > 0) operation.applied = applied.length
        if (applied.length === nodes.length) continue
        skipped.set(operation, entry)
        if (edits && operation.isUnloaded) edits.splice(editCount as number, 1, editOf(draft, operation, nodes))
        // Skipped nodes are dropped permanently from a save that is being sent, and from an unsaved edit.
        else if (edits) operation.nodes = applied
        else if (entry.state === 'unsaved') {
          const kept = new Set(applied)
          for (const node of nodes) if (!kept.has(node)) cover(operation, node)
        }
      }
      if (edits) entry.edits = edits
    }
    return skipped
  }

  /** Shows a draft on which the entries have been replayed. `keepsRows` says that only fields have changed. */
  show(draft: Draft<T>, stages: readonly Stage[] = transition(draft), keepsRows = false): void {
    this.clock++
    this.#overlay = draft.overlay as Overlay<T>
    this.isRebased = true
    this.#keep(
      (entry) => entry.operations.some((operation) => activeNodes(entry, operation).length > 0) || isUnsettled(entry),
      keepsRows,
    )
    this.history.batch(() => this.#stages.show(stages))
  }

  /** Replays the entries afresh, after applying `change` to the confirmed data. */
  rebase(change?: (confirmed: Draft<T>) => void, replaying?: Replaying<T>): void {
    this.#stages.finish()
    const draft = this.#overlay.confirmedDraft(this.tree)
    change?.(draft)
    this.replay(draft, replaying)
    this.show(draft)
  }

  /** Replaces a node's confirmed object without replaying the entries. */
  rewriteConfirmed(node: Node<T>, rewrite: (own: T) => T): void {
    const { owns } = this.#overlay
    if (owns.has(node)) owns.set(node, rewrite(owns.get(node) as T))
    this.clock++
    this.isRebased = this.entries.length > 0
  }

  /** Whether an unsaved entry may recently have been passed to the app's store, which may not have echoed it yet. */
  wasSentRecently({ time, madeAt }: Entry<T>): boolean {
    return isRecent(madeAt) && (time <= this.outputTime || History.hasListeners(this.history))
  }

  /**
   * Marks the entries up to this time as echoed, because the output of `toData()` from then has come back as an input.
   */
  echo(time: number): void {
    for (let at = this.entries.length - 1; at >= 0; at--) {
      const entry = this.entries[at] as Entry<T>
      if (entry.state === 'echoed') break
      if (entry.time <= time && entry.state === 'unsaved') entry.state = 'echoed'
    }
  }

  /**
   * Moves accepted and echoed entries into the confirmed data, in order, stopping at the first save that is still open.
   */
  confirmSettled(): void {
    this.#stages.finish()
    const { entries } = this
    const open = entries.findIndex(isUnsettled)
    const settled = open < 0 ? entries : entries.slice(0, open)
    const done = settled.filter(({ state }) => state !== 'unsaved')
    if (done.length === 0) return
    if (done.length === entries.length && !this.isRebased && this.pages.isIdle) {
      for (const entry of done) this.#markConfirmed(entry)
      this.#keep(() => false)
      return
    }
    const wasRebased = this.isRebased || done.length < settled.length
    this.rebase((draft) => {
      const unsaved: Entry<T>[] = []
      for (const entry of settled) {
        if (entry.state === 'unsaved') unsaved.push(entry)
        else this.#join(draft, entry, unsaved)
      }
      this.entries = entries.filter(({ state }) => state !== 'confirmed')
    })
    if (!wasRebased && this.entries.length === entries.length - done.length) this.isRebased = false
  }

  /**
   * Squashes old entries, so that the log's size follows what has changed and not the number of edits. It must not run
   * in the middle of a batch.
   */
  readonly #compact = (): void => {
    if (this.entries.length < this.#squashAt) return
    this.confirmSettled()
    const old = this.entries.slice(0, -KEPT_WHOLE)
    if (old.length > 1 && old.every(({ state }) => state === 'unsaved')) {
      const later = this.entries.slice(old.length)
      const undoable = History.actionsIn(this.history).flatMap(
        (action) => (action as { latest?: Entry<T> }).latest ?? [],
      )
      this.entries = [
        squash(old, returningNodes(later, undoable), () => this.#overlay.confirmedDraft(this.tree)),
        ...later,
      ]
      for (const entry of old) this.#markConfirmed(entry)
      this.rebase()
    }
    const size = this.entries.reduce((sum, { operations }) => sum + operations.length, 0)
    this.#squashAt = this.entries.length + Math.max(KEPT_WHOLE, size)
  }

  #join(draft: Draft<T>, entry: Entry<T>, unsaved: Entry<T>[]): void {
    const isSaved = entry.state === 'accepted'
    // Use the row numbers that the server was sent, unless the data may have the edit already.
    const byRow = isSaved && !entry.sawInput && unsaved.length === 0
    const edits: Edit[] | undefined = isSaved && !this.pages.isIdle ? [] : undefined
    let isWhole = true
    for (const operation of entry.operations) {
      const nodes = uncovered(operation)
      const applied = apply(draft, operation, { nodes, byRow, edits })
      if (unsaved.length === 0) continue
      supersede(unsaved, operation, applied)
      for (const node of applied) cover(operation, node)
      isWhole &&= applied.length === nodes.length
    }
    const forPages = this.pages.collector(draft)
    for (const edit of edits ?? []) forPages.add(edit)
    forPages.keep()
    if (isWhole) return void this.#markConfirmed(entry)
    // The rest of the entry depends on unsaved edits, so it stays in the log with them.
    entry.state = 'unsaved'
    unsaved.push(entry)
  }

  #markConfirmed(entry: Entry<T>): void {
    if (entry.state === 'accepted' && !entry.sawInput)
      this.recentSaves = [...this.recentSaves.filter(({ madeAt }) => isRecent(madeAt)).slice(-MOST_RECENT_SAVES), entry]
    entry.state = 'confirmed'
    entry.undoes = undefined
    for (const operation of entry.operations) if (operation.type === 'set') operation.undoes = undefined
  }

  #keep(test: (entry: Entry<T>) => boolean, keepsRows = false): void {
    this.entries = this.entries.filter((entry) => {
      if (!keepsRows) entry.indexedRows = 0
      if (test(entry)) return true
      this.#markConfirmed(entry)
      return false
    })
    if (!keepsRows || this.entries.length === 0) this.tree.hidden.clear()
    if (this.entries.length > 0) return
    this.#overlay = new Overlay()
    this.isRebased = false
  }
}

/** Throws if showing the draft would take a copy of an object that cannot be copied. */
export function assertWritable<T>(draft: Draft<T>): void {
  const { tree } = draft
  const placed = (): Node<T>[] => Array.from(draft.parents.keys()).filter((node) => draft.parent(node))
  for (const node of tree.flat ? [...draft.owns.keys(), ...placed()] : draft.dirty) {
    const problem = node === tree.root || draft.renewed.has(node) ? undefined : copyProblem(tree, node.own)
    if (problem) throw new TypeError(problem)
  }
}

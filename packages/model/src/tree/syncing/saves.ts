import type { Edit } from '../../history/edit.ts'
import type { Action } from '../../history/history.ts'
import type { Replayer, Save } from '../../history/replayer.ts'
import type { Node } from '../nodes/node.ts'
import type { EditLog } from './edit-log.ts'
import type { Entry, EntryState } from './entry.ts'
import { apply, inverse, type Operation, type SetOperation } from './operations.ts'
import { Write } from './write.ts'

/** Follows the saves that a history tracks: an accepted one joins the confirmed data, and a refused one leaves the log. */
export class Saves<T> implements Replayer {
  readonly #log: EditLog<T>
  readonly #reportingDataChange: (work: () => void) => void
  readonly #writes = new WeakMap<Entry<T>, Write<T>>()

  /** `reportingDataChange` wraps work that may change the data without any history event to announce that. */
  constructor(log: EditLog<T>, reportingDataChange: (work: () => void) => void) {
    this.#log = log
    this.#reportingDataChange = reportingDataChange
  }

  owns(action: Action): action is Write<T> {
    return action instanceof Write && action.log === this.#log
  }

  join(actions: readonly Action[]): Action[] {
    const log = this.#log
    const joined: Action[] = []
    let first: Entry<T> | undefined
    for (const action of actions) {
      const entry = this.owns(action) ? action.latest : undefined
      if (!first || entry?.state !== 'unsaved') {
        first = entry?.state === 'unsaved' ? entry : undefined
        joined.push(action)
        continue
      }
      for (const operation of entry.operations) first.operations.push(operation)
      for (const edit of entry.edits) first.edits.push(edit)
      first.time = entry.time
      first.indexedRows = 0
      entry.state = 'confirmed'
    }
    if (joined.length < actions.length) log.entries = log.entries.filter(({ state }) => state !== 'confirmed')
    return joined
  }

  saveOf(actions: readonly Action[]): Save {
    const entries: Entry<T>[] = []
    for (const action of actions) {
      if (!this.owns(action) || !action.latest) continue
      entries.push(action.latest)
      this.#writes.set(action.latest, action)
    }
    const mark = (state: EntryState): void => {
      for (const entry of entries) if (entry.state !== 'confirmed' && entry.state !== 'refused') entry.state = state
    }
    return {
      queue: () => mark('queued'),
      release: () => mark('unsaved'),
      send: () => {
        if (entries.some(({ state }) => state === 'refused')) return undefined
        const wasQueued = entries.some(({ state }) => state === 'queued')
        mark('open')
        return this.#send(entries, wasQueued)
      },
      accept: () => {
        mark('accepted')
        this.#reportingDataChange(() => this.#accept(entries))
      },
      refuse: () => this.#refuse(entries.filter(({ state }) => state !== 'refused')),
    }
  }

  #send(entries: readonly Entry<T>[], wasQueued: boolean): Edit[] {
    if (wasQueued && this.#log.isRebased) this.#log.rebase(undefined, { sending: entries })
    for (const { operations } of entries)
      for (const operation of operations) if (operation.type === 'set') operation.undoes = undefined
    return entries.flatMap(({ edits }) => edits)
  }

  #accept(entries: readonly Entry<T>[]): void {
    this.#log.confirmSettled()
    // Such an entry must wait for an earlier save, but the received edits that cover it can show now.
    const isCovered = ({ state, operations }: Entry<T>): boolean =>
      state === 'accepted' && operations.some(({ covered }) => covered?.size)
    if (entries.some(isCovered)) this.#log.rebase()
  }

  #refuse(entries: readonly Entry<T>[]): void {
    const log = this.#log
    if (entries.length === 0) return
    // A save may be tracked so late that an echo has taken it into the confirmed data.
    const late = entries.filter(({ state }) => state === 'confirmed').flatMap(({ operations }) => operations)
    if (late.length > 0) {
      log.rebase((confirmed) => {
        for (const operation of late.reverse().flatMap(inverse)) apply(confirmed, operation)
      })
    }
    log.confirmSettled()
    const applied = new Map(log.entries.flatMap(({ operations }) => operations.map((one) => [one, one.applied ?? 0])))
    const subjects = new Set<Node<T>>()
    const remembers = ({ nodes }: Operation<T>): boolean => nodes.some((node) => subjects.has(node))
    for (let refused = entries; ; ) {
      for (const entry of refused) {
        entry.state = 'refused'
        this.#forget(entry, refused === entries)
        for (const { type, nodes } of entry.operations) if (type !== 'set') for (const node of nodes) subjects.add(node)
      }
      skipRefusedValues(log.entries)
      log.entries = log.entries.filter(({ state }) => state !== 'refused')
      const draft = log.confirmed()
      const skipped = Array.from(log.replay(draft, { remembers }))
      const inapplicable = skipped
        .filter(([one]) => (one.applied ?? 0) < (applied.get(one) ?? 0))
        .map(([, entry]) => entry)
      const depends = (entry: Entry<T>): boolean => entry.undoes?.state === 'refused' || inapplicable.includes(entry)
      refused = log.entries.filter((entry) => entry.state === 'queued' && depends(entry))
      if (refused.length > 0) continue
      log.show(draft)
      break
    }
    log.history.clear((action) => this.owns(action) && !action.latest?.operations.some(({ applied }) => applied))
  }

  /**
   * Removes an entry from its action's chain of do, undo and redo. If another entry followed it, the two cancel out.
   */
  #forget(entry: Entry<T>, canRetry: boolean): void {
    const write = this.#writes.get(entry)
    if (!write) return
    let follower: Entry<T> | undefined
    let next: Entry<T> | undefined
    let found = write.latest
    for (; found && found !== entry; found = found.undoes) [next, follower] = [follower, found]
    if (!found) return
    if (next) next.undoes = entry.undoes
    else write.latest = canRetry || follower ? entry.undoes : undefined
  }
}

/** Makes a later edit of a cell inherit the `previous` of a refused one. An unsent undo then restores that value. */
function skipRefusedValues<T>(entries: readonly Entry<T>[]): void {
  const values = new Map<Node<T> | undefined, Map<string, unknown>>()
  for (const { state, operations } of entries) {
    for (const operation of operations.filter((one): one is SetOperation<T> => one.type === 'set')) {
      const [node] = operation.nodes
      const fields = values.get(node) ?? new Map<string, unknown>()
      if (fields.has(operation.field)) {
        operation.previous = fields.get(operation.field)
        if (operation.undoes) operation.value = operation.undoes.previous
      } else if (state !== 'refused') continue
      values.set(node, fields.set(operation.field, state === 'refused' ? operation.previous : operation.value))
    }
  }
}

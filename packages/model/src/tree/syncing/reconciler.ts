import type { Id } from '../../contract/roles.ts'
import { ABSENT, changedFields, fieldOf, isCopyOf, sameList } from '../items/fields.ts'
import { overlaps } from '../items/paths.ts'
import type { Node } from '../nodes/node.ts'
import { Draft, Overlay } from './draft.ts'
import type { EditLog } from './edit-log.ts'
import { activeNodes, type Entry, isRecent } from './entry.ts'
import { ForeignChanges } from './foreign-changes.ts'
import {
  cover,
  destinationOf,
  type Operation,
  type PlaceOperation,
  type RemoveOperation,
  type SetOperation,
  uncovered,
} from './operations.ts'

interface Local<T, O> {
  entry: Entry<T>
  operation: O
}

/** The local operations on one row that may have reached somebody else, in order. */
interface LocalRow<T> {
  cells: Map<string, Local<T, SetOperation<T>>[]>
  places: Local<T, PlaceOperation<T> | RemoveOperation<T>>[]
}

/** What a received edit says of one row: a cell's value, or its parent's id, which is `undefined` if it is removed. */
export type Statement<T> = { node: Node<T> } & ({ field: string; value: unknown } | { parentId: Id | null | undefined })

function rowsOf<T>(entries: readonly Entry<T>[]): Map<Node<T>, LocalRow<T>> {
  const rows = new Map<Node<T>, LocalRow<T>>()
  for (const entry of entries) {
    for (const operation of entry.state === 'queued' ? [] : entry.operations) {
      for (const node of entry.state === 'confirmed' ? operation.nodes : activeNodes(entry, operation)) {
        const row: LocalRow<T> = rows.get(node) ?? { cells: new Map(), places: [] }
        rows.set(node, row)
        if (operation.type !== 'set') row.places.push({ entry, operation })
        else if (!row.cells.get(operation.field)?.push({ entry, operation }))
          row.cells.set(operation.field, [{ entry, operation }])
      }
    }
  }
  return rows
}

function isSave({ entry }: { entry: { state: string } }): boolean {
  return entry.state === 'open' || entry.state === 'accepted'
}

/**
 * Examines one change of the confirmed data, and distinguishes echoes of this model's own edits from other people's. It
 * marks the local operations that the change has covered, and drops the undo steps that conflict with it.
 */
export class Reconciler<T> {
  readonly #log: EditLog<T>
  readonly #rows: Map<Node<T>, LocalRow<T>>
  /** The rows whose place has changed only by moves that are not being saved. An undone removal counts as a move. */
  readonly #moved: [Node<T>, LocalRow<T>][]
  /** Where those rows showed before the change. */
  readonly #shownPlaces: readonly unknown[]
  /** Whether the confirmed data had them there too, as it does after a move and its undo. */
  readonly #wereInPlace: boolean
  /** Whether they were in place, and no other edit needed their moves. */
  readonly #wereIdle: boolean
  #recentRows: Map<Node<T>, LocalRow<T>> | undefined
  readonly #before = new Map<Node<T>, { own: T; source: T; parent: Node<T> | undefined }>()
  readonly #foreign = new ForeignChanges<T>()
  readonly #origins = new Map<Operation<T>, Set<Node<T> | undefined>>()
  #isStale = false
  /** Records the nodes' items before the change, and the nodes that it removed and inserted. */
  readonly changes = new Overlay<T>()

  constructor(log: EditLog<T>, confirmed: Draft<T>) {
    this.#log = log
    this.#rows = rowsOf(log.entries)
    for (const node of this.#rows.keys())
      this.#before.set(node, { own: confirmed.own(node), source: node.source, parent: confirmed.placeOf(node) })
    this.#moved = Array.from(this.#rows).filter(
      ([, { places }]) =>
        places.length > 0 &&
        places[0]?.operation.type !== 'insert' &&
        places.at(-1)?.operation.type !== 'remove' &&
        !places.some(isSave),
    )
    const shown = new Draft(log.tree)
    this.#shownPlaces = this.#placesOfMoved(shown)
    this.#wereInPlace = sameList(this.#placesOfMoved(confirmed), this.#shownPlaces)
    this.#wereIdle = this.#wereInPlace && this.#canDropMoves(shown)
    // While a move and its undo are recent, an input may be a late copy that has only the move.
    if (this.#wereIdle && !isRecent(log.entries.at(-1)?.madeAt ?? 0)) this.#dropMoves()
    confirmed.overlay = this.changes
  }

  /** Reconciles received edits, and replays the entries. The caller then calls `dropOverruledSteps`. */
  afterReceive(confirmed: Draft<T>, statements: readonly Statement<T>[]): void {
    const { tree, entries, history } = this.#log
    if (entries.length > 0 || history.canUndo || history.canRedo) this.#reconcileStatements(confirmed, statements)
    this.#replay(confirmed, tree.settings().loadChildren !== undefined)
  }

  /** Received edits are always confirmed, and cover every save of the same cell or row. */
  #reconcileStatements(confirmed: Draft<T>, statements: readonly Statement<T>[]): void {
    const { tree } = this.#log
    for (const statement of statements) {
      const { node } = statement
      const localsIn = (row: LocalRow<T> | undefined): Local<T, Operation<T>>[] =>
        ('field' in statement ? row?.cells.get(statement.field) : row?.places) ?? []
      const repeats = ({ operation }: Local<T, Operation<T>>): boolean => {
        if (operation.type === 'set') return 'field' in statement && isCopyOf(operation.value, statement.value)
        const parent = destinationOf(operation)
        return 'parentId' in statement && statement.parentId === (parent && (tree.handle(parent)?.id ?? null))
      }
      const locals = localsIn(this.#rows.get(node))
      const echo = locals.findIndex((local) => repeats(local) && (isSave(local) || !local.operation.covered?.has(node)))
      for (const [at, local] of locals.entries())
        if (isSave(local) || echo < 0 || at <= echo) cover(local.operation, node)
      if (echo >= 0 || localsIn(this.#recentRow(node)).some(repeats)) continue
      if (!('field' in statement)) this.#foreign.addPlace(confirmed, node)
      else if (this.#hasChanged(confirmed, node, statement.field)) {
        this.#foreign.addCell(node, statement.field)
        if (locals.length === 0) this.#foreign.addChangedSubtree(confirmed, node)
      }
    }
  }

  /**
   * Reconciles an input or a page, replays the entries and drops the overruled steps. An input is a snapshot of some
   * moment, and does not say which edits it includes.
   */
  afterInput(confirmed: Draft<T>, placed: Iterable<Node<T>>): void {
    const log = this.#log
    const { history } = log
    if (history.canUndo || history.canRedo) {
      for (const [node, before] of this.changes.owns) this.#noteFields(confirmed, node, before)
      for (const node of placed) if (!this.#rows.get(node)?.places.length) this.#foreign.addPlace(confirmed, node)
    }
    for (const [node, { cells, places }] of this.#rows) {
      for (const [field, locals] of cells) this.#reconcileCell(confirmed, node, field, locals)
      if (places.length > 0) this.#reconcilePlace(confirmed, node, places)
    }
    for (const entry of log.entries) entry.sawInput ||= entry.state !== 'queued'
    if (!this.#isStale) log.recentSaves = []
    // An input does not prove that a row was removed. It may be another page or query, or empty while it loads.
    this.#replay(confirmed, true)
    this.dropOverruledSteps()
  }

  /**
   * Replays the entries. The unsaved moves are dropped if the confirmed data has them: if the change has put their rows
   * where they show, or if they are where the replay puts them. With `mayBeUnloaded`, a row that is missing may
   * still be on the server.
   */
  #replay(confirmed: Draft<T>, mayBeUnloaded: boolean): void {
    const given = this.#placesOfMoved(confirmed)
    const isAsShown = sameList(given, this.#shownPlaces)
    const hasMoves = this.#wereIdle ? isAsShown || this.#hasRestoredRows(confirmed) : isAsShown && !this.#wereInPlace
    if (hasMoves) this.#dropMoves()
    for (const operation of this.#log.replay(confirmed).keys()) operation.isUnloaded ||= mayBeUnloaded
    if (this.#canDropMoves(confirmed) && sameList(given, this.#placesOfMoved(confirmed))) this.#dropMoves()
  }

  dropOverruledSteps(): void {
    this.#foreign.dropSteps(this.#log)
  }

  #dropMoves(): void {
    for (const [node, row] of this.#moved) for (const { operation } of row.places) cover(operation, node)
  }

  /** Whether each moved row was only removed and put back, and the draft has it. That is no late copy of a removal. */
  #hasRestoredRows(confirmed: Draft<T>): boolean {
    return this.#moved.every(
      ([node, { places }]) => confirmed.placeOf(node) && places.length === 2 && places[0]?.operation.type === 'remove',
    )
  }

  /** Even moves that add up to nothing may decide where an inserted row lands, or what shows after a refusal. */
  #canDropMoves(edited: Draft<T>): boolean {
    if (this.#moved.length === 0) return false
    return !this.#log.entries.some(({ state, operations }) =>
      operations.some((operation) =>
        state === 'unsaved'
          ? operation.type === 'insert' &&
            uncovered(operation).some((node) => edited.has(node) && !this.#before.get(node)?.parent)
          : operation.type !== 'set',
      ),
    )
  }

  /** The parent and both neighbours of each moved row, in one list. Rows that do not show yet are no neighbours. */
  #placesOfMoved(draft: Draft<T>): unknown[] {
    return this.#moved.flatMap(([node]) => {
      const parent = draft.placeOf(node)
      if (!parent) return [undefined, undefined, undefined]
      const neighbour = (step: number): unknown => {
        for (let row = draft.row(node) + step; ; row += step) {
          const other = draft.child(parent, row)
          if (!other || other.attached || !node.attached) return other
        }
      }
      return [parent, neighbour(-1), neighbour(1)]
    })
  }

  #recentRow(node: Node<T>): LocalRow<T> | undefined {
    this.#recentRows ??= rowsOf(this.#log.recentSaves.filter(({ madeAt }) => isRecent(madeAt)))
    return this.#recentRows.get(node)
  }

  #hasChanged(confirmed: Draft<T>, node: Node<T>, field: string): boolean {
    const before = this.changes.owns.get(node) ?? confirmed.own(node)
    return !isCopyOf(fieldOf(before, field), fieldOf(confirmed.own(node), field))
  }

  #noteFields(confirmed: Draft<T>, node: Node<T>, before: T): void {
    const { tree } = this.#log
    const row = this.#rows.get(node)
    // Fields that a server fills in on a new row do not count as somebody else's edits.
    const isNew = row !== undefined && !this.#before.get(node)?.parent
    for (const field of changedFields(before, confirmed.own(node), tree.shownFields(), tree.structureField)) {
      // An object around an edited value differs because of that edit. Its other shown fields are compared separately.
      if (Array.from(row?.cells.keys() ?? []).some((own) => overlaps(own, field))) continue
      if (!this.#hasChanged(confirmed, node, field)) continue
      this.#foreign.addCell(node, field)
      if (!isNew && fieldOf(before, field) !== ABSENT && tree.shownFields().includes(field))
        this.#foreign.addChangedSubtree(confirmed, node)
    }
  }

  #reconcileCell(
    confirmed: Draft<T>,
    node: Node<T>,
    field: string,
    locals: readonly Local<T, SetOperation<T>>[],
  ): void {
    const { own, source } = this.#before.get(node) as { own: T; source: T }
    const now = fieldOf(confirmed.own(node), field)
    let kept = fieldOf(own, field)
    if (isCopyOf(kept, now)) return
    const repeats = ({ operation }: Local<T, SetOperation<T>>): boolean => isCopyOf(operation.value, now)
    const held = (local: Local<T, SetOperation<T>>): boolean =>
      repeats(local) || isCopyOf(local.operation.previous, now)
    const echo = locals.findIndex(
      (local) => repeats(local) && (isSave(local) || this.#log.wasSentRecently(local.entry) || local === locals.at(-1)),
    )
    if (echo >= 0) {
      // The input confirms the unsaved edits up to that one. A save is confirmed only by its answer.
      for (const [at, local] of locals.entries()) {
        if (isSave(local) && at >= echo) local.operation.covered?.delete(node)
        if (isSave(local) || at > echo) continue
        cover(local.operation, node)
        kept = at === echo ? now : local.operation.value
      }
    } else if (
      locals.some(isSave) &&
      (isCopyOf(fieldOf(source, field), now) || this.#recentRow(node)?.cells.get(field)?.some(held))
    ) {
      this.#isStale = true
    } else {
      for (const { operation } of locals) cover(operation, node)
      this.#foreign.addCell(node, field)
      return
    }
    confirmed.setOwn(node, confirmed.tree.withValue(confirmed.own(node), field, kept, node.source))
  }

  #reconcilePlace(confirmed: Draft<T>, node: Node<T>, locals: LocalRow<T>['places']): void {
    const now = confirmed.placeOf(node)
    if (now === this.#before.get(node)?.parent) return
    const endsThere = ({ operation }: LocalRow<T>['places'][number]): boolean => destinationOf(operation) === now
    const wasThere = (local: LocalRow<T>['places'][number]): boolean =>
      endsThere(local) || this.#originsOf(local.operation).has(now)
    const echo = locals.findIndex(endsThere)
    const isStale =
      echo < 0 && locals.some(isSave) && [...locals, ...(this.#recentRow(node)?.places ?? [])].some(wasThere)
    this.#isStale ||= isStale
    if (echo < 0 && !isStale) this.#foreign.addPlace(confirmed, node)
    for (const [at, local] of locals.entries()) {
      if (at <= echo || (echo < 0 && !isStale)) cover(local.operation, node)
      else if (isSave(local)) local.operation.covered?.delete(node)
    }
  }

  /** Returns the parents that an operation took nodes from. An insert has the single origin `undefined`. */
  #originsOf(operation: PlaceOperation<T> | RemoveOperation<T>): ReadonlySet<Node<T> | undefined> {
    const parents =
      this.#origins.get(operation) ??
      new Set(operation.type === 'insert' ? [undefined] : operation.origins?.map(({ parent }) => parent))
    this.#origins.set(operation, parents)
    return parents
  }
}

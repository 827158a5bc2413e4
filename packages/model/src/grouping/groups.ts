import type { Change } from '../contract/change.ts'
import type { Entry } from '../contract/scan.ts'
import { keyOf, keyOrder } from '../values/order.ts'
import { Group } from './group.ts'
import type { Level } from './levels.ts'

/**
 * Tracks which group each of a source's top rows is in. It stores only row numbers, with no node or object for a row.
 */
export class Groups {
  readonly levels: readonly Level[]
  readonly root = new Group([])
  readonly byId = new Map<unknown, Group>()
  /** The group of each source row. It is `undefined` for a new row that has not been announced yet. */
  readonly ofRow: (Group | undefined)[]
  readonly #compare: (a: Group, b: Group) => number
  /** Announces groups that come and go. Not set during the first pass. */
  readonly #emit: ((change: Change<Group>) => void) | undefined
  /** The groups of the previous pass, which keep their identity if they are still there. */
  #previous: Map<unknown, Group> | undefined

  constructor(
    levels: readonly Level[],
    entries: readonly Entry[],
    locale: string | undefined,
    previous: Groups | undefined,
    emit: (change: Change<Group>) => void,
  ) {
    const order = keyOrder(locale)
    this.#compare = (a, b) =>
      (a.order === null || b.order === null
        ? Number(a.order === null) - Number(b.order === null)
        : order(a.order, b.order)) || (a.id < b.id ? -1 : 1)
    this.levels = levels
    this.#previous = previous?.byId
    const ofRow = new Array<Group>(entries.length)
    for (let row = 0; row < entries.length; row++) {
      const group = this.groupFor(entries[row])
      group.rows.push(row)
      ofRow[row] = group
    }
    for (const group of [this.root, ...this.byId.values()]) group.groups.sort(this.#compare)
    this.ofRow = ofRow
    this.#previous = undefined
    this.#emit = emit
  }

  /** The group that a row's values put it in, if that exists. */
  find(entry: Entry): Group | undefined {
    let group: Group | undefined = this.root
    for (const { read, keyOf } of this.levels) group = group?.byKey?.get(keyOf(read(entry)))
    return group
  }

  /** Like `find`, but creates the groups that are missing. */
  groupFor(entry: Entry): Group {
    const { levels } = this
    let group = this.root
    for (let depth = 0; depth < levels.length; depth++) {
      const level = levels[depth] as Level
      const key = level.keyOf(level.read(entry))
      group = group.byKey?.get(key) ?? this.#create(group, level, key, entry)
    }
    return group
  }

  /** Visits the rows in the source's order, each with the state that `start` made for its group and its index in it. */
  forEachRow<S>(start: (group: Group) => S, visit: (state: S, row: number, place: number) => unknown): void {
    const { ofRow } = this
    const states: S[] = []
    for (const group of this.byId.values()) if (group.rows.length > 0) group.index = states.push(start(group)) - 1
    const places = new Int32Array(states.length)
    for (let row = 0; row < ofRow.length; row++) {
      const index = ofRow[row]?.index
      if (index !== undefined) visit(states[index] as S, row, (places[index] as number)++)
    }
  }

  /** Converts a group to the parent that a `Change` names, which is `null` for the root. */
  handle(group: Group): Group | null {
    return group === this.root ? null : group
  }

  /** Puts a source row in a group, and returns its index there. */
  put(row: number, group: Group): number {
    const place = group.placeOf(row)
    group.rows.splice(place, 0, row)
    this.ofRow[row] = group
    return place
  }

  /** Removes neighbouring source rows from the group that they share, and returns the index that the first had. */
  take(row: number, count: number): number {
    const group = this.ofRow[row] as Group
    const place = group.placeOf(row)
    group.rows.splice(place, count)
    return place
  }

  /** Renumbers after the source gained (or, when negative, lost) `count` rows at `start`. */
  shift(start: number, count: number): void {
    this.ofRow.splice(start, -count, ...Array.from<undefined>({ length: count }))
    for (const group of this.byId.values()) {
      const { rows } = group
      for (let place = group.placeOf(start); place < rows.length; place++) (rows[place] as number) += count
    }
  }

  /** Removes a group if it is empty, and then each ancestor that this leaves empty. */
  prune(group: Group): void {
    const { parent } = group
    if (!parent || group.size > 0) return
    const row = parent.groups.indexOf(group)
    parent.groups.splice(row, 1)
    parent.byKey?.delete(group.key)
    this.byId.delete(group.id)
    this.#emit?.({ type: 'remove', parent: this.handle(parent), row, nodes: [group] })
    this.prune(parent)
  }

  #create(parent: Group, level: Level, key: Group['key'], entry: Entry): Group {
    const made = new Group([...parent.path, [level.id, level.by, key]])
    const [label, order] = key === null ? ['', null] : level.describe(key, entry)
    const value = key === null ? null : level.read(entry)
    const group = Object.assign(this.#previous?.get(made.id) ?? made, made, { parent, level, key, label, value })
    group.order = keyOf(order)
    parent.byKey ??= new Map()
    parent.byKey.set(key, group)
    parent.groups.push(group)
    this.byId.set(group.id, group)
    this.#emit?.({
      type: 'insert',
      parent: this.handle(parent),
      row: parent.groups.sort(this.#compare).indexOf(group),
      count: 1,
    })
    return group
  }
}

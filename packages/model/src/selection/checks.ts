import type { ItemModel } from '../contract/item-model.ts'
import { hasUnloadedRows } from '../contract/ranges.ts'
import type { Id } from '../contract/roles.ts'
import { type Entry, type Scan, scanOf, walkEntries, withIds } from '../contract/scan.ts'
import { FETCH_RANGE } from '../contract/symbols.ts'

/** A row's checkbox: `'mixed'` where only some of its leaves are checked. */
export type CheckState = boolean | 'mixed'

/**
 * An immutable record of which rows are checked. A mark on a row applies to its descendants, unless one has a mark of
 * its own. So children inherit as they load, and checking a million rows sets one mark.
 */
export class Checks {
  readonly #marks: ReadonlyMap<Id, boolean>

  constructor(marks: ReadonlyMap<Id, boolean>) {
    this.#marks = marks
  }

  static from(ids: readonly Id[]): Checks {
    if (!Array.isArray(ids)) throw new TypeError('checked must be an array of ids.')
    const marks = new Map<Id, boolean>()
    for (const id of ids) marks.set(id, true)
    return new Checks(marks)
  }

  /** A branch's state comes from all the enabled leaves below it in `model`. */
  state<N>(model: ItemModel<N>, node: N): CheckState {
    if (this.#marks.size === 0) return false
    const scan = scanOf(model)
    const own = this.#inherited(model, node)
    const children = scan.below(scan.entry?.(node) ?? node)
    let state: CheckState | undefined = model.canFetchMore(node) || hasUnloadedRows(model, node) ? own : undefined
    const visit = (entry: Entry, above: boolean, below: unknown): boolean | undefined => {
      if (scan.checkable && !scan.checkable(entry)) return undefined
      const value = this.#valueOf(scan, entry, above)
      if (!below || isPartlyLoaded(model, scan, entry)) state = state === undefined || state === value ? value : 'mixed'
      return value
    }
    if (children) walkEntries(scan, children, own, visit, () => state === 'mixed')
    return state ?? own
  }

  /**
   * Returns the result of clicking a node's checkbox. That checks the enabled leaves that `shown` has at or below the
   * node, or unchecks them if all were checked. `source` is the model before filtering.
   */
  toggled<N>(shown: ItemModel<N>, source: ItemModel<N>, node: N, filtered: boolean): Checks {
    const above = this.#inherited(source, source.parent(node))
    const marks = new Map(this.#marks)
    if (!filtered) {
      const value = this.state(source, node) !== true
      withIds(source, (scan, idOf) => {
        if (marks.size === 0 && !scan.checkable) return
        walkEntries(scan, [scan.entry?.(node) ?? node], above, (entry, inherited) => {
          const before = this.#valueOf(scan, entry, inherited)
          if (scan.checkable && !scan.checkable(entry)) return void marks.set(idOf(entry), before)
          marks.delete(scan.id(entry) as Id)
          return before
        })
      })
      return new Checks(marks.set(source.id(node), value))
    }
    const whole = scanOf(source)
    const leaves = withIds(shown, (scan, idOf) => {
      const found: [Id, boolean][] = []
      walkEntries(scan, [scan.entry?.(node) ?? node], above, (entry, inherited, below) => {
        if (scan.checkable && !scan.checkable(entry)) return undefined
        const value = this.#valueOf(scan, entry, inherited)
        const origin = scan.origin?.(entry) ?? entry
        if (!below && !whole.below(whole.entry?.(origin) ?? origin)?.length) found.push([idOf(entry), value])
        return value
      })
      return found
    })
    const value = leaves.some(([, checked]) => !checked)
    for (const [id] of leaves) marks.set(id, value)
    return new Checks(marks)
  }

  /** Moves a row's mark to its new id. Returns `undefined` if `from` has no mark of its own. */
  renamed(from: Id, to: Id): Checks | undefined {
    const marks = this.#marks
    return marks.has(from)
      ? new Checks(new Map(Array.from(marks, ([id, mark]) => [id === from ? to : id, mark])))
      : undefined
  }

  /** Keeps the state that a moved node inherited from its old parent. */
  moved<N>(model: ItemModel<N>, node: N, from: N | null): Checks {
    const id = model.id(node)
    if (this.#marks.size === 0 || this.#marks.has(id)) return this
    return new Checks(new Map(this.#marks).set(id, this.#inherited(model, from)))
  }

  /**
   * Lists the checked leaves and checked unloaded branches. While any branch is unloaded, it also lists checked ids
   * that were not found, as they may be inside it.
   */
  ids<N>(model: ItemModel<N>): Id[] {
    if (this.#marks.size === 0) return []
    return withIds(model, (scan, idOf) => {
      const ids: Id[] = []
      let unloaded = model.canFetchMore(null) || model.rowCount(null) === 0 || hasUnloadedRows(model, null)
      const unmet = new Map(unloaded || scan.more || model[FETCH_RANGE] ? this.#marks : [])
      walkEntries(scan, scan.rows(null), false, (entry, above, below) => {
        const id = scan.id(entry) as Id
        const mark = this.#marks.get(id)
        if (mark !== undefined && unmet.size > 0) unmet.delete(id)
        const value = mark ?? above
        const more = isPartlyLoaded(model, scan, entry)
        unloaded ||= more
        if (value && (!below || (more && this.state(model, model.find(idOf(entry)) as N) === true)))
          ids.push(idOf(entry))
        return value
      })
      if (unloaded) for (const [id, value] of unmet) if (value) ids.push(id)
      return ids
    })
  }

  #valueOf(scan: Scan, entry: Entry, above: boolean): boolean {
    return this.#marks.get(scan.id(entry) as Id) ?? above
  }

  #inherited<N>(model: ItemModel<N>, node: N | null): boolean {
    for (let step = node; step !== null; step = model.parent(step)) {
      const mark = this.#marks.get(model.id(step))
      if (mark !== undefined) return mark
    }
    return false
  }
}

/**
 * Whether some of an entry's children are not loaded. The cast is safe, as a model that loads by range uses nodes as
 * entries.
 */
function isPartlyLoaded<N>(model: ItemModel<N>, scan: Scan, entry: Entry): boolean {
  return scan.more?.(entry) || hasUnloadedRows(model, entry as N)
}

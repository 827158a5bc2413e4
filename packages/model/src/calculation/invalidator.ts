import type { Change } from '../contract/change.ts'
import { GroupNode } from '../contract/groups.ts'
import { idChangeIn } from '../contract/id-change.ts'
import type { Entry } from '../contract/scan.ts'
import type { Cell } from './cell-graph.ts'
import {
  ABSENCE,
  BELOW,
  CHILDREN,
  COLUMN_KEYS,
  ITEM,
  keyOf,
  OWN,
  PLACE,
  type Records,
  TOTAL,
  type TrackedColumn,
  UNRECORDED,
} from './records.ts'
import type { Sheet, SheetView } from './sheet.ts'
import type { TrackedRow } from './tracked-row.ts'

/** The calculated cells whose values may have changed since they were last announced. */
export interface StaleCells {
  /** Their rows, with `null` for the grand total. Some may have been removed since. */
  nodes: Set<Entry>
  columns: Set<number>
  /** Whether rows without nodes are stale too. Those cannot be listed, so any cell may have changed. */
  isEverywhere: boolean
}

/** Past this many inserted rows, saying that any cell may have changed is cheaper than making their nodes. */
const MOST_LISTED = 200

/** Invalidates the results that a change of the data affects, and collects the cells to announce. */
export class Invalidator {
  readonly #sheet: Sheet<TrackedRow>
  readonly #view: SheetView
  readonly #records: Records
  readonly #columns: readonly TrackedColumn[]
  #stale: StaleCells = { nodes: new Set(), columns: new Set(), isEverywhere: false }

  constructor(sheet: Sheet<TrackedRow>, view: SheetView, records: Records, columns: readonly TrackedColumn[]) {
    this.#sheet = sheet
    this.#view = view
    this.#records = records
    this.#columns = columns
  }

  /** Gives what has gone stale since the last call. */
  take(): StaleCells {
    const stale = this.#stale
    this.#stale = { nodes: new Set(), columns: new Set(), isEverywhere: false }
    return stale
  }

  /** Handles any change but `reset` and `columns`, which need a new calculator. */
  follow(change: Change<Entry>): void {
    if (change.type === 'data') {
      const { nodes, columns } = change
      if (idChangeIn(change)) for (const node of nodes) this.#forget(node, PLACE)
      // A change without columns may mean that the load state changed. If it has no nodes either, it is the root's.
      if (columns) this.cellsChanged(nodes, columns)
      else this.#rowsChanged(nodes.length > 0 ? nodes : [null], true)
    } else if (change.type === 'move') {
      this.#forget(change.node, PLACE)
      this.#rowsChanged([change.from, change.to])
      this.#note(change.node, this.#unrecordedColumns())
    } else if (change.type === 'insert') {
      const { parent, row, count } = change
      this.#forget(null, ABSENCE)
      const hasReaders = this.#rowsChanged([parent])
      // A sort has placed the new rows by comparing them with siblings whose changed values were not announced yet, so
      // the new rows are announced too.
      if (hasReaders && count > MOST_LISTED) this.#stale.isEverywhere = true
      else if (hasReaders) for (let at = row; at < row + count; at++) this.#note(this.#view.child(parent, at), [])
    } else if (change.type === 'remove') {
      for (const top of change.nodes) for (const node of this.#sheet.nodesIn(top)) this.#drop(node)
      this.#rowsChanged([change.parent])
    } else if (change.type === 'layout') this.#rowsChanged([change.parent])
  }

  /** Handles an edit of these nodes in the columns with these numbers. */
  cellsChanged(nodes: readonly Entry[], numbers: readonly number[]): void {
    const all = this.#columns
    const edited = all.filter((column) => column.readsItem || (!column.isComputed && numbers.includes(column.number)))
    const readers = all.filter(({ inputs }) => inputs[all.length] || edited.some(({ number }) => inputs[number]))
    for (const node of nodes) {
      this.#forget(node, ITEM)
      for (const { number } of edited) this.#forget(node, keyOf(number, OWN))
    }
    for (const node of this.#withAncestors(nodes)) {
      if (this.#sheet.isNested && node !== null) this.#forget(node, ITEM)
      for (const { number, isCalculated } of edited) if (!isCalculated) this.#forget(node, keyOf(number, TOTAL))
      for (const { number } of readers) this.#forget(node, keyOf(number, BELOW))
      this.#note(node, readers)
    }
    // Any edit may have taken a row into the filter's result, or out of it.
    if (this.#view.isFiltered) this.#rowsChanged(nodes)
  }

  /** Handles a change of these nodes' children. Returns whether any row besides them and their ancestors is stale. */
  #rowsChanged(parents: readonly Entry[], hasOtherFields = false): boolean {
    const all = this.#columns
    const readers = this.#unrecordedColumns()
    const lineage = this.#withAncestors(parents)
    // Ancestors' children change too: a filter may now hide a whole branch, and a group's rows count as children of
    // every group above it.
    const reachesAncestors = this.#view.isFiltered || parents.some((parent) => parent instanceof GroupNode)
    if (hasOtherFields) this.#forget(null, ABSENCE)
    for (const node of parents) {
      this.#forget(node, CHILDREN)
      if (hasOtherFields) this.#forget(node, ITEM)
      // A leaf that becomes a branch shows a total in place of its own value.
      for (const { number, isComputed } of all)
        if (this.#view.aggregate(number) || (hasOtherFields && !isComputed)) this.#forget(node, keyOf(number, OWN))
    }
    for (const node of lineage) {
      if (this.#sheet.isNested && node !== null) this.#forget(node, ITEM)
      if (reachesAncestors) this.#forget(node, CHILDREN)
      for (const { number } of all) for (const part of [BELOW, TOTAL]) this.#forget(node, keyOf(number, part))
      this.#note(node, readers)
    }
    for (const node of this.#stale.nodes) if (!lineage.has(node)) return true
    return false
  }

  /** The columns that have been worked out for rows without records. */
  #unrecordedColumns(): TrackedColumn[] {
    return this.#columns.filter(({ inputs }) => inputs.length > 0)
  }

  #withAncestors(nodes: readonly Entry[]): Set<Entry> {
    const all = new Set(nodes)
    // A set's loop also visits what is added during it, so this climbs to the root.
    for (const node of all) if (node !== null) all.add(this.#view.parent(node))
    return all
  }

  #note(node: Entry, columns: readonly TrackedColumn[]): void {
    this.#stale.nodes.add(node)
    for (const { number } of columns) this.#stale.columns.add(number)
  }

  #forget(node: Entry, key: number): void {
    const records = this.#records
    records.graph.invalidate(records.rows.get(node)?.cells?.[key], this.#forgot)
  }

  #drop(node: Entry): void {
    const { rows, graph } = this.#records
    for (const cell of rows.get(node)?.cells ?? []) graph.invalidate(cell, this.#forgot)
    rows.delete(node)
  }

  readonly #forgot = ({ owner, key }: Cell<TrackedRow>): void => {
    const column = this.#columns[Math.floor((key - COLUMN_KEYS) / 3)]
    if (key === UNRECORDED) this.#stale.isEverywhere = true
    else if (column?.isCalculated) this.#note(owner.entry, [column])
  }
}

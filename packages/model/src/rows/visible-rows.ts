import { type Change, RESORTED } from '../contract/change.ts'
import type { ItemModel } from '../contract/item-model.ts'
import { scanOf } from '../contract/scan.ts'
import { FETCH_RANGE } from '../contract/symbols.ts'
import { OpenBranches, type OpenIds, type OpenTest } from './open-branches.ts'
import { RowCounter } from './row-counter.ts'
import type { Spans } from './spans.ts'

/**
 * One row on screen. Without a `node`, it is counted but not loaded if `row < rowCount(parent)`, and otherwise the
 * status row of a `parent` that has more to load.
 */
export interface VisibleRow<N> {
  index: number
  node: N | undefined
  parent: N | null
  /** Its place among its siblings. */
  row: number
  /** 0 at the top. */
  depth: number
}

/**
 * After this many changes with no read between them, counting all the rows again is cheaper than applying each change.
 */
const MOST_FOLLOWED = 100

/**
 * The rows that a tree shows, by offset, with no flat list. Each branch that a lookup has passed through keeps the
 * spans of its open children, so a closed row takes no memory. With `openIds` it takes no time either. Its owner passes
 * it every change of the model.
 */
export class VisibleRows<N> {
  readonly root: N | null
  readonly #model: ItemModel<N>
  readonly #open: OpenBranches<N>
  readonly #counter: RowCounter<N>
  /** A branch whose children have been reordered keeps its key, since branches below it may still have spans. */
  #branches = new Map<N | null, Spans | undefined>()
  #unread = 0

  constructor(
    model: ItemModel<N>,
    isOpen: OpenTest,
    root: N | null = null,
    openIds?: OpenIds,
    areAllOpen?: () => boolean,
  ) {
    this.#model = model
    this.root = root
    this.#open = new OpenBranches(model, isOpen, openIds, areAllOpen)
    this.#counter = new RowCounter(scanOf(model), this.#open)
  }

  get count(): number {
    this.#unread = 0
    return this.#inside(this.root, this.#spans(this.root, 0))
  }

  isOpen(node: N, depth: number): boolean {
    return this.#open.has(node, depth)
  }

  at(index: number): VisibleRow<N> | undefined {
    if (index < 0 || index >= this.count) return undefined
    let parent = this.root
    let rest = index
    for (let depth = 0; ; depth++) {
      const spans = this.#spans(parent, depth)
      if (rest >= spans.total) return { index, node: undefined, parent, row: spans.length, depth }
      const row = spans.childAt(rest)
      const node = this.#model.child(parent, row)
      this.#open.note(node, row)
      rest -= spans.before(row)
      if (rest === 0 || node === undefined) return { index, node, parent, row, depth }
      parent = node
      rest--
    }
  }

  /** The rows from `start` up to `end`, each found from the one before. */
  *slice(start: number, end: number = this.count): Generator<VisibleRow<N>> {
    const model = this.#model
    for (let here = start < end ? this.at(start) : undefined; here; ) {
      yield here
      const index: number = here.index + 1
      if (index >= end) return
      const open: boolean = here.node !== undefined && this.isOpen(here.node, here.depth)
      let parent: N | null = open ? (here.node as N) : here.parent
      let row: number = open ? 0 : here.row + 1
      let depth: number = here.depth + Number(open)
      for (; row >= model.rowCount(parent) + Number(model.canFetchMore(parent)); depth--) {
        if (depth === 0) return
        row = model.row(parent as N) + 1
        parent = model.parent(parent as N)
      }
      here = { index, node: model.child(parent, row), parent, row, depth }
      this.#open.note(here.node, row)
    }
  }

  /** -1 for a node that is removed, filtered out or inside a closed branch. */
  indexOf(node: N): number {
    const path = this.#path(node)
    if (!path?.length) return -1
    this.#unread = 0
    let index = -1
    let parent = this.root
    for (const [depth, step] of path.entries()) {
      const row = this.#model.row(step)
      if (row < 0 || (depth > 0 && !this.isOpen(parent as N, depth - 1))) return -1
      index += 1 + this.#spans(parent, depth).before(row)
      parent = step
    }
    return index
  }

  /** The index of a branch's status row, or -1. */
  statusIndexOf(parent: N | null): number {
    if (!this.#model.canFetchMore(parent)) return -1
    if (parent === this.root) return this.count - 1
    const index = this.indexOf(parent as N)
    const depth = this.#path(parent)?.length ?? 0
    return index < 0 || !this.isOpen(parent as N, depth - 1) ? -1 : index + 1 + this.#spans(parent, depth).total
  }

  /** Call it when branches have opened or closed. Naming them saves counting everything again. */
  recount(changed?: readonly N[]): void {
    if (!changed) return void this.#forget()
    for (const node of changed) {
      this.#uncount(node)
      this.#open.note(node, this.#model.row(node), true)
    }
    for (const node of changed) this.#recount(node)
  }

  follow(change: Change<N>): void {
    if (change.type === 'header') return
    if (change === RESORTED) {
      this.#counter.scan = scanOf(this.#model)
      for (const parent of this.#branches.keys()) this.#reordered(parent)
      return
    }
    // In a model that loads by range, `layout` also brings and takes open branches. Counting again reads only loaded rows.
    if (change.type === 'layout' && !this.#model[FETCH_RANGE]) return void this.#reordered(change.parent)
    if (change.type === 'layout' || change.type === 'reset' || change.type === 'columns') return void this.#forget()
    if (change.type === 'data') {
      // Only a change of load state, which names no columns, can add or drop a status row.
      if (!change.columns && this.#counter.scan.more) for (const node of change.nodes) this.#recount(node)
      return
    }
    if (++this.#unread > MOST_FOLLOWED) return void this.#forget()
    if (change.type === 'move') {
      // A branch that comes in from outside the root was not followed there.
      if (this.root !== null) return void this.#forget()
      this.#uncount(change.from)
      this.#uncount(change.to)
      this.#splice(change.from, change.fromRow, 1, 0)
      this.#splice(change.to, change.toRow, 0, 1)
      this.#recount(change.from)
      this.#recount(change.to)
      return
    }
    if (change.type === 'insert') this.#splice(change.parent, change.row, 0, change.count)
    else {
      this.#splice(change.parent, change.row, change.nodes.length, 0)
      this.#dropSubtrees(change.nodes)
    }
    this.#recount(change.parent)
  }

  #reordered(parent: N | null): void {
    if (this.#branches.get(parent)?.isFlat === false) this.#branches.set(parent, undefined)
  }

  /**
   * Forgets the counts of removed or hidden subtrees. Their changes are not tracked, so the counts could be wrong if
   * they come back.
   */
  #dropSubtrees(nodes: readonly N[]): void {
    this.#counter.forgetAll()
    if (!nodes.some((node) => this.#branches.has(node))) return
    for (const parent of this.#branches.keys())
      if (parent !== this.root && this.#model.row(parent as N) < 0) this.#branches.delete(parent)
  }

  #uncount(node: N | null): N[] {
    const path = this.#path(node) ?? []
    for (const step of path) this.#counter.forget(this.#model.id(step))
    return path
  }

  #forget(): void {
    this.#branches = new Map()
    this.#counter.scan = scanOf(this.#model)
    this.#counter.forgetAll()
  }

  /** From a child of the root down to the node; `undefined` when it is not below the root. */
  #path(node: N | null): N[] | undefined {
    const path: N[] = []
    for (let step = node; step !== this.root; step = this.#model.parent(step)) {
      if (step === null) return undefined
      path.push(step)
    }
    return path.reverse()
  }

  #spans(parent: N | null, depth: number): Spans {
    let spans = this.#branches.get(parent)
    if (!spans) {
      spans = this.#counter.spans(parent, depth, 0, this.#model.rowCount(parent))
      this.#branches.set(parent, spans)
    }
    return spans
  }

  #inside(parent: N | null, spans: Spans): number {
    return spans.total + Number(this.#model.canFetchMore(parent))
  }

  #splice(parent: N | null, row: number, removed: number, added: number): void {
    this.#branches
      .get(parent)
      ?.splice(row, removed, this.#counter.spans(parent, this.#path(parent)?.length ?? 0, row, added))
  }

  /** Brings the spans of a node and its ancestors up to date. */
  #recount(node: N | null): void {
    const model = this.#model
    const path = this.#uncount(node)
    for (let depth = path.length - 1; depth >= 0; depth--) {
      const step = path[depth] as N
      this.#branches.get(depth > 0 ? (path[depth - 1] as N) : this.root)?.set(model.row(step), this.#span(step, depth))
    }
  }

  #span(node: N, depth: number): number {
    if (!this.isOpen(node, depth)) return 1
    const counter = this.#counter
    return this.#branches.get(node) || this.#open.lookUp(counter.scan, node, depth + 1, this.#model.rowCount(node))
      ? 1 + this.#inside(node, this.#spans(node, depth + 1))
      : counter.span(node, depth)
  }
}

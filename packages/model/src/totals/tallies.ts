import type { Change } from '../contract/change.ts'
import { GroupNode } from '../contract/groups.ts'
import { idChangeIn } from '../contract/id-change.ts'
import type { ItemModel } from '../contract/item-model.ts'
import { childReader, type RowScan } from '../contract/row-readers.ts'
import { type Entry, walkEntries } from '../contract/scan.ts'
import { ShownBranch } from '../filtering/filter-pass.ts'
import type { Tally } from '../values/tally.ts'
import { BLOCK_SIZE, Block } from './blocks.ts'
import type { TotalColumn } from './total-column.ts'

/** Which children of a parent a filter shows, as `Matches.children` gives it. */
export type Shown = ShownBranch | 'all' | undefined

/** The rows that count. */
export interface Counted {
  /** Whether a leaf counts. */
  passes?(entry: Entry): boolean
  /** Reads the result of a filter pass, which saves testing the rows again. */
  shown?(parent: Entry | null): Shown
  /** Whether a leaf shows only because it is being edited. */
  isHeldOnly?(entry: Entry): boolean
  keepDescendants?: boolean
  /** Whether a branch's own value counts, where its column has `includeOwn`. With `shown`, it takes only nodes. */
  countsOwn?(entry: Entry): boolean
}

/** All the children of a parent. */
class List extends Block {
  /** Whether all of them count, whatever the filter says about each. */
  countsAll = true
  /** Whether the parent's own value counts, as found when the list above was added up. */
  countsOwn = false
  /** Whether it is being added up now. */
  isOpen = false
}

/** A block that is waiting to be added up, and the row at which it starts among its parent's children. */
interface Task {
  block: Block
  start: number
  parent: Entry | null
  /** The parent as a node, when a filter has to test it for `includeOwn`. */
  node: Entry | null
  shown: Shown
}

type Classifier = (entry: Entry, slot: Entry) => 'counted' | 'skipped' | 'branch' | 'unloaded'

/** The slot of each row in a list that is not filtered. */
const EVERY = {}

function slotAt(shown: Shown, row: number): Entry {
  return typeof shown === 'string' ? EVERY : shown?.slots[row]
}

// The next two functions run for every row. They stay small, so that V8 optimises them early and once.

/** Splits some rows into the leaves that count, and the numbers of the rows that are branches or not loaded. */
function partitionRows(
  child: (row: number) => Entry,
  kindOf: Classifier,
  shown: Shown,
  start: number,
  end: number,
  withHidden: boolean,
): { leaves: Entry[]; others: number[] } {
  const leaves: Entry[] = []
  const others: number[] = []
  for (let row = start; row < end; row++) {
    const slot = slotAt(shown, row)
    if (slot === undefined && !withHidden) continue
    const entry = child(row)
    const kind = kindOf(entry, slot)
    if (kind === 'counted') leaves.push(entry)
    else if (kind !== 'skipped') others.push(row)
  }
  return { leaves, others }
}

function addAll(tally: Tally, { add, read }: TotalColumn, leaves: readonly Entry[]): void {
  for (let at = 0; at < leaves.length; at++) add(tally, read(leaves[at]))
}

/** Adds up the leaves below branches on demand, and keeps the results until something in them changes. */
export class Tallies<N> {
  readonly #source: ItemModel<N>
  readonly #scan: RowScan
  readonly #columns: readonly TotalColumn[]
  readonly #whichCount: () => Counted
  /** The lists, keyed by the parent's id, or by its entry while it has no id. */
  readonly #lists = new Map<unknown, List>()

  constructor(source: ItemModel<N>, scan: RowScan, columns: readonly TotalColumn[], whichCount: () => Counted) {
    this.#source = source
    this.#scan = scan
    this.#columns = columns
    this.#whichCount = whichCount
  }

  /** Returns the tallies of the leaves below a parent, one for each column. */
  of(parent: Entry | null): Tally[] {
    try {
      return this.#of(parent)
    } catch (error) {
      // A column's function threw, and left some tallies half done.
      this.#lists.clear()
      throw error
    }
  }

  /** Whether a branch's own value counts. Call `of` first. */
  countsOwn(branch: Entry): boolean {
    const { shown, countsOwn } = this.#whichCount()
    return shown ? Boolean(this.#lists.get(this.#key(branch))?.countsOwn) : (countsOwn?.(branch) ?? true)
  }

  #of(parent: Entry | null): Tally[] {
    const counted = this.#whichCount()
    const { shown } = counted
    // Only a node can be looked up in a filter's result, so other entries are reached from the top.
    if (shown && parent !== null) this.#of(null)
    const known = this.#lists.get(this.#key(parent))?.tallies
    if (known) return known
    const kindOf = this.#classifier(counted)
    if (this.#lists.size === 0) this.#addGroupedRows(counted, kindOf)
    const top = this.#task(parent, shown ? shown(parent) : 'all')
    const stack = [top]
    // A block with parts or branches that are not added up yet pushes those, and is visited again after them.
    for (let task = top as Task | undefined; task; task = stack.at(-1)) {
      if (task.block.tallies) stack.pop()
      else this.#addUp(task, stack, counted, kindOf)
    }
    return top.block.tallies as Tally[]
  }

  /** Mirrors a change of the source's rows. */
  splice(change: Change<N>): void {
    const list = (parent: N | null): List | undefined => this.#lists.get(this.#key(parent))
    const drop = (entry: Entry): true => this.#lists.delete(this.#key(entry)) || true
    if (change.type === 'insert') {
      const { parent, row, count } = change
      list(parent)?.splice(row, 0, count)
      // Rows that come back may have changed while they were away.
      const child = childReader(this.#source, this.#scan, parent)
      walkEntries(
        this.#scan,
        Array.from({ length: count }, (_, offset) => child(row + offset)),
        true,
        drop,
      )
    } else if (change.type === 'remove') list(change.parent)?.splice(change.row, change.nodes.length, 0)
    else if (change.type === 'move') {
      list(change.from)?.splice(change.fromRow, 1, 0)
      list(change.to)?.splice(change.toRow, 0, 1)
    } else if (change.type === 'layout') drop(change.parent)
    else if (idChangeIn(change)) this.#lists.delete(idChangeIn(change)?.to)
  }

  /** Forgets the tallies that count these nodes, which must include all their ancestors. */
  invalidate(nodes: Iterable<N>): void {
    const source = this.#source
    for (const node of nodes) this.#lists.get(this.#key(source.parent(node)))?.splice(source.row(node), 1, 1)
  }

  #key(parent: Entry | null): unknown {
    return parent === null ? null : (this.#scan.id(parent) ?? parent)
  }

  #task(parent: Entry | null, shown: Shown): Task {
    const key = this.#key(parent)
    const countsAll = shown === 'all'
    let list = this.#lists.get(key)
    if (list?.countsAll !== countsAll) {
      const isNode = parent === null || parent instanceof GroupNode || this.#scan.hasRows
      list = new List(isNode ? this.#source.rowCount(parent as N | null) : this.#scan.rows(parent).length)
      list.countsAll = countsAll
      this.#lists.set(key, list)
    }
    return { block: list, start: 0, parent, node: parent, shown }
  }

  #addUp(task: Task, stack: Task[], counted: Counted, kindOf: Classifier): void {
    const { block, parent, shown } = task
    const columns = this.#columns
    const waiting = stack.length
    const tallies = this.#newTallies()
    const include = (inner: Task): void => {
      const known = inner.block.tallies
      if (known)
        for (const [index, tally] of tallies.entries())
          tally.merge(known[index] as Tally, (columns[index] as TotalColumn).isBetter)
      else if ((inner.block as List).isOpen)
        throw new Error(`The data has a cycle at the row with id ${JSON.stringify(this.#scan.id(inner.parent))}.`)
      else stack.push(inner)
    }
    const { parts } = block
    let { start } = task
    for (const part of parts ?? []) {
      // A spread would give tasks ever new shapes, and V8 would compile this function again for each.
      include({ block: part, start, parent, node: task.node, shown })
      start += part.size
    }
    if (!parts) {
      const child = childReader(this.#source, this.#scan, parent)
      const includesOwn = columns.some((column) => column.includesOwn)
      // Rows that are not loaded yet might pass, so in lazy data the hidden branches are searched for those.
      const { leaves, others } = partitionRows(
        child,
        kindOf,
        shown,
        start,
        start + block.size,
        this.#scan.more !== undefined,
      )
      for (const row of others) {
        const slot = slotAt(shown, row)
        const entry = child(row)
        if (kindOf(entry, slot) === 'unloaded') for (const tally of tallies) tally.isPartial = true
        else {
          const keepsAll = slot === EVERY || (slot !== undefined && counted.keepDescendants)
          const inner = this.#task(entry, slot instanceof ShownBranch ? slot : keepsAll ? 'all' : undefined)
          if (includesOwn && counted.shown) inner.node = this.#source.child(task.node as N | null, row)
          if (includesOwn && !(entry instanceof GroupNode))
            this.#addOwn(tallies, inner, counted.countsOwn?.(inner.node) ?? true)
          include(inner)
        }
      }
      for (const [index, column] of columns.entries()) addAll(tallies[index] as Tally, column, leaves)
    }
    if (block instanceof List) block.isOpen = stack.length > waiting
    if (stack.length === waiting) block.tallies = tallies
  }

  /**
   * Adds up the small blocks of all groups in one pass over the source. A block with a branch or an unloaded row is
   * left for later.
   */
  #addGroupedRows({ shown }: Counted, kindOf: Classifier): void {
    const { grouped } = this.#scan
    if (!grouped) return
    const entries = grouped.entries()
    const columns = this.#columns
    grouped.visitRows(
      (group) => {
        const task = this.#task(group, shown ? shown(group) : 'all')
        const blocks = task.block.leaves
        for (const block of blocks) block.tallies = this.#newTallies()
        return { blocks, shown: task.shown }
      },
      ({ blocks, shown }, row, place) => {
        // The blocks of a new list are all full, except for the last.
        const block = blocks[Math.floor(place / BLOCK_SIZE)] as Block
        const { tallies } = block
        const entry = entries[row]
        const kind = kindOf(entry, slotAt(shown, place))
        if (!tallies || kind === 'skipped') return
        if (kind !== 'counted') block.tallies = undefined
        for (let index = 0; kind === 'counted' && index < columns.length; index++) {
          const column = columns[index] as TotalColumn
          column.add(tallies[index] as Tally, column.read(entry))
        }
      },
    )
  }

  /** Adds a branch's own values to the tallies of the list that it is in. */
  #addOwn(tallies: readonly Tally[], { parent, block }: Task, counts: boolean): void {
    ;(block as List).countsOwn = counts
    for (const [index, { includesOwn, add, read }] of this.#columns.entries())
      if (counts && includesOwn) add(tallies[index] as Tally, read(parent))
  }

  #newTallies(): Tally[] {
    return this.#columns.map((column) => column.newTally())
  }

  #classifier({ passes, isHeldOnly }: Counted): Classifier {
    const { below, hasRows, more, grouped } = this.#scan
    const isBranch = hasRows ?? below
    return (entry, slot) => {
      if (more?.(entry)) return 'unloaded'
      if ((grouped && entry instanceof GroupNode) || isBranch(entry)) return 'branch'
      const counts = slot === EVERY ? !passes || passes(entry) : slot !== undefined && !isHeldOnly?.(entry)
      return counts ? 'counted' : 'skipped'
    }
  }
}

import type { ItemModel } from '../contract/item-model.ts'
import type { RowScan } from '../contract/row-readers.ts'
import { type Entry, refuseCycle } from '../contract/scan.ts'

/**
 * A branch with something to show below it. `slots` runs parallel to its children in the source: a hole for a hidden
 * child, a `ShownBranch` for one with something to show below it, else the child's entry.
 */
export class ShownBranch {
  entry: Entry
  slots: Entry[]
  count = 0
  /** How many rows showed below it on all levels when a pass made it, or 0. */
  size = 0

  constructor(entry: Entry, width: number) {
    this.entry = entry
    this.slots = new Array(width)
  }

  set(row: number, slot: Entry): void {
    this.count += Number(slot !== undefined) - Number(this.slots[row] !== undefined)
    this.slots[row] = slot
  }
}

/** The tests of the words that a row's ancestors do not have. */
export type Missing = readonly ((entry: Entry) => boolean)[]

export interface RowTest {
  scan: RowScan
  /** Whether the row itself matches. With `ancestry`, the entry must be a node. */
  matches(entry: Entry): boolean
  /** Present where a row's ancestors count too, so that a change to a branch can show or hide any row below it. */
  ancestry?: {
    /** What the children of a node, or of `null`, have yet to match. */
    start(parent: Entry): Missing
    /** The same for an entry's children, from what the entry itself had yet to match. */
    below(entry: Entry, missing: Missing): Missing
    matches(entry: Entry, missing: Missing): boolean
    /** Whether a node has gained or lost a word since the pass, and has rows below it. */
    hasChanged(node: Entry): boolean
    /** Whether such a change needs only a pass over the rows below that node, in place of one over all. */
    isLocal?: boolean
  }
  /** Whether all below a match shows too. */
  keepDescendants: boolean
  /** The part of the test that comes from column filters. */
  passesColumns?(entry: Entry): boolean
}

/** Adds column filters to the test of a text or predicate filter, if there is one. */
export type Narrowing = (source: ItemModel<unknown>, test: RowTest | undefined) => RowTest | undefined

interface Level {
  entry: Entry
  children: readonly Entry[]
  row: number
  branch: ShownBranch | undefined
  /** What `children` have yet to match. */
  missing: Missing
  /** The rows below `entry` that the pass has met, shown or not. */
  met: number
}

const ROWS_BETWEEN_CLOCKS = 2048
const MOST_IN_SHORT_PASS = 32_768
/** A smaller branch is cheaper to count again than to remember. */
const LEAST_REMEMBERED = 1024

/**
 * One pass of a filter over some sibling rows and all below them. It can be run in slices of time. Given an
 * earlier result in place of rows, it tests only what that shows.
 */
export class FilterPass {
  readonly result: ShownBranch
  /** How many rows it met below each large branch, by id. */
  readonly sizes = new Map<unknown, number>()
  readonly isNarrowing: boolean
  readonly #test: RowTest
  readonly #stack: Level[]
  #steps = 0

  constructor(test: RowTest, rows: readonly Entry[] | ShownBranch, parent: Entry = null) {
    const entries = rows instanceof ShownBranch ? rows.slots : rows
    this.isNarrowing = entries !== rows
    this.#test = test
    this.result = new ShownBranch(null, entries.length)
    const missing = test.ancestry?.start(parent) ?? []
    this.#stack = [{ entry: null, children: entries, row: 0, branch: this.result, missing, met: 0 }]
  }

  /** The share of the top rows that it has left behind. */
  get progress(): number {
    const top = this.#stack[0]
    return top ? (top.row - Math.sign(this.#stack.length - 1)) / top.children.length : 1
  }

  /** Whether it seems to have few rows in all, going by those that it has met. */
  get isShort(): boolean {
    return this.#steps * ROWS_BETWEEN_CLOCKS <= this.progress * MOST_IN_SHORT_PASS
  }

  /** How many rows it has found to show so far, at least. */
  get found(): number {
    return this.#stack.reduce((sum, { branch }) => sum + (branch?.size ?? 0), 0)
  }

  /** What an unfinished pass has found so far. In the source's order, the result will begin with just these rows. */
  resultSoFar(): ShownBranch {
    let inner: ShownBranch | undefined
    // The pass still writes to the branches that it is in, so those are copied.
    for (const { branch, ...level } of this.#stack.toReversed()) {
      const slots = branch?.slots.slice()
      const copy = { ...level, branch: branch && Object.assign(new ShownBranch(null, 0), branch, { slots }) }
      if (inner) show(copy, level.row - 1, inner, inner.size)
      inner = copy.branch
    }
    return inner as ShownBranch
  }

  /**
   * Works until the pass is done (true), or until `performance.now()` passes the deadline (false). A long pass also
   * stops once it has found `enough` rows.
   */
  run(deadline: number = Number.POSITIVE_INFINITY, enough: number = Number.POSITIVE_INFINITY): boolean {
    while (!this.#step()) {
      const hasEnough = this.#steps * ROWS_BETWEEN_CLOCKS > MOST_IN_SHORT_PASS && this.found >= enough
      if (hasEnough || performance.now() > deadline) return false
    }
    return true
  }

  #step(): boolean {
    this.#steps++
    const { scan, ancestry, keepDescendants } = this.#test
    const matches = ancestry?.matches ?? this.#test.matches
    const stack = this.#stack
    const { below } = scan
    // The rows of an earlier result have nothing to show below them, unless that was all kept.
    const goesBelow = keepDescendants || !this.isNarrowing
    for (let budget = ROWS_BETWEEN_CLOCKS; budget > 0 && stack.length > 0; ) {
      const level = stack[stack.length - 1] as Level
      const { children, missing } = level
      const end = Math.min(children.length, level.row + budget)
      let { row } = level
      let entry: Entry
      let inner: readonly Entry[] | undefined
      // This loop takes the leaves, and ends at the first branch.
      while (row < end && !inner) {
        entry = children[row++]
        if (entry === undefined) continue
        if (this.isNarrowing && entry instanceof ShownBranch) {
          inner = entry.slots
          entry = entry.entry
        } else if (goesBelow) inner = below(entry, true)
        if ((inner && !keepDescendants) || !matches(entry, missing)) continue
        inner = undefined
        show(level, row - 1, entry, 0)
      }
      budget -= row - level.row + 1
      level.row = row
      if (inner) {
        refuseCycle(scan, stack, entry)
        const rest = ancestry?.below(entry, missing) ?? missing
        stack.push({ entry, children: inner, row: 0, branch: undefined, missing: rest, met: 0 })
      } else if (row >= children.length) {
        stack.pop()
        if (stack.length === 0) break
        const above = stack[stack.length - 1] as Level
        const { entry, branch } = level
        const met = level.met + children.length
        above.met += met
        if (met >= LEAST_REMEMBERED) this.sizes.set(scan.id(entry), met)
        if (branch) show(above, above.row - 1, branch, branch.size)
        else if (!keepDescendants && matches(entry, above.missing)) show(above, above.row - 1, entry, 0)
      }
    }
    return stack.length === 0
  }
}

function show(level: Level, row: number, slot: Entry, rowsBelow: number): void {
  level.branch ??= new ShownBranch(level.entry, level.children.length)
  level.branch.slots[row] = slot
  level.branch.count++
  level.branch.size += 1 + rowsBelow
}

/** The slots of some children of the node `parent` under a filter. */
export function filterEntries(test: RowTest, entries: readonly Entry[], parent: Entry = null): ShownBranch {
  const pass = new FilterPass(test, entries, parent)
  pass.run()
  return pass.result
}

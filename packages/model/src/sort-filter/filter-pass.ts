import { type Entry, refuseCycle, type Scan } from '../contract/scan.ts'

/**
 * A branch with something to show below it. `slots` runs parallel to its children in the source: a hole for a hidden
 * child, a `Kept` for one with something to show below it, else the child's entry.
 */
export class Kept {
  entry: Entry
  slots: Entry[]
  count = 0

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
type Missing = readonly ((entry: Entry) => boolean)[]

export interface RowTest {
  scan: Scan
  /** With `ancestry`, this takes a node alone. */
  matches(entry: Entry): boolean
  /** Present where a row's ancestors count too, so that a change to a branch can show or hide any row below it. */
  ancestry?: {
    /** For the children of a node, or of `null`. */
    start(parent: Entry): Missing
    below(entry: Entry, missing: Missing): Missing
    matches(entry: Entry, missing: Missing): boolean
    /** Whether a node has gained or lost a word since the pass, and has rows below it. */
    hasChanged(node: Entry): boolean
  }
  /** Whether all below a match shows too. */
  keepDescendants: boolean
}

interface Level {
  entry: Entry
  children: readonly Entry[]
  row: number
  kept: Kept | undefined
  /** For `children`. */
  missing: Missing
}

const ROWS_BETWEEN_CLOCKS = 2048

/** One pass of a filter over some sibling rows and all below them. It can be run in slices of time. */
export class FilterPass {
  readonly result: Kept
  readonly #test: RowTest
  readonly #stack: Level[]

  constructor(test: RowTest, entries: readonly Entry[], parent: Entry = null) {
    this.#test = test
    this.result = new Kept(null, entries.length)
    const missing = test.ancestry?.start(parent) ?? []
    this.#stack = [{ entry: null, children: entries, row: 0, kept: this.result, missing }]
  }

  /** Works until the pass is done (true) or `performance.now()` passes the deadline (false). */
  run(deadline: number = Number.POSITIVE_INFINITY): boolean {
    const { scan, ancestry, keepDescendants } = this.#test
    const matches = ancestry?.matches ?? this.#test.matches
    const stack = this.#stack
    let level = stack.at(-1)
    for (let visited = 1; level; visited++) {
      if (visited % ROWS_BETWEEN_CLOCKS === 0 && performance.now() > deadline) return false
      let slot: Entry
      if (level.row < level.children.length) {
        const entry = level.children[level.row++]
        if (entry === undefined) continue
        const children = scan.below(entry)
        const { missing }: Level = level
        if (!children) slot = matches(entry, missing) ? entry : undefined
        else if (keepDescendants && matches(entry, missing)) slot = entry
        else {
          refuseCycle(scan, stack, entry)
          level = { entry, children, row: 0, kept: undefined, missing: ancestry?.below(entry, missing) ?? missing }
          stack.push(level)
          continue
        }
      } else {
        const { entry, kept } = stack.pop() as Level
        level = stack.at(-1)
        if (!level) break
        slot = kept ?? (!keepDescendants && matches(entry, level.missing) ? entry : undefined)
      }
      if (slot === undefined) continue
      level.kept ??= new Kept(level.entry, level.children.length)
      level.kept.set(level.row - 1, slot)
    }
    return true
  }
}

/** The slots of some children of the node `parent` under a filter. */
export function filterEntries(test: RowTest, entries: readonly Entry[], parent: Entry = null): Kept {
  const pass = new FilterPass(test, entries, parent)
  pass.run()
  return pass.result
}

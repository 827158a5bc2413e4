import type { Id } from '../contract/roles.ts'
import { type Entry, refuseCycle, type Scan } from '../contract/scan.ts'
import type { OpenBranches } from './open-branches.ts'
import { Spans } from './spans.ts'

/** Subtrees that show fewer rows are cheaper to count again than to remember. */
const REMEMBERED_SPAN = 256
/** A deeper subtree is counted without recursion, which also finds cycles. */
const MOST_NESTED_CALLS = 64

interface Level {
  entry: Entry
  children: readonly Entry[]
  row: number
  span: number
}

/** Counts a level's leaves up to its next branch. Most rows are leaves, and so small a loop is optimised early. */
function passLeaves({ below }: Scan, level: Level): void {
  const { children } = level
  let { row, span } = level
  for (; row < children.length; row++) {
    const entry = children[row]
    if (entry === undefined) continue
    if (below(entry, true)) break
    span++
  }
  level.row = row
  level.span = span
}

/** Counts the rows that subtrees show, without making their nodes. */
export class RowCounter<N> {
  scan: Scan
  readonly #open: OpenBranches<N>
  /** By id, or by entry where there is none. */
  readonly #remembered = new Map<unknown, number>()

  constructor(scan: Scan, open: OpenBranches<N>) {
    this.scan = scan
    this.#open = open
  }

  forget(id: Id): void {
    this.#remembered.delete(id)
  }

  forgetAll(): void {
    this.#remembered.clear()
  }

  /** The rows that a node shows: its own, its descendants', and a status row for each open branch with more to load. */
  span(node: N, depth: number): number {
    return this.#spansOf([this.scan.entry?.(node) ?? node], depth).total
  }

  /** The spans of `count` children from `start` on, which stand at `depth`. */
  spans(parent: N | null, depth: number, start: number, count: number): Spans {
    const { scan } = this
    // Top rows that a filter pass has found to have nothing below them need not be read again.
    if (parent === null && !scan.more && scan.size?.(null) === this.#open.model.rowCount(null)) return new Spans(count)
    const open = this.#open.childrenOf(scan, parent, depth, start, count)
    if (!open) {
      const entries = scan.rows(parent)
      return this.#spansOf(count < entries.length ? entries.slice(start, start + count) : entries, depth)
    }
    const spans = new Spans(count)
    for (const [node, row] of open) spans.append(row - start, this.span(node, depth))
    return spans
  }

  #spansOf(entries: readonly Entry[], depth: number): Spans {
    const { scan } = this
    const { model, test } = this.#open
    const spans = new Spans(entries.length)
    const stack: Level[] = []
    const remembers = this.#remembered.size > 0
    const areAllOpen = !scan.more && this.#open.areAll?.()
    const size = areAllOpen ? scan.size : undefined
    const skipsLeaves = !scan.more && !scan.hasRows
    let recurses = areAllOpen && skipsLeaves && !size && !remembers
    let level: Level = { entry: undefined, children: entries, row: 0, span: 0 }
    for (;;) {
      let span = 1
      if (skipsLeaves) passLeaves(scan, level)
      if (level.row < level.children.length) {
        const entry = level.children[level.row++]
        if (entry === undefined) continue
        const hasRows = scan.hasRows?.(entry)
        let children = scan.hasRows ? undefined : scan.below(entry, true)
        const more = scan.more?.(entry)
        if (children || hasRows || more) {
          // Reading an id costs a trip to memory, which a first count of open branches can do without.
          const id = areAllOpen && !remembers ? undefined : scan.id(entry)
          if (areAllOpen || test(id, depth + stack.length, hasRows ?? Boolean(children?.length))) {
            const counted = size?.(entry)
            const known = counted ? counted + 1 : remembers ? this.#remembered.get(id ?? entry) : undefined
            span = known ?? (more ? 2 : 1)
            if (hasRows && known === undefined) {
              const count = model.rowCount(entry as N)
              // A sorting model lists them in the source's order, as counting needs no sort.
              children = scan.origin
                ? scan.below(entry)
                : this.#open.childrenOf(scan, entry as N, depth + stack.length + 1, 0, count)?.map(([node]) => node)
              span += count - (children?.length ?? 0)
            }
            if (children && known === undefined) {
              const whole = recurses && this.#wholeSpan(entry, children, 0)
              if (whole) span = whole
              else {
                recurses = false
                stack.push(level)
                refuseCycle(scan, stack, entry)
                level = { entry, children, row: 0, span }
                continue
              }
            }
          }
        }
      } else {
        const above = stack.pop()
        if (!above) return spans
        span = level.span
        this.#remember(level.entry, span)
        level = above
      }
      if (stack.length > 0) level.span += span
      else spans.append(level.row - 1, span)
    }
  }

  /**
   * The span of a branch with all below it open, or `NaN` if it is too deep. A small function that is called often is
   * optimised sooner than one long loop, which speeds up the first count of a large tree.
   */
  #wholeSpan(entry: Entry, children: readonly Entry[], calls: number): number {
    const { below } = this.scan
    let span = calls < MOST_NESTED_CALLS ? 1 : Number.NaN
    for (let row = 0; span > 0 && row < children.length; row++) {
      const child = children[row]
      if (child === undefined) continue
      const inner = below(child, true)
      span += inner ? this.#wholeSpan(child, inner, calls + 1) : 1
    }
    this.#remember(entry, span)
    return span
  }

  #remember(entry: Entry, span: number): void {
    if (span >= REMEMBERED_SPAN) this.#remembered.set(this.scan.id(entry) ?? entry, span)
  }
}

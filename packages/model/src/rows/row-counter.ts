import type { Id } from '../contract/roles.ts'
import { type Entry, refuseCycle, type Scan } from '../contract/scan.ts'

/** Whether a branch is open. `id` is `undefined` for a row that has none yet; `loaded` says that it has children to show. */
export type OpenTest = (id: Id | undefined, depth: number, loaded: boolean) => boolean

/** Subtrees that show fewer rows are cheaper to count again than to remember. */
const REMEMBERED_SPAN = 256

interface Level {
  key: unknown
  children: readonly Entry[]
  row: number
  span: number
}

/** Counts the rows that subtrees show, without making their nodes. */
export class RowCounter {
  scan: Scan
  readonly isOpen: OpenTest
  /** By id, or by entry where there is none. */
  readonly #remembered = new Map<unknown, number>()

  constructor(scan: Scan, isOpen: OpenTest) {
    this.scan = scan
    this.isOpen = isOpen
  }

  forget(id: Id): void {
    this.#remembered.delete(id)
  }

  forgetAll(): void {
    this.#remembered.clear()
  }

  /** For each entry: its own row, its descendants' rows, and a status row for each open branch with more to load. */
  spans(entries: readonly Entry[], depth: number): Int32Array {
    const { scan, isOpen } = this
    const spans = new Int32Array(entries.length)
    const stack: Level[] = []
    const remembers = this.#remembered.size > 0
    let level: Level = { key: undefined, children: entries, row: 0, span: 0 }
    for (;;) {
      let span = 1
      if (level.row < level.children.length) {
        const entry = level.children[level.row++]
        if (entry === undefined) continue
        const closed = scan.hasRows?.(entry) && !isOpen(scan.id(entry), depth + stack.length, true)
        const children = closed ? undefined : scan.below(entry)
        const more = scan.more?.(entry)
        if (children || (more && !closed)) {
          const id = scan.id(entry)
          if (isOpen(id, depth + stack.length, Boolean(children?.length))) {
            const key = id ?? entry
            const known = remembers ? this.#remembered.get(key) : undefined
            span = known ?? (more ? 2 : 1)
            if (children && known === undefined) {
              stack.push(level)
              refuseCycle(scan, stack, entry)
              level = { key, children, row: 0, span }
              continue
            }
          }
        }
      } else {
        const above = stack.pop()
        if (!above) return spans
        span = level.span
        if (span >= REMEMBERED_SPAN) this.#remembered.set(level.key, span)
        level = above
      }
      if (stack.length > 0) level.span += span
      else spans[level.row - 1] = span
    }
  }
}

import { firstWhere } from '../../base/first-where.ts'

/** Neighbouring rows that came in one page. */
export interface Run<N> {
  start: number
  nodes: N[]
  /** When their request was sent, and when they were last used, by `store.tick()`. */
  loadedAt: number
  usedAt: number
  /** The source's cursors for the rows after and before. Each is cleared when that end of the run changes. */
  next?: string
  previous?: string
}

/** From the first position up to, but not including, the second. */
export type Range = [start: number, end: number]

export function endOf({ start, nodes }: Run<unknown>): number {
  return start + nodes.length
}

/** A list of any length, of which only some runs are loaded. */
export class SparseList<N> {
  count = 0
  /** In order. None is empty. */
  readonly runs: Run<N>[] = []
  readonly #runOf = new Map<N, Run<N>>()

  get loaded(): number {
    return this.#runOf.size
  }

  runAt(index: number): Run<N> | undefined {
    const run = this.runs[this.#firstEndingAfter(index)]
    return run && run.start <= index ? run : undefined
  }

  runOf(node: N): Run<N> | undefined {
    return this.#runOf.get(node)
  }

  at(index: number): N | undefined {
    const run = this.runAt(index)
    return run?.nodes[index - run.start]
  }

  indexOf(node: N): number {
    const run = this.#runOf.get(node)
    return run ? run.start + run.nodes.indexOf(node) : -1
  }

  runsIn(start: number, end: number): Run<N>[] {
    const found: Run<N>[] = []
    for (let at = this.#firstEndingAfter(start); start < end && (this.runs[at]?.start ?? end) < end; at++)
      found.push(this.runs[at] as Run<N>)
    return found
  }

  /**
   * Returns the shortest range that covers all positions from `start` to `end` that were not loaded at or after
   * `since`.
   */
  lacking(start: number, end: number, since: number): Range | undefined {
    const fresh = this.runsIn(start, end).filter(({ loadedAt }) => loadedAt >= since)
    for (const run of fresh) if (run.start <= start) start = endOf(run)
    for (const run of fresh.reverse()) if (endOf(run) >= end) end = Math.min(end, run.start)
    return start < end ? [start, end] : undefined
  }

  /** Adds a run where nothing is loaded. */
  put(run: Run<N>): void {
    if (run.nodes.length === 0) return
    this.runs.splice(this.#firstEndingAfter(run.start), 0, run)
    for (const node of run.nodes) this.#runOf.set(node, run)
  }

  /** Unloads a range, and gives the nodes that were in it. No position changes. */
  unload(start: number, end: number): N[] {
    return this.runsIn(start, end).flatMap((run) => {
      const { nodes } = run
      const [from, to] = [Math.max(0, start - run.start), Math.min(nodes.length, end - run.start)]
      this.runs.splice(this.#firstEndingAfter(run.start), 1)
      for (const node of nodes.slice(from, to)) this.#runOf.delete(node)
      this.put({ ...run, nodes: nodes.slice(0, from), next: undefined })
      this.put({ ...run, start: run.start + to, nodes: nodes.slice(to), previous: undefined })
      return nodes.slice(from, to)
    })
  }

  /**
   * Inserts a position. The node is stored only next to a loaded row, or with `force`. Returns whether it was stored.
   */
  insert(index: number, node: N, force: boolean): boolean {
    const run = this.runAt(index - 1) ?? this.runAt(index)
    this.#shift(index, 1, run)
    if (!run) {
      if (force) this.put({ start: index, nodes: [node], loadedAt: 0, usedAt: 0 })
      return force
    }
    if (index === endOf(run)) run.next = undefined
    if (index === run.start) run.previous = undefined
    run.nodes.splice(index - run.start, 0, node)
    this.#runOf.set(node, run)
    return true
  }

  replace(old: N, node: N): void {
    const run = this.#runOf.get(old)
    if (!run) return
    run.nodes[run.nodes.indexOf(old)] = node
    this.#runOf.set(node, run).delete(old)
  }

  /** Removes a loaded node and its position. */
  remove(node: N): void {
    const run = this.#runOf.get(node)
    if (!run) return
    const offset = run.nodes.indexOf(node)
    if (run.nodes.length === 1) this.runs.splice(this.runs.indexOf(run), 1)
    run.nodes.splice(offset, 1)
    this.#runOf.delete(node)
    this.#shift(run.start + offset, -1, run)
  }

  #shift(from: number, by: number, except: Run<N> | undefined): void {
    this.count += by
    for (const run of this.runs) if (run !== except && run.start >= from) run.start += by
  }

  #firstEndingAfter(index: number): number {
    return firstWhere(this.runs.length, (at) => endOf(this.runs[at] as Run<N>) > index)
  }
}

import { type Change, FETCH_RANGE, type Id, ItemModel, LOADED_RANGES, type Role, type Roles } from 'rowan-grid/model'

/** Only the four abstract methods. A node is its path, such as `'7/0'`; `widths` gives each level's number of siblings. */
export class Paths extends ItemModel<string> {
  childCalls = 0
  readonly widths: number[]

  constructor(...widths: number[]) {
    super()
    this.widths = widths
  }

  rowCount(parent: string | null): number {
    return this.widths[parent === null ? 0 : parent.split('/').length] ?? 0
  }

  child(parent: string | null, row: number): string | undefined {
    this.childCalls++
    if (row < 0 || row >= this.rowCount(parent)) return undefined
    return parent === null ? String(row) : `${parent}/${row}`
  }

  parent(node: string): string | null {
    return node.includes('/') ? node.slice(0, node.lastIndexOf('/')) : null
  }

  data<R extends Role>(node: string, _column: number, role: R): Roles[R] | undefined {
    const roles: Partial<Roles> = { display: node }
    return roles[role]
  }

  send(change: Change<string>): void {
    this.emit(change)
  }
}

/** The same rows, loaded by range. It evicts as soon as the contract allows, so that a reader which lets go too early fails. */
export class RangedPaths extends Paths {
  readonly requests: [parent: string | null, start: number, end: number][] = []
  /** Fetches that include this row fail. */
  failingRow: number | undefined
  readonly #held = new Set<{ parent: string | null; start: number; end: number }>()

  override child(parent: string | null, row: number): string | undefined {
    const node = super.child(parent, row)
    return this[LOADED_RANGES](parent).some(([start, end]) => row >= start && row < end) ? node : undefined
  }

  override async [FETCH_RANGE](parent: string | null, start: number, end: number, signal: AbortSignal): Promise<void> {
    this.requests.push([parent, start, end])
    await Promise.resolve()
    signal.throwIfAborted()
    if (this.failingRow !== undefined && this.failingRow >= start && this.failingRow < end)
      throw new Error('The server is down.')
    signal.addEventListener('abort', this.load(parent, start, end))
  }

  override [LOADED_RANGES](parent: string | null): [number, number][] {
    return this.#rangesOf(parent)
  }

  /** Loads at once, and gives the function that evicts. */
  load(parent: string | null, start: number, end: number): () => void {
    const range = { parent, start, end: Math.min(end, this.rowCount(parent)) }
    const announce = (): void => {
      if (this.#isLoaded(parent)) this.emit({ type: 'layout', parent })
    }
    this.#held.add(range)
    announce()
    return () => {
      if (this.#held.delete(range)) announce()
    }
  }

  #isLoaded(node: Id | null): boolean {
    if (node === null) return true
    const row = Number(String(node).split('/').at(-1))
    return this.#rangesOf(this.parent(String(node))).some(([start, end]) => row >= start && row < end)
  }

  #rangesOf(parent: string | null): [number, number][] {
    const ranges: [number, number][] = []
    if (!this.#isLoaded(parent)) return ranges
    const held = [...this.#held].filter((range) => range.parent === parent && range.start < range.end)
    for (const { start, end } of held.sort((a, b) => a.start - b.start)) {
      const last = ranges.at(-1)
      if (last && start <= last[1]) last[1] = Math.max(last[1], end)
      else ranges.push([start, end])
    }
    return ranges
  }
}

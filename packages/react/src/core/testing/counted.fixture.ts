import { FETCH_RANGE, ItemModel, LOADED_RANGES } from '../../index.ts'

/** A flat list of numbers, of which only the first hundred are ever loaded. `reads` counts the rows asked for. */
export class CountedNumbers extends ItemModel<number> {
  reads = 0
  readonly #count: number

  constructor(count: number) {
    super()
    this.#count = count
  }

  rowCount(parent: number | null): number {
    return parent === null ? this.#count : 0
  }

  child(_: number | null, row: number): number | undefined {
    this.reads++
    return row < 100 ? row : undefined
  }

  parent(): null {
    return null
  }

  override row(node: number): number {
    return node
  }

  override id(node: number): number {
    return node
  }

  data(node: number, _: number, role: string): never {
    return (role === 'display' ? String(node) : role === 'edit' ? node : undefined) as never
  }

  override [LOADED_RANGES](parent: number | null): [number, number][] {
    return parent === null ? [[0, 100]] : []
  }

  override [FETCH_RANGE](): Promise<void> {
    return new Promise(() => {})
  }
}

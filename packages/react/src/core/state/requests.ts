const MOST_KEPT = 200

/**
 * The values that were passed to `onXChange` and have not come back in the prop yet. A parent may answer late, or with
 * another value.
 */
export class PendingRequests<T> {
  readonly #equal: (a: T, b: T) => boolean
  /** The oldest first. */
  #values: T[] = []

  constructor(equal: (a: T, b: T) => boolean) {
    this.#equal = equal
  }

  get isWaiting(): boolean {
    return this.#values.length > 0
  }

  includes(value: T): boolean {
    return this.#values.includes(value)
  }

  add(value: T): void {
    this.#values = [...this.#values.slice(1 - MOST_KEPT), value]
  }

  clear(): void {
    this.#values = []
  }

  /**
   * Notes the prop's new value. A value that was never requested settles all requests. Returns false if none was
   * pending.
   */
  answer(value: T): boolean {
    const count = this.#values.findIndex((asked) => this.#equal(asked, value)) + 1 || this.#values.length
    return this.#values.splice(0, count).length > 0
  }
}

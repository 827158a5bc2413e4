/** Fewer new rows than this get new elements, so that an element stands for one row through ordinary changes. */
const LEAST_RECYCLED = 20

interface Keyed {
  key: string
  node: unknown
  /** Whether its element may have the focus, which must not pass to another row. */
  focus: unknown
}

/**
 * Gives rows their React keys. When a jump or a sort replaces a screenful, new rows take over the elements of those
 * that left, which costs half as much as making them. A row that stays keeps its element, and none is moved for it.
 */
export class Recycler {
  #before: (Keyed & { slot: number })[] = []
  #next = 0

  assign(rows: readonly Keyed[]): number[] {
    const keys = new Set(rows.map(({ key }) => key))
    // The focused row keeps its element when it gets another id, and with that its open editor.
    for (const old of this.#before) {
      if (old.focus === undefined || old.node === undefined || keys.has(old.key)) continue
      const key = rows.find(({ node }) => node === old.node)?.key
      if (key === undefined) continue
      this.#before = this.#before.filter((other) => other.key !== key)
      old.key = key
    }
    const before = this.#before.filter(({ key, focus }) => keys.has(key) || focus === undefined)
    const places = new Map(before.map(({ key }, place) => [key, place]))
    const recycles = rows.filter(({ key }) => !places.has(key)).length >= LEAST_RECYCLED
    let place = 0
    this.#before = rows.map(({ key, node, focus }) => {
      const own = places.get(key)
      if (own !== undefined) place = Math.max(place, own + 1)
      const spare = before[place]
      const takes = own === undefined && recycles && spare && !keys.has(spare.key)
      return { key, node, focus, slot: before[own ?? (takes ? place++ : -1)]?.slot ?? this.#next++ }
    })
    return this.#before.map(({ slot }) => slot)
  }
}

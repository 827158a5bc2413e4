import type { Frame, FrameRow } from '../contract/frame.ts'

/** Fewer new rows than this get new elements, so that an element stands for one row through ordinary changes. */
const LEAST_RECYCLED = 20

/**
 * Gives rows their React keys. When a jump or a sort replaces a screenful, new rows take over the elements of those
 * that left, which costs half as much as making them. A row that stays keeps its element, and none is moved for it.
 */
export function elementKeysFor(rows: readonly FrameRow[], last: Frame | undefined): number[] {
  const keys = new Set(rows.map(({ key }) => key))
  let before =
    last?.rows.map(({ key, node, focus }, at) => ({ key, node, focus, element: last.elementKeys[at] as number })) ?? []
  let next = before.reduce((most, { element }) => Math.max(most, element + 1), 0)
  // The focused row keeps its element when it gets another id, and with that its open editor.
  for (const old of before) {
    if (old.focus === undefined || old.node === undefined || keys.has(old.key)) continue
    const key = rows.find(({ node }) => node === old.node)?.key
    if (key === undefined) continue
    before = before.filter((other) => other.key !== key)
    old.key = key
  }
  // An element that may have the focus must not pass to another row.
  before = before.filter(({ key, focus }) => keys.has(key) || focus === undefined)
  const places = new Map(before.map(({ key }, place) => [key, place]))
  const recycles = rows.filter(({ key }) => !places.has(key)).length >= LEAST_RECYCLED
  // Spare elements that lie above a row that stays. React moves these down, and leaves that row where it is.
  const passed: typeof before = []
  let place = 0
  return rows.map(({ key }) => {
    const own = places.get(key)
    if (own !== undefined) {
      passed.push(...before.slice(place, own).filter((old) => !keys.has(old.key)))
      place = Math.max(place, own + 1)
      return before[own]?.element as number
    }
    const spare = before[place]
    const taken = !recycles ? undefined : spare && !keys.has(spare.key) ? before[place++] : passed.shift()
    return taken?.element ?? next++
  })
}

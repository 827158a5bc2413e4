import { keyOrder, presorted } from '#model'
import type { GuideLabels } from '../guide/cell-roles.ts'
import type { Members } from '../query/query.ts'
import { groupStarts, orderByGroup } from '../query/sparse.ts'
import { compareKeys, isOthers, type Key, keyToken, type Path, type Value } from '../spec/keys.ts'
import type { GuideSort } from '../spec/spec.ts'
import { orderKeys } from './collation.ts'
import type { LevelLabels } from './level-labels.ts'

export interface AxisLevel extends LevelLabels {
  sort: GuideSort | undefined
}

export interface AxisOptions {
  levels: readonly AxisLevel[]
  labels: GuideLabels
  locale: string | undefined
  /** Reads what members are ordered by, when that is a measure. */
  scores(sort: GuideSort & { by: 'value' }): ((member: number) => number | null) | undefined
}

/** The members of one guide, by number. A member's children are put in order when they are first asked for. */
export class Axis {
  readonly #options: AxisOptions
  readonly #ordered = new Map<number, number[]>()
  readonly #positions = new Map<number, Map<number, number>>()
  readonly #byKey = new Map<number, Map<unknown, number>>()
  #members!: Members
  #starts!: Int32Array
  #grouped!: Int32Array

  constructor(members: Members, options: AxisOptions) {
    this.#options = options
    this.grow(members)
  }

  /** Switches to a tree that has all the members so far under the same numbers, and children for some that had none. */
  grow(members: Members): void {
    this.#members = members
    // Shifted by one, for the total's parent is -1.
    const groups = members.parents.map((parent) => parent + 1)
    this.#starts = groupStarts(groups, groups.length + 1)
    this.#grouped = orderByGroup(groups, this.#starts)
  }

  get size(): number {
    return this.#members.keys.length
  }

  get levelCount(): number {
    return this.#options.levels.length
  }

  /** -1 for the total. */
  parent(member: number): number {
    return this.#members.parents[member] as number
  }

  /** The length of its path. */
  depth(member: number): number {
    let depth = 0
    for (let at = member; at > 0; at = this.parent(at)) depth++
    return depth
  }

  key(member: number): Key {
    return this.#members.keys[member] as Key
  }

  label(member: number): string {
    const { labels } = this.#options
    const key = this.key(member)
    if (member === 0) return labels.total
    if (typeof key === 'object') return key === null ? labels.blank : labels.others
    return this.#members.labels?.[member] ?? this.#levelOf(member).label(key)
  }

  /** What the member sorts by in its natural order. */
  rank(member: number): Value {
    const key = this.key(member)
    if (typeof key === 'object') return null
    const { ranks, labels } = this.#members
    return this.#levelOf(member).rank?.(key) ?? ranks?.[member] ?? labels?.[member] ?? key
  }

  childCount(member: number): number {
    return (this.#starts[member + 2] as number) - (this.#starts[member + 1] as number)
  }

  /** In no particular order. */
  unorderedChildren(member: number): Int32Array {
    return this.#grouped.subarray(this.#starts[member + 1], this.#starts[member + 2])
  }

  children(member: number): readonly number[] {
    if (this.childCount(member) === 0) return []
    const children = this.#ordered.get(member) ?? this.#sort(member)
    this.#ordered.set(member, children)
    return children
  }

  /** Its place among its siblings. */
  position(member: number): number {
    const parent = this.parent(member)
    const positions = this.#positions.get(parent) ?? new Map(this.children(parent).map((child, at) => [child, at]))
    this.#positions.set(parent, positions)
    return positions.get(member) as number
  }

  childByKey(member: number, key: Key): number | undefined {
    if (this.childCount(member) === 0) return undefined
    const byKey =
      this.#byKey.get(member) ??
      new Map(Array.from(this.unorderedChildren(member), (child) => [keyToken(this.key(child)), child]))
    this.#byKey.set(member, byKey)
    return byKey.get(keyToken(key))
  }

  find(path: Path): number | undefined {
    let member: number | undefined = 0
    for (const key of path) member = member === undefined ? undefined : this.childByKey(member, key)
    return member
  }

  #levelOf(member: number): AxisLevel {
    return this.#options.levels[this.depth(member) - 1] as AxisLevel
  }

  #sort(parent: number): number[] {
    const { sort = { by: 'label' } } = this.#options.levels[this.depth(parent)] as AxisLevel
    const direction = sort.by !== 'order' && sort.descending ? -1 : 1
    const first = this.#precedence(sort, direction)
    const compare = keyOrder(this.#options.locale)
    const labelDirection = sort.by === 'label' ? direction : 1

    const members = Array.from(this.unorderedChildren(parent))
    const orders = orderKeys(members.map((member) => this.rank(member)))
    const entries = members.map((member, index) => {
      const key = this.key(member)
      return { member, key, last: Number(isOthers(key)), first: first(member), order: orders[index] ?? null }
    })
    const roughly = sort.by === 'value' ? entries : presorted(entries, labelDirection, this.#options.locale)
    roughly.sort((a, b) => {
      const given = a.last - b.last || (a.first === b.first ? 0 : a.first - b.first)
      if (given !== 0) return given
      if (a.order === null || b.order === null) return Number(a.order === null) - Number(b.order === null)
      return labelDirection * (compare(a.order, b.order) || compareKeys(a.key, b.key))
    })
    return roughly.map(({ member }) => member)
  }

  /** The number that orders members before their labels do. Infinity puts one after all that have a number. */
  #precedence(sort: GuideSort, direction: number): (member: number) => number {
    if (sort.by === 'order') {
      const places = new Map<Key, number>(sort.order.map((key, place) => [key, place]))
      return (member) => places.get(this.key(member)) ?? Infinity
    }
    const score = sort.by === 'value' ? this.#options.scores(sort) : undefined
    return score ? (member) => direction * (score(member) ?? direction * Infinity) : () => 0
  }
}

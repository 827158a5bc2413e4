import { firstWhere } from '../base/first-where.ts'
import type { PlainValue } from '../contract/column-filter.ts'
import type { GroupInfo } from '../contract/group-info.ts'
import { GroupNode } from '../contract/groups.ts'
import type { Role } from '../contract/roles.ts'
import type { Key } from '../values/order.ts'
import type { Level } from './levels.ts'

/** A group of top rows, or of other groups. The root is one too, with no parent and no level. */
export class Group extends GroupNode {
  readonly id: string
  readonly path: GroupInfo['path']
  parent: Group | undefined
  level!: Level
  key: PlainValue = null
  label = ''
  order: Key = null
  /** The key in the data's own form. It is written to rows that are put in the group. */
  value: unknown = null
  /** The groups in it, in the order of their keys. */
  groups: Group[] = []
  byKey: Map<PlainValue, Group> | undefined
  /** The source's row numbers of its rows, ascending. Only a group of the last level has rows. */
  rows: number[] = []
  /** The index of its state during `Groups.forEachRow`. */
  index = 0

  constructor(path: GroupInfo['path']) {
    super()
    this.path = path
    this.id = `group:${JSON.stringify(path)}`
  }

  get size(): number {
    return this.groups.length + this.rows.length
  }

  get count(): number {
    return this.groups.reduce((sum, group) => sum + group.count, this.rows.length)
  }

  /** Returns the index in `rows` that a source row has, or would have if it were added. */
  placeOf(row: number): number {
    return firstWhere(this.rows.length, (place) => (this.rows[place] as number) >= row)
  }

  data(column: number, role: Role): unknown {
    const { level, key, label } = this
    if (role === 'sort' && (column === 0 || column === level.column)) return this.order
    if (column !== 0) return undefined
    if (role === 'group') return { column: level.id, by: level.by, key, label, count: this.count, path: this.path }
    if (role === 'display') return key === null ? '(blank)' : label
    // The label is text whatever column 0 holds, and an export writes it as such.
    return role === 'type' ? 'text' : role === 'key' ? key : undefined
  }
}

/** Whether the node is a group of this source's rows, rather than a group that the source itself made. */
export function isGroupOf(source: unknown, node: unknown): node is Group {
  return node instanceof Group && node.level.source === source
}

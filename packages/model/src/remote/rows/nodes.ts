import type { PlainValue } from '../../contract/column-filter.ts'
import type { GroupInfo } from '../../contract/group-info.ts'
import { GroupNode } from '../../contract/groups.ts'
import type { Id } from '../../contract/roles.ts'
import type { TreeItem } from '../../tree/items/options.ts'

/** A row's node. All arrangements of one model share it. */
export class RemoteRow<T> implements TreeItem<T> {
  id: Id
  /** The item that shows: `confirmed` with the open saves replayed on it. */
  item: T
  /** The item as the server has it. It is `undefined` for a row that is known only from a received edit. */
  confirmed: T
  /** When the request that brought `confirmed` was sent, by `store.tick()`. */
  loadedAt = 0
  /** Whether the user inserted it, so that its only children are those inserted since. */
  isNew = false
  /**
   * The node that replaces this one. It is set when this turns out to be a draft row that was loaded under its real id.
   */
  mergedInto: RemoteRow<T> | undefined

  constructor(id: Id, item: T) {
    this.id = id
    this.item = this.confirmed = item
  }
}

/** A group's node, in one arrangement. */
export class RemoteGroup extends GroupNode {
  readonly id: string
  readonly path: GroupInfo['path']
  count = 0

  constructor(path: GroupInfo['path']) {
    super()
    this.path = path
    this.id = groupId(path)
  }

  get keys(): PlainValue[] {
    return this.path.map(([, , key]) => key)
  }
}

export function groupId(path: GroupInfo['path']): string {
  return `group:${JSON.stringify(path)}`
}

export type RemoteNode<T> = RemoteRow<T> | RemoteGroup

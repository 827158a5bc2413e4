import type { PlainValue } from '../../contract/column-filter.ts'
import type { GroupInfo } from '../../contract/group-info.ts'
import { GroupNode } from '../../contract/groups.ts'
import type { Id } from '../../contract/roles.ts'
import type { TreeItem } from '../../tree/items/options.ts'

/** A row's node. All arrangements of one model share it. */
export class RemoteRow<T> implements TreeItem<T> {
  id: Id
  /** `confirmed`, with the open saves replayed on it. */
  item: T
  /** As the server has it. `undefined` for a row that only a received edit has named. */
  confirmed: T
  /** When the request that brought `confirmed` was sent, by the model's clock. */
  loadedAt = 0
  /** An insert made it, so it has no children but those inserted since. */
  isNew = false
  /** Set once it has turned out to be a draft row under its real id, and has given way to that node. */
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

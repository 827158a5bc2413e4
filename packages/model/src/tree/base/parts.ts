import type { Change } from '../../contract/change.ts'
import type { Flags } from '../../contract/roles.ts'
import type { Aggregates } from '../cells/aggregates.ts'
import type { Cells } from '../cells/cells.ts'
import type { ResolvedColumn } from '../columns/column.ts'
import type { Columns } from '../columns/columns.ts'
import type { Settings } from '../items/options.ts'
import type { Loader } from '../loading/loader.ts'
import type { Node } from '../nodes/node.ts'
import type { Tree } from '../nodes/tree.ts'

/** What a tree model is made of. It makes new parts when `id`, `children` or `parentId` changes. */
export interface Parts<T> {
  tree: Tree<T>
  columns: Columns<T>
  aggregates: Pick<Aggregates<T>, 'forget'>
  cells: Cells<T>
  loader: Loader<T>
  /** The latest data that the model was given. */
  input(): readonly T[]
  /** Takes new data, and sends the changes. */
  update(data: readonly T[]): void
  flags(node: Node<T>, column: ResolvedColumn<T> | undefined): Flags
}

export type Send<T> = (change: Change<Node<T>>) => void

export type Assemble<T> = (data: readonly T[], settings: () => Settings<T>, send: Send<T>) => Parts<T>

import { BaseTreeModel } from './base/base-tree-model.ts'
import type { TreeModelOptions } from './items/options.ts'
import { assemble } from './read-only/assemble.ts'

/** Reads as a `TreeModel` does, in a third of the code: it has no writes and no history, and `update` sends a `reset`. */
export class ReadOnlyTreeModel<T> extends BaseTreeModel<T> {
  constructor(options: TreeModelOptions<T>) {
    super(options, assemble)
  }
}

import { BaseTreeModel } from './base/base-tree-model.ts'
import type { CellSearch } from './cells/cell-search.ts'
import type { TreeModelOptions } from './items/options.ts'
import { assemble } from './read-only/assemble.ts'

/** A `TreeModel` without writes or history, in less than half the code. Its `update` always sends a `reset`. */
export class ReadOnlyTreeModel<T> extends BaseTreeModel<T> {
  /**
   * Pass `CellSearch` if the model will be filtered by text. It finds the same rows faster, at the cost of more code.
   */
  constructor(options: TreeModelOptions<T>, Search?: typeof CellSearch) {
    super(options, (data, settings, send) => assemble(data, settings, send, Search))
  }
}

import { BaseTreeModel } from './base/base-tree-model.ts'
import type { CellSearch } from './cells/cell-search.ts'
import type { TreeModelOptions } from './items/options.ts'
import { assemble } from './read-only/assemble.ts'

/** Reads as a `TreeModel` does, in less than half the code: it has no writes and no history, and `update` sends a `reset`. */
export class ReadOnlyTreeModel<T> extends BaseTreeModel<T> {
  /** Pass `CellSearch` where the model will be filtered by text. That finds the same rows sooner, for more code. */
  constructor(options: TreeModelOptions<T>, Search?: typeof CellSearch) {
    super(options, (data, settings, send) => assemble(data, settings, send, Search))
  }
}

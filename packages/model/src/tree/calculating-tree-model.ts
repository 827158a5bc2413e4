import type { Change } from '../contract/change.ts'
import { BaseTreeModel } from './base/base-tree-model.ts'
import type { Assemble } from './base/parts.ts'
import { CalculatedCells } from './calculated/calculated-cells.ts'
import { withCalculatedColumns } from './calculated/definitions.ts'
import { CellSearch } from './cells/cell-search.ts'
import type { TreeModelOptions } from './items/options.ts'
import type { Node } from './nodes/node.ts'
import { assemble } from './read-only/assemble.ts'

function calculating<T>(...[data, settings, emit]: Parameters<Assemble<T>>): ReturnType<Assemble<T>> {
  const send = (change: Change<Node<T>>): void => {
    calculation.follow(change)
    if (change.type !== 'data') emit(change)
    for (const next of calculation.announce(change.type === 'data' ? change : undefined)) emit(next)
  }
  const parts = assemble(data, settings, send, undefined)
  const cells = new CalculatedCells(parts.tree, parts.columns, parts.aggregates, CellSearch)
  const { calculation } = cells
  return { ...parts, cells, aggregates: calculation }
}

/** A `ReadOnlyTreeModel` that also works out `compute` and formulas. */
export class CalculatingTreeModel<T> extends BaseTreeModel<T> {
  constructor(options: TreeModelOptions<T>) {
    super(withCalculatedColumns(options), calculating)
  }

  override configure(settings: Omit<TreeModelOptions<T>, 'data'>): void {
    super.configure(withCalculatedColumns(settings))
  }
}

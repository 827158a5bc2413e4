import type { Edit } from '../history/edit.ts'
import { noValue } from '../values/roles.ts'
import type { ColumnDefinition, TreeModelOptions } from './items/options.ts'
import { TreeModel } from './tree-model.ts'

/**
 * Returns the data with these edits applied by the same rules as `TreeModel.receive`, for use in a server or a reducer.
 * It changes neither argument, and untouched items keep their identity. A malformed edit throws.
 */
export function applyEdits<T>(
  data: readonly T[],
  edits: readonly Edit<NoInfer<T>>[],
  { id, children, parentId, columns }: Pick<TreeModelOptions<T>, 'id' | 'children' | 'parentId' | 'columns'> = {},
): T[] {
  // Nothing is calculated here, so a server needs no formula language.
  const plain = (columns as ColumnDefinition<T>[] | undefined)?.map((column) =>
    column?.formula !== undefined
      ? { id: column.id, value: noValue }
      : column?.allowFormulas
        ? { ...column, allowFormulas: false }
        : column,
  )
  const model = new TreeModel<T>({ data, id, children, parentId, columns: plain as typeof columns })
  model.receive(edits)
  return model.toData()
}

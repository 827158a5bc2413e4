import type { Edit } from '../history/edit.ts'
import type { TreeModelOptions } from './items/options.ts'
import { TreeModel } from './tree-model.ts'

/**
 * The data with these edits made, by the same rule as `TreeModel.receive`: for a server or a reducer. It changes neither
 * argument, and what the edits leave alone is the very same objects. A malformed edit throws.
 */
export function applyEdits<T>(
  data: readonly T[],
  edits: readonly Edit<NoInfer<T>>[],
  { id, children, parentId, columns }: Pick<TreeModelOptions<T>, 'id' | 'children' | 'parentId' | 'columns'> = {},
): T[] {
  const model = new TreeModel<T>({ data, id, children, parentId, columns })
  model.receive(edits)
  return model.toData()
}

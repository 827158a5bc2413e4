import { ABSENT, isPlain, withField } from '../items/fields.ts'
import type { EditableTree } from './editable-tree.ts'

function throws<T>(read: (item: T) => unknown, item: T): boolean {
  try {
    read(item)
    return false
  } catch {
    return true
  }
}

/** Why a copy of the item could not be read, as that of an instance with `#private` fields cannot; or `undefined`. */
export function copyProblem<T>({ shape, notifier }: EditableTree<T>, item: T): string | undefined {
  if (isPlain(item)) return undefined
  const copy = withField(item, '', ABSENT)
  const readers = [shape.idOf, shape.children, ...notifier.columns().list.map(({ read }) => read)]
  if (!readers.some((read) => throws(read, copy) && !throws(read, item))) return undefined
  const { name } = (item as object).constructor
  return `An edit makes a copy of its row, but instances of ${name} have private fields, which cannot be copied. Pass plain objects, or instances with public fields.`
}

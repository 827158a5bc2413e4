import { ABSENT, fieldReader, isPlain, withField } from '../items/fields.ts'
import { valueAt } from '../items/paths.ts'
import type { EditableTree } from './editable-tree.ts'

function throws<T>(read: (item: T) => unknown, item: T): boolean {
  try {
    read(item)
    return false
  } catch {
    return true
  }
}

function breaksOnCopy<T>(read: (item: T) => unknown, item: T, copy: T): boolean {
  return throws(read, copy) && !throws(read, item)
}

/**
 * Returns an error message if a copy of the item would be unreadable, as with an instance that has `#private` fields.
 */
export function copyProblem<T>({ shape, notifier }: EditableTree<T>, item: T): string | undefined {
  if (isPlain(item)) return undefined
  const copy = withField(item, '', ABSENT)
  const readers = [shape.idOf, shape.children, ...notifier.columns().list.map(({ read }) => read)]
  if (!readers.some((read) => breaksOnCopy(read, item, copy))) return undefined
  return privateFieldsProblem(item as object)
}

/** Like `copyProblem`, for the objects inside the item that a write to a dotted field copies. */
export function nestedCopyProblem<T>(tree: EditableTree<T>, item: T, field: string): string | undefined {
  const path = tree.pathIn(item, field) ?? []
  for (let depth = 1; depth < path.length; depth++) {
    const holder = valueAt(item, path.slice(0, depth))
    if (typeof holder !== 'object' || holder === null || isPlain(holder) || Array.isArray(holder)) continue
    const copy = withField(holder, '', ABSENT)
    const keys = Object.getOwnPropertyNames(Object.getPrototypeOf(holder))
    // An instance without a key of its own, such as a Date or a Map, has only private state.
    if (Object.keys(holder).length === 0 || keys.some((key) => breaksOnCopy(fieldReader(key), holder, copy)))
      return privateFieldsProblem(holder)
  }
  return undefined
}

function privateFieldsProblem({ constructor: { name } }: object): string {
  return `An edit makes a copy of its row, but instances of ${name} have private fields, which cannot be copied. Pass plain objects, or instances with public fields.`
}

import type { Edit } from '../../history/edit.ts'
import { assertArray } from '../items/errors.ts'
import { describe } from '../items/fields.ts'

type Test = [isValid: (value: unknown) => boolean, expected: string]

const isId = (value: unknown): boolean =>
  typeof value === 'string' || (typeof value === 'number' && !Number.isNaN(value))
const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null && !Array.isArray(value)
// Unlike `every`, this also sees the holes of a sparse array.
const isListOf = (value: unknown, test: Test[0]): boolean => Array.isArray(value) && Array.from(value).every(test)

const PARTS = {
  id: [isId, 'text or a number'],
  ids: [(value) => isListOf(value, isId), 'an array of ids'],
  column: [(value) => typeof value === 'string', 'a column’s id'],
  parentId: [(value) => value === null || isId(value), 'an id, or null for the top'],
  row: [(value) => Number.isInteger(value) && (value as number) >= 0, 'a whole number, 0 or more'],
  items: [(value) => isListOf(value, isObject), 'an array of objects'],
} satisfies Record<string, Test>

const SHAPES: Record<Edit['type'], (keyof typeof PARTS)[]> = {
  set: ['id', 'column'],
  move: ['ids', 'parentId', 'row'],
  insert: ['parentId', 'row', 'items'],
  remove: ['ids'],
}

function show(value: unknown): string {
  if (typeof value === 'number') return String(value)
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 40)) : describe(value)
}

/** An error that says which of the edits is wrong. */
export function editError(edit: Edit | undefined, index: number, problem: string, cause?: unknown): TypeError {
  return new TypeError(`Edit ${index}${edit ? ` ("${edit.type}")` : ''} is malformed: ${problem}`, { cause })
}

/** Throws unless each edit has valid values for all the properties of its type. */
export function checkEdits(edits: readonly Edit[]): void {
  assertArray(edits, 'The edits')
  for (const [index, edit] of edits.entries()) {
    if (!isObject(edit)) throw editError(undefined, index, `it must be an object, but it is ${show(edit)}.`)
    if (typeof edit.type !== 'string' || !Object.hasOwn(SHAPES, edit.type))
      throw editError(undefined, index, `"type" must be set, insert, move or remove, but it is ${show(edit.type)}.`)
    for (const part of SHAPES[edit.type]) {
      const [isValid, expected] = PARTS[part]
      const value = (edit as Record<string, unknown>)[part]
      if (isValid(value)) continue
      throw editError(
        edit,
        index,
        `"${part}" must be ${expected}${Array.isArray(value) ? '' : `, but it is ${show(value)}`}.`,
      )
    }
  }
}

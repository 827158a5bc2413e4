import type { Id } from '../../contract/roles.ts'
import { describe } from './fields.ts'

export function duplicateError(id: Id): Error {
  return new Error(`Duplicate id ${JSON.stringify(id)}: two rows have it. Give each row an id of its own.`)
}

export function cycleError(id: Id | undefined): Error {
  const row = id === undefined ? 'a row' : `the row with id ${JSON.stringify(id)}`
  return new Error(`The data has a cycle: ${row} is its own ancestor.`)
}

export function assertArray(value: unknown, what: string): void {
  if (!Array.isArray(value)) throw new TypeError(`${what} must be an array, but it is ${describe(value)}.`)
}

export function assertItem(item: unknown, row: number, parentId?: Id): void {
  if (typeof item === 'object' && item !== null) return
  const place = parentId === undefined ? `row ${row}` : `row ${row} under id ${JSON.stringify(parentId)}`
  throw new TypeError(`Each row must be an object, but ${place} is ${describe(item)}.`)
}

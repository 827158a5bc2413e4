import { assertItem } from '../items/errors.ts'
import { commonEnds } from '../items/fields.ts'
import type { IdReader } from '../items/shape.ts'

/**
 * The rows from `start` to `end` replace the old rows from `start` to `oldEnd`. All others keep their ids and parents,
 * but those at the `edited` positions have a new object.
 */
export type Splice = [start: number, end: number, oldEnd: number, edited: number[]]

/** Finds the stretch that differs between the old flat rows and the new. */
export function findSplice<T>(
  data: readonly T[],
  old: readonly T[],
  idOf: IdReader<T>,
  parentIdOf: IdReader<T>,
): Splice {
  const edited: number[] = []
  const [start, tail] = commonEnds(data, old, (position, was) => {
    const item = data[position] as T
    assertItem(item, position)
    if (idOf(item) !== idOf(old[was] as T) || parentIdOf(item) !== parentIdOf(old[was] as T)) return false
    edited.push(position)
    return true
  })
  return [start, data.length - tail, old.length - tail, edited]
}

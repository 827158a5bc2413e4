import { LIMITS } from '../requests/limits.ts'
import type { Edge } from './sort-keys.ts'

// A cursor is the JSON of `[checksum, backward, ...edge]`. The checksum is no secret: it only tells a cursor of another
// list, or a damaged one, which is then ignored. The edge's values reach the database as parameters, like any other.

export interface Cursor {
  edge: Edge
  backward: boolean
}

/** FNV-1a. */
function checksum(list: string, parts: unknown[]): number {
  const text = list + JSON.stringify(parts)
  let hash = 0x811c9dc5
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  return hash >>> 0
}

/** `list` is any text that tells this list from others. Keys that are too long to send give `undefined`. */
export function writeCursor(list: string, { edge, backward }: Cursor): string | undefined {
  const parts = [backward, ...edge]
  const text = JSON.stringify([checksum(list, parts), ...parts])
  return text.length <= LIMITS.cursorCharacters ? text : undefined
}

export function readCursor(list: string, text: string | undefined): Cursor | undefined {
  if (text === undefined) return undefined
  try {
    const [sum, backward, ...edge] = JSON.parse(text)
    const isEdge = edge.every((value: unknown) => value === null || typeof value === 'string')
    return isEdge && sum === checksum(list, [backward, ...edge]) ? { edge, backward: backward === true } : undefined
  } catch {
    return undefined
  }
}

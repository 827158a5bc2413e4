import { Fault, XmlError } from '../dom/xml-error.ts'

export const MAX_DEPTH = 1000
const MAX_EXPANSION = 5_000_000
const MAX_SIZE = 50_000_000
// A DOM node takes some 400 bytes, so a small file of tiny elements could otherwise exhaust the heap.
const MAX_NODES = 2_000_000
const TOO_MANY = 'the file has more than the limit of 2 million nodes.'

/** `size` is in bytes, or in characters for text. */
export function checkSize(size: number): void {
  if (size > MAX_SIZE) throw new XmlError(`the file is larger than the limit of ${MAX_SIZE / 1e6} MB.`, 1, 1)
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new Fault(`elements are nested deeper than the limit of ${MAX_DEPTH} levels.`)
}

/** Refuses a text that plainly has too many nodes, in a fraction of the time that it takes to make them. */
export function checkTags(text: string): void {
  if (text.length < 3 * MAX_NODES) return
  const tag = /<[^/]/g
  for (let count = 0; tag.test(text); count++) if (count === MAX_NODES) throw new XmlError(TOO_MANY, 1, 1)
}

export function checkNodes(count: number): void {
  if (count > MAX_NODES) throw new Fault(TOO_MANY)
}

export function checkExpansion(length: number): void {
  if (length > MAX_EXPANSION)
    throw new Fault(`entities expand to more than the limit of ${MAX_EXPANSION / 1e6} million characters.`)
}

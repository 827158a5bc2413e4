import type { Node } from 'slimdom'

/**
 * How a node was written in its file, where the DOM forgets it. `raw` holds only while the node still has `value`, so
 * an edit needs no bookkeeping, and undoing it brings the old spelling back.
 */
export interface Spelling {
  raw?: string
  value?: string
  /** The white space before an attribute or a node outside the root; of a document, its XML declaration. */
  before?: string
  /** The white space that ends a start tag or a document. */
  after?: string
  /** Of an attribute: what stands between its name and its value, the opening quote included. */
  equals?: string
  /** Of an attribute: it is a default from the DOCTYPE, and not in the tag. */
  implied?: boolean
  /** Of an element: the white space in its end tag, which it keeps even when it is empty. */
  endTag?: string
  /** Of a document: its line ending. */
  newline?: string
  /** Of the first of `count` nodes that came from entities with markup: their reference, and their markup as read. */
  reference?: { raw: string; count: number; markup: string }
}

// A property, since a WeakMap of a million nodes takes longer to fill than the file takes to parse.
const SPELLING = Symbol('spelling')
const USUAL: Spelling = Object.freeze({})

type Spelled = Node & { [SPELLING]?: Spelling }

export function spellingOf(node: Spelled): Spelling {
  return node[SPELLING] ?? USUAL
}

export function spell(node: Spelled, spelling: Spelling): void {
  const known = node[SPELLING]
  node[SPELLING] = known ? { ...known, ...spelling } : spelling
}

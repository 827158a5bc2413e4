import type { Id } from '../../contract/roles.ts'
import type { Edit } from '../../history/edit.ts'
import { ABSENT } from '../items/fields.ts'
import type { Node } from '../nodes/node.ts'
import type { Draft } from './draft.ts'
import type { Run } from './draft-list.ts'

interface Common<T> {
  nodes: readonly Node<T>[]
  /** The nodes whose confirmed data has since been changed, by this edit or by somebody else's. Replay skips them. */
  covered?: Set<Node<T>>
  /**
   * Whether it only prepares a row that is about to be inserted. It then applies to a row outside the tree, and yields
   * no edit.
   */
  isSilent?: boolean
  /** Whether its rows have left the model, but perhaps not the server, while it waits to be sent. */
  isUnloaded?: boolean
  /** How many of its nodes it applied to when it was last run. */
  applied?: number
}

/** Writes a field of its one node. */
export interface SetOperation<T> extends Common<T> {
  type: 'set'
  field: string
  column: string
  value: unknown
  previous: unknown
  /** For an undo that has not been sent yet: the operation whose `previous` value it restores. */
  undoes?: SetOperation<T>
}

/** Inserts or moves nodes to between two neighbours, where `null` is an end of the list. */
export interface PlaceOperation<T> extends Common<T> {
  type: 'insert' | 'move'
  parent: Node<T>
  after: Node<T> | null | undefined
  before: Node<T> | null | undefined
  /** The position to use if the neighbours do not settle it. It counts the parent's children before the move. */
  row: number
  /** Where the nodes came from, for undo. */
  origins?: Origin<T>[]
}

export interface RemoveOperation<T> extends Common<T> {
  type: 'remove'
  origins?: Origin<T>[]
}

/** An edit as the model stores it. It refers to nodes, so it stays valid when row numbers and ids change. */
export type Operation<T> = SetOperation<T> | PlaceOperation<T> | RemoveOperation<T>

/** Nodes, and the neighbours that they left. */
export type Origin<T> = Pick<PlaceOperation<T>, 'nodes' | 'parent' | 'after' | 'before' | 'row'>

export interface Applying<T> {
  /** Applies it to only these of its nodes. */
  nodes?: readonly Node<T>[]
  /** Places nodes by `row` alone, as a server does, and ignores their neighbours. */
  byRow?: boolean
  /** Records the nodes' `origins`. */
  remember?: boolean
  /** A list to which the equivalent edit for a server is added. */
  edits?: Edit[]
}

/** The gap at a row, between the nearest neighbours that are not among `moving`. */
export function gapAt<T>(
  draft: Draft<T>,
  parent: Node<T>,
  row: number,
  moving?: ReadonlySet<Node<T>>,
): Omit<Origin<T>, 'nodes'> {
  const neighbour = (start: number, step: number): Node<T> | null => {
    let node = draft.child(parent, start)
    for (let at = start + step; node && moving?.has(node); at += step) node = draft.child(parent, at)
    return node
  }
  return { parent, row, after: neighbour(row - 1, -1), before: neighbour(row, 1) }
}

/**
 * Applies an operation to those of its nodes that the draft has, and returns them. A move that would make a cycle is
 * skipped.
 */
export function apply<T>(draft: Draft<T>, operation: Operation<T>, options: Applying<T> = {}): readonly Node<T>[] {
  const { type, isSilent } = operation
  const asked = options.nodes ?? operation.nodes
  const nodes = type === 'insert' || isSilent ? asked : asked.filter((node) => draft.has(node))
  const edits = isSilent ? undefined : options.edits
  if (nodes.length === 0) return nodes
  if (operation.type === 'set') {
    const node = nodes[0] as Node<T>
    draft.setOwn(node, draft.tree.withValue(draft.own(node), operation.field, operation.value, node.source))
  } else if (operation.type === 'remove') {
    const taken = draft.take(nodes)
    if (options.remember) operation.origins = originsOf(draft, taken)
  } else return place(draft, operation, nodes, options, edits)
  edits?.push(editOf(draft, operation, nodes))
  return nodes
}

/** The edit that tells a server of an operation on these nodes. */
export function editOf<T>(draft: Draft<T>, operation: Operation<T>, nodes: readonly Node<T>[]): Edit {
  const ids = nodes.map((node) => node.id)
  if (operation.type === 'remove') return { type: 'remove', ids }
  if (operation.type === 'set') {
    const { column, value, previous } = operation
    return { type: 'set', id: ids[0] as Id, column, value: plain(value), previous: plain(previous) }
  }
  const { type, parent, row } = operation
  const parentId = draft.tree.handle(parent)?.id ?? null
  return type === 'move' ? { type, ids, parentId, row } : { type, parentId, row, items: draft.items(nodes, parent) }
}

function place<T>(
  draft: Draft<T>,
  operation: PlaceOperation<T>,
  nodes: readonly Node<T>[],
  { byRow, remember }: Applying<T>,
  edits: Edit[] | undefined,
): readonly Node<T>[] {
  const { parent } = operation
  const moving = new Set(nodes)
  if (!(operation.isSilent || draft.has(parent)) || draft.isUnder(parent, (above) => moving.has(above))) return []
  const row = byRow ? Math.min(operation.row, draft.count(parent)) : rowBetween(draft, operation)
  const taken = draft.take(nodes)
  if (remember) operation.origins = originsOf(draft, taken)
  draft.put(parent, rowAfterTaking(taken, parent, row), nodes)
  if (!edits) return nodes
  // The server is sent this row, so a later replay by row must use it too.
  operation.row = row
  edits.push(editOf(draft, operation, nodes))
  return nodes
}

/** Returns the new number of a row of `parent`, after these runs have been taken out. */
export function rowAfterTaking<T>(taken: readonly Run<T>[], parent: Node<T>, row: number): number {
  let left = row
  for (const run of taken) if (run.parent === parent && run.row < row) left -= Math.min(run.nodes.length, row - run.row)
  return left
}

function rowBetween<T>(draft: Draft<T>, { parent, after, before, row }: PlaceOperation<T>): number {
  const count = draft.count(parent)
  const isThere = (node: Node<T> | undefined): node is Node<T> => node !== undefined && draft.parent(node) === parent
  const first = after === null ? 0 : isThere(after) ? draft.row(after) + 1 : undefined
  const last = before === null ? count : isThere(before) ? draft.row(before) : undefined
  if (first === undefined || last === undefined) return first ?? last ?? Math.min(row, count)
  if (first <= last) return Math.max(first, Math.min(row, last))
  return Math.abs(first - row) <= Math.abs(last - row) ? first : last
}

function originsOf<T>(draft: Draft<T>, taken: readonly Run<T>[]): Origin<T>[] {
  let above = 0
  return taken.map(({ parent, row, nodes }, at) => {
    if (parent !== taken[at - 1]?.parent) above = 0
    const { after, before } = gapAt(draft, parent, row - above)
    above += nodes.length
    return { nodes, parent, after, before, row }
  })
}

function plain(value: unknown): unknown {
  return value === ABSENT ? undefined : value
}

/** The operations that take one back, in the order in which to apply them. */
export function inverse<T>(operation: Operation<T>): Operation<T>[] {
  const { nodes, isSilent } = operation
  if (operation.type === 'set') {
    const { field, column, value, previous } = operation
    return [{ type: 'set', nodes, isSilent, field, column, value: previous, previous: value, undoes: operation }]
  }
  const origins = operation.origins ?? []
  const back = (type: 'insert' | 'move'): Operation<T>[] =>
    origins.map(({ nodes, parent, after, before, row }) => ({ type, isSilent, nodes, parent, after, before, row }))
  if (operation.type === 'remove') return back('insert')
  if (operation.type === 'move') return back('move')
  if (!isSilent) return [{ type: 'remove', nodes }]
  return [{ type: 'remove', nodes, isSilent }, ...back('insert')]
}

/** The parent that an operation gives its nodes, or `undefined` if it removes them. */
export function destinationOf<T>(operation: PlaceOperation<T> | RemoveOperation<T>): Node<T> | undefined {
  return operation.type === 'remove' ? undefined : operation.parent
}

export function cover<T>(operation: Operation<T>, node: Node<T>): void {
  operation.covered ??= new Set()
  operation.covered.add(node)
}

export function uncovered<T>({ nodes, covered }: Operation<T>): readonly Node<T>[] {
  return covered?.size ? nodes.filter((node) => !covered.has(node)) : nodes
}

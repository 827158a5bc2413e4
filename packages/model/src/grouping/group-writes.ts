import { childrenOf } from '../contract/groups.ts'
import type { ItemModel, WriteResult } from '../contract/item-model.ts'
import { batched, inTurn } from '../contract/writes.ts'
import type { Group } from './group.ts'

/** A row, and a group whose key the row does not have yet. */
type MissingKey<N> = [node: N, group: Group]

/** Inserts top rows by calling `insert` with the source's row number, and gives them the group's keys. */
export function insertInGroup<N>(
  source: ItemModel<N>,
  group: Group,
  row: number,
  count: number,
  insert: (sourceRow: number) => WriteResult,
  regroup: (nodes: N[]) => void,
): WriteResult {
  const gap = sourceGap(source, group, row)
  let nodes: N[] = []
  const giveKeys = (): WriteResult => {
    nodes = childrenOf(source, null, gap, count)
    return setKeys(source, missingKeys(nodes, group))
  }
  return gap >= 0 && asOneStep(source, [() => insert(gap), giveKeys], () => regroup(nodes))
}

/**
 * Gives rows the group's keys. It also moves them in the source if they are nested, or if `row` asks for a position.
 */
export function moveToGroup<N>(
  source: ItemModel<N>,
  nodes: N[],
  group: Group,
  row: number,
  regroup: (nodes: N[]) => void,
): WriteResult {
  const gap = sourceGap(source, group, row)
  const keys = missingKeys(nodes, group)
  const canMove = source.supports('moveRows')
  const isRefused = ([node, { level, value }]: MissingKey<N>): boolean =>
    level.by !== null ||
    !source.flags(node, level.column).editable ||
    Boolean(source.validate(node, level.column, value))
  if (gap < 0 || (group.parent && group.level.by) || keys.some(isRefused)) return false
  if (canMove && !nodes.every((node) => source.flags(node, 0).draggable)) return false
  const namesPlace = canMove && group.rows.length > 0 && (row < group.size || keys.length === 0)
  const moves = namesPlace || nodes.some((node) => source.parent(node) !== null)
  const writes = [() => setKeys(source, keys), () => !moves || source.moveRows(nodes, null, gap)]
  return (moves || keys.length > 0) && asOneStep(source, writes, () => regroup(nodes))
}

/** Converts an insert position in a group to one in the source. Returns -1 when it is out of range. */
function sourceGap(source: ItemModel<unknown>, { rows, size }: Group, row: number): number {
  if (!(row >= 0 && row <= size)) return -1
  return rows[row] ?? (rows.length > 0 ? (rows.at(-1) as number) + 1 : source.rowCount(null))
}

function missingKeys<N>(nodes: readonly N[], innermost: Group): MissingKey<N>[] {
  return nodes.flatMap((node) => {
    const missing: MissingKey<N>[] = []
    for (let group = innermost; group.parent; group = group.parent) {
      const { level, key } = group
      // If several levels group by one column, the innermost group's value satisfies the outer ones too.
      const isSet = missing.some(([, inner]) => inner.level.column === level.column)
      if (!isSet && level.keyOf(level.read(node)) !== key) missing.push([node, group])
    }
    return missing
  })
}

function setKeys<N>(source: ItemModel<N>, keys: readonly MissingKey<N>[]): WriteResult {
  return inTurn(
    keys.map(
      ([node, { level, value }]) =>
        () =>
          source.setData(node, level.column, value),
    ),
  )
}

const REFUSED = Symbol('refused')

/**
 * Runs writes as one undo step, and reverts them all if one is refused. A source may announce new values only when its
 * batch ends, so `after` regroups the rows at once, for a caller that looks for them inside that batch.
 */
function asOneStep(source: ItemModel<unknown>, writes: (() => WriteResult)[], after: () => void): WriteResult {
  try {
    return batched(source, () => {
      const result = inTurn(writes)
      if (!result) throw REFUSED
      after()
      return result
    })
  } catch (error) {
    if (error === REFUSED) return false
    throw error
  }
}

import { ARRANGE, FETCH_ROW, History, type RowCopy, type Step } from 'rowan-grid/model'
import { columnIds, copyRowsToMove, isWhollyLoaded, loadWholly, messageOf } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { type Gap, sourceRow } from '../writing/move-rows.ts'
import { nameRows } from './drop-target.ts'
import { type Direction, MoveSide } from './move-side.ts'

const MOST_LOADED = 10_000

function markLeaving(grid: Grid, nodes: readonly GridNode[], isLeaving: boolean): void {
  const leaving = new Set(grid.state.leaving)
  for (const node of nodes) leaving[isLeaving ? 'add' : 'delete'](node)
  grid.set({ leaving: leaving.size > 0 ? leaving : undefined })
}

/** Whether the row would arrive empty, because it is copied as cells and the target has none of their columns. */
function wouldBeBlank({ source }: Grid, { id, item, cells }: RowCopy): boolean {
  return id === undefined && item === undefined && !columnIds(source).some((column) => Object.hasOwn(cells, column))
}

/** Undoes or redoes one side's step of a move. As in the move itself, rows leave only once the other side has saved them. */
function travel(side: MoveSide, other: MoveSide, step: Step, type: Direction, name: string): boolean {
  const { grid } = side
  if (!other.isShown) {
    grid.notify(grid.labels.notMoved(name, grid.labels.otherViewGone), 'error')
    // The step is dropped, or it would block the undoing of every earlier one.
    grid.source.history?.clear((action) => step.actions.includes(action))
    return false
  }
  if (side.adds(step, type)) return side.add((isAccepted) => isAccepted && other.remove(), step)
  if (other.isAdding) return false
  const isVoid = step.actions.every((action) => action.isPossible?.() === false)
  if (other.hasRows || isVoid) return side.remove(step)
  return other.add((isAccepted) => isAccepted && (side.remove(step) || side.remove()))
}

function pair(side: MoveSide, other: MoveSide, name: string): void {
  side.onStep = (step) => History.guardStep(step, (type) => travel(side, other, step, type, name))
  // The side that refused shows its own reason, but people are looking at the list where the rows arrived.
  side.onRemovalRefused = () => other.grid.notify(other.grid.labels.notRemoved(name), 'error')
}

/**
 * Inserts the rows in the target, and removes them from their source once the target's save is accepted. Whatever is
 * refused on the way, the rows stay in at least one of the two.
 */
export async function moveBetweenModels(from: Grid, nodes: readonly GridNode[], to: Grid, gap: Gap): Promise<void> {
  const { source, labels } = from
  const name = nameRows(from, nodes)
  const refuse = (reason: string): void => to.notify(labels.notMoved(name, reason), 'error')
  // A model that filters by itself hides children that would be removed without being copied.
  if (from.props.model[ARRANGE] && from.ask('isFiltered') && nodes.some((node) => source.hasChildren(node)))
    return refuse(labels.movingFilteredRows)
  const place = { parent: gap.parent, row: sourceRow(to, gap) }
  const holding = new AbortController()
  let release: (() => void) | undefined
  markLeaving(from, nodes, true)
  try {
    // A server's rows stay loaded until they can be removed.
    for (const node of nodes) source[FETCH_ROW]?.(source.id(node), holding.signal)?.catch(() => {})
    if (!isWhollyLoaded(source, nodes)) release = await loadWholly(source, nodes, MOST_LOADED)
    const present = nodes.filter((node) => source.row(node) >= 0)
    const [first] = present
    if (first === undefined) return
    const cargo = { copies: copyRowsToMove(source, present), name }
    if (cargo.copies.some((copy) => wouldBeBlank(to, copy))) return refuse(labels.noSharedColumns)
    const origin = new MoveSide(from, cargo, { parent: source.parent(first), row: source.row(first) }, present)
    const target = new MoveSide(to, cargo, place)
    pair(origin, target, name)
    pair(target, origin, name)
    if (await new Promise<boolean>((resolve) => target.add(resolve))) origin.remove()
  } catch (error) {
    refuse(messageOf(error))
  } finally {
    release?.()
    holding.abort()
    markLeaving(from, nodes, false)
  }
}

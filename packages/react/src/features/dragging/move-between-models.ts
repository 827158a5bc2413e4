import { ARRANGE, History, type RowCopy, type Step } from 'rowan-grid/model'
import { clashingId, copyRowsToMove, isWhollyLoaded, loadWholly, messageOf, removeNodes } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { same } from '../../ui/same.ts'
import { focusRows, type Gap, sourceRow } from '../writing/move-rows.ts'
import { type Gesture, runGesture } from '../writing/run-gesture.ts'
import { nameRows } from './drop-target.ts'
import { LinkedSteps } from './linked-steps.ts'
import { isMounted } from './views.ts'

const MOST_LOADED = 10_000

/** Runs a gesture that is to be saved even if its grid has been unmounted since the drop. */
function write(grid: Grid, gesture: Gesture): boolean {
  const disconnect = isMounted(grid) ? undefined : grid.writing.connect()
  try {
    return runGesture(grid, gesture)
  } finally {
    disconnect?.()
  }
}

/** Inserts at a place among the source's rows, or as near to it as still exists. */
function inserting(grid: Grid, { parent, row }: Gap, copies: readonly RowCopy[]): Gesture {
  const { source } = grid
  const into = parent === null || grid.exists(parent) ? parent : grid.rows.root
  return { write: () => source.insertCopies(into, Math.min(row, source.rowCount(into)), copies), into }
}

function markLeaving(grid: Grid, nodes: readonly GridNode[], isLeaving: boolean): void {
  const leaving = new Set(grid.state.leaving)
  for (const node of nodes) leaving[isLeaving ? 'add' : 'delete'](node)
  grid.set({ leaving: leaving.size > 0 ? leaving : undefined })
}

function isUnchanged(before: readonly RowCopy[], now: readonly RowCopy[]): boolean {
  const lists = [[before, now] as const]
  for (const [old, current] of lists) {
    if (old.length !== current.length) return false
    for (const [row, copy] of old.entries()) {
      const other = current[row] as RowCopy
      // A refetch makes new objects, dates among them, of the same content.
      const isEqual = (key: string): boolean =>
        same(copy.cells[key], other.cells[key]) || String(copy.cells[key]) === String(other.cells[key])
      if (!Object.keys(copy.cells).every(isEqual)) return false
      lists.push([copy.children, other.children])
    }
  }
  return true
}

/**
 * Inserts the rows in the target, and removes them from their source once the target's save is accepted. Whatever is
 * refused on the way, the rows stay in at least one of the two.
 */
export async function moveBetweenModels(from: Grid, nodes: readonly GridNode[], to: Grid, gap: Gap): Promise<void> {
  const { source, labels } = from
  const name = nameRows(from, nodes)
  const refuse = (reason: string): void => to.notify(labels.notMoved(name, reason), 'error')
  // A model that filters by itself does not say what it hides.
  if (from.props.model[ARRANGE] && from.ask('isFiltered') && nodes.some((node) => source.hasChildren(node)))
    return refuse(labels.movingFilteredRows)
  const place = { parent: gap.parent, row: sourceRow(to, gap) }
  let release: (() => void) | undefined
  markLeaving(from, nodes, true)
  try {
    if (!isWhollyLoaded(source, nodes)) release = await loadWholly(source, nodes, MOST_LOADED)
    const present = nodes.filter((node) => source.row(node) >= 0)
    const copies = copyRowsToMove(source, present)
    const clash = clashingId(to.source, copies)
    if (clash !== undefined) return refuse(labels.idInUse(String(clash)))
    if (copies.length === 0) return
    const insertion = await insertAndSave(to, place, copies, name)
    if (insertion.isAccepted) leave(from, present, copies, name, { grid: to, place, step: insertion.step })
  } catch (error) {
    refuse(messageOf(error))
  } finally {
    release?.()
    markLeaving(from, nodes, false)
  }
}

/** Settles once the insert is saved or refused. One that was undone meanwhile counts as refused. */
function insertAndSave(
  grid: Grid,
  place: Gap,
  copies: readonly RowCopy[],
  name: string,
): Promise<{ isAccepted: boolean; step?: Step }> {
  const { history } = grid.source
  grid.expansion.convertDepthToIds()
  grid.loader.begin(place.parent)
  return new Promise((resolve) => {
    write(grid, {
      ...inserting(grid, place, copies),
      placeFocus(inserted) {
        focusRows(grid, inserted)
        grid.focus.take()
      },
      refused(reason) {
        grid.notify(grid.labels.notMoved(name, reason), 'error')
        resolve({ isAccepted: false })
      },
      saved: (isAccepted) => resolve({ isAccepted }),
      done() {
        grid.notify(grid.labels.dropped(name), 'spoken')
        const step = grid.writing.lastStep
        if (!history) return
        if (!step) return void resolve({ isAccepted: true })
        let isUndone = false
        const stop = history.subscribe((event) => {
          if ((event.type === 'undo' || event.type === 'redo') && event.step === step) isUndone = event.type === 'undo'
        })
        History.whenSaved(history, step, (isAccepted) => {
          stop()
          resolve({ isAccepted: isAccepted && !isUndone, step })
        })
      },
    })
  })
}

/** Removes the rows that another model has accepted, and makes undo in either grid take back both halves. */
function leave(
  from: Grid,
  moved: readonly GridNode[],
  copies: readonly RowCopy[],
  name: string,
  target: { grid: Grid; place: Gap; step: Step | undefined },
): void {
  const { source } = from
  const nodes = moved.filter((node) => from.exists(node))
  const [first] = nodes
  const { history } = target.grid.source
  if (first === undefined) return
  const before = copies.filter((_, at) => from.exists(moved[at] as GridNode))
  if (!isUnchanged(before, source.copyRows(nodes)))
    return void from.notify(from.labels.changedWhileMoving(name), 'error')
  const place = { parent: source.parent(first), row: source.row(first) }
  const restoreIn = (grid: Grid, gap: Gap) => (): void => {
    if (clashingId(grid.source, copies) === undefined) write(grid, inserting(grid, gap, copies))
  }
  write(from, {
    write: () => removeNodes(source, nodes),
    edits: [{ type: 'remove', ids: nodes.map((node) => source.id(node)) }],
    size: nodes.length,
    placeFocus() {
      from.selection.selectRows([], null)
      from.focus.expectRemoval()
    },
    done() {
      new LinkedSteps(
        { history: source.history, step: from.writing.lastStep, restore: restoreIn(from, place) },
        { history, step: target.step, restore: restoreIn(target.grid, target.place) },
      ).follow()
    },
  })
}

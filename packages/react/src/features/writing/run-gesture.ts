import type { Edit, WriteResult } from 'rowan-grid/model'
import { ARRANGE, type ItemModel } from 'rowan-grid/model'
import { asView, batched, messageOf } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import { hiddenValuesNotice } from './hidden-values.ts'

export interface Gesture {
  write(): WriteResult
  /** Places the focus and the selection, given the inserted nodes. It is skipped if the focus has moved meanwhile. */
  placeFocus?(inserted: GridNode[]): void
  /** Runs once the write is made. */
  done?(inserted: GridNode[]): void
  /** For a model without a history: runs once `onEdit` has accepted or refused the write. */
  saved?(isAccepted: boolean): void
  /** Called with the reason for a refusal. By default the reason shows as a notice. */
  refused?(reason: string): void
  /** The edits to pass to `onEdit`, if the model has no history to supply them. */
  edits?: Edit[]
  /** The row that is to get children, where that may hide its values. */
  into?: GridNode | null
  /** The number of writes, where there may be many. */
  size?: number
}

/** Past this many writes, it is faster to sort and filter once at the end than after each write. */
const MOST_FOLLOWED = 100

/** Runs a gesture as one undo step and one `onEdit` call. Returns false if the model refused it at once. */
export function runGesture(
  grid: Grid,
  { write, placeFocus, done, saved, refused, edits, into = null, size = 1 }: Gesture,
): boolean {
  const { writing: gestures, source } = grid
  const before = gestures.place()
  const inserted: GridNode[] = []
  const hidden = hiddenValuesNotice(grid, into)
  const refuse = refused ?? ((reason: string): void => grid.notify(reason, 'error'))
  const focused = before.focus?.row && !before.focus.kind ? grid.resolve(before.focus.row) : undefined
  const parent = focused === undefined ? undefined : source.parent(focused)
  const ungrouped = ungroupedModel(grid)
  const stop = ungrouped.subscribe(
    asView((change) => {
      // Only the first rows count: any later ones are their children.
      if (change.type !== 'insert' || inserted.length > 0) return
      for (let row = change.row; row < change.row + change.count; row++)
        inserted.push(ungrouped.child(change.parent, row) as GridNode)
    }),
  )
  const settle = (made: boolean): boolean => {
    stop()
    if (!made) refuse(grid.labels.refused)
    if (!made || grid.source !== source) return made
    if (grid.state.focus === before.focus) placeFocus?.(inserted)
    done?.(inserted)
    if (hidden) grid.notify(hidden, 'info')
    // The sort may have taken the current row elsewhere.
    const hasStayed = before.focus && grid.state.focus === before.focus
    // An edit of a grouped column may have moved it to another group.
    if (
      !placeFocus &&
      hasStayed &&
      focused !== undefined &&
      grid.model.row(focused) >= 0 &&
      source.parent(focused) !== parent
    ) {
      grid.expansion.openTo(focused)
      grid.viewport.show(() => grid.rows.indexOf(focused))
    } else if (!placeFocus && hasStayed && !grid.ask('isEditing') && grid.ask('isSorted')) grid.focus.show()
    if (gestures.lastStep) gestures.places.set(gestures.lastStep, { before, after: gestures.place() })
    if (!source.history) gestures.save(edits ?? insertionOf(ungrouped, inserted), undefined, saved)
    return true
  }
  const fail = (error: unknown): false => {
    stop()
    refuse(messageOf(error))
    return false
  }
  gestures.lastStep = undefined
  // A notice with Retry is the only way to recover those edits, so it stays until it is used or dismissed.
  if (grid.state.notice?.tone === 'error' && !grid.state.notice.retry) grid.set({ notice: undefined })
  const resume = size > MOST_FOLLOWED ? grid.ask('pause') : undefined
  let result: WriteResult
  try {
    result = gestures.writing(() => batched(source, write))
  } catch (error) {
    return fail(error)
  } finally {
    resume?.()
  }
  if (typeof result === 'boolean') return settle(result)
  const slow = edits ?? []
  gestures.slow.add(slow)
  grid.invalidate()
  void result.then(settle, fail).finally(() => gestures.slow.delete(slow) && grid.invalidate())
  return true
}

/** The model whose changes name the rows themselves, rather than the groups that the grid has put them in. */
function ungroupedModel({ props, source }: Grid): ItemModel<GridNode> {
  return props.model[ARRANGE] ? source : props.model
}

function insertionOf(source: ItemModel<GridNode>, nodes: readonly GridNode[]): Edit[] {
  const [first] = nodes
  if (first === undefined) return []
  const parent = source.parent(first)
  return [
    {
      type: 'insert',
      parentId: parent === null ? null : source.id(parent),
      row: source.row(first),
      items: [...nodes],
    },
  ]
}

import { counted } from '#model'

/** What the grid says during a drag. */
export interface DraggingLabels {
  /** Stands for several dragged rows, in `dragStarted` and `dropped`. */
  rowCount(count: number): string
  dragStarted(rows: string): string
  /** Speaks the place of a keyboard drag. `parent` is the text of that row. */
  dropAt(position: number, parent: string | undefined): string
  dropRefused: string
  dropped(rows: string): string
  dragCancelled: string
  /** Follows `dragStarted` where the `dragGroup` has other views. */
  dragToOtherView: string
  /** Speaks a place in the view that Tab has reached. `view` is its accessible name. */
  dropInView(view: string, place: string): string
  /** Says why rows were not moved to another model. */
  notMoved(rows: string, reason: string): string
  idInUse(id: string): string
  movingFilteredRows: string
  noSharedColumns: string
  /** Says why a move between models cannot be undone or redone. */
  otherViewGone: string
  /** Rows were edited while another model saved them, so they are now in both. */
  changedWhileMoving(rows: string): string
  /** The model that rows came from has refused to remove them, so they are now in both. */
  notRemoved(rows: string): string
}

export const DRAGGING_LABELS: DraggingLabels = {
  rowCount: (count) => counted(count, 'row'),
  dragStarted: (rows) => `Moving ${rows}. Arrow keys choose the place, Enter drops, Escape cancels.`,
  dropAt: (position, parent) => `Position ${position} ${parent === undefined ? 'at the top level' : `in ${parent}`}`,
  dropRefused: 'Cannot drop here',
  dropped: (rows) => `Moved ${rows}`,
  dragCancelled: 'Move cancelled',
  dragToOtherView: 'Tab goes to the next list.',
  dropInView: (view, place) => (view ? `${view}: ${place}` : place),
  notMoved: (rows, reason) => `${rows} could not be moved. ${reason}`,
  idInUse: (id) => `A row here already has the id “${id}”.`,
  movingFilteredRows: 'The filter may hide some of the rows below. Clear it first.',
  noSharedColumns: 'The two lists have no column in common.',
  otherViewGone: 'The other list is no longer shown.',
  changedWhileMoving: (rows) => `${rows} changed during the move, and so stays here too.`,
  notRemoved: (rows) => `The other list could not remove ${rows}, so there is now a copy in each.`,
}

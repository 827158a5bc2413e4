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
}

export const DRAGGING_LABELS: DraggingLabels = {
  rowCount: (count) => counted(count, 'row'),
  dragStarted: (rows) => `Moving ${rows}. Arrow keys choose the place, Enter drops, Escape cancels.`,
  dropAt: (position, parent) => `Position ${position} ${parent === undefined ? 'at the top level' : `in ${parent}`}`,
  dropRefused: 'Cannot drop here',
  dropped: (rows) => `Moved ${rows}`,
  dragCancelled: 'Move cancelled',
}

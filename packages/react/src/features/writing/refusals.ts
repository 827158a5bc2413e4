import type { Edit, Id } from 'rowan-grid/model'
import { displayText, messageOf } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { Notice } from '../../core/contract/state.ts'

const MOST_REPORTED = 4

const reported = new WeakMap<Notice, { texts: string[]; retries: (() => boolean)[] }>()

/** Says that edits were not saved, and names their row and column. With `retry`, it offers to make them again. */
export function reportRefusal(grid: Grid, edits: readonly Edit[], error: unknown, retry?: () => boolean): void {
  const { source, labels, columns } = grid
  const [first] = edits
  let reason = messageOf(error)
  if (first) {
    const rowName = (id: Id): string => {
      const node = source.find(grid.currentId(id))
      return (node !== undefined && displayText(source, node, 0)) || String(id)
    }
    const change =
      first.type === 'insert'
        ? labels.newRows(first.items.length)
        : first.type === 'set'
          ? labels.cellName(rowName(first.id), columns.layout.byId.get(first.column)?.label ?? first.column)
          : labels.rowName(rowName(first.ids[0] as Id))
    const others = edits.reduce((sum, edit) => sum + ('ids' in edit ? edit.ids.length : 1), -1)
    reason = labels.refusedChange(reason, change, others)
  }
  // Several saves may be refused in a row. Keep each message, since each names a change that may have to be made
  // again.
  const { notice } = grid.state
  const before = notice && reported.get(notice)
  const texts = [...(before?.texts ?? []), labels.saveFailed(reason)].slice(-MOST_REPORTED)
  const retries = [...(before?.retries ?? []), ...(retry ? [retry] : [])]
  const retryAll = (): void => {
    grid.set({ notice: undefined })
    grid.focus.take()
    for (const each of retries) each()
  }
  grid.set({ notice: { text: texts.join('\n'), tone: 'error', retry: retries.length > 0 ? retryAll : undefined } })
  reported.set(grid.state.notice as Notice, { texts, retries })
}

import { SortFilterModel } from 'rowan-grid/model'
import type { Cube } from 'rowan-grid/pivot'
import { type ExportOptions, exportModel } from 'rowan-grid/table'
import { download } from '#react'
import type { Surroundings } from '../shared/context.ts'
import { type Loading, loadRows } from '../source/load-rows.ts'
import type { View } from '../view/use-view.ts'

interface Options {
  format: ExportOptions['format']
  name: string
  labels: Surroundings['labels']
}

/** Saves the open rows and the columns in sight, in the order shown. Open rows that have not loaded do so first. */
export async function exportShown(
  { rows }: Cube,
  view: View,
  { format, name, labels }: Options,
  loading: Loading,
): Promise<void> {
  await loadRows(rows, [null], loading, view.isOpen)
  const sorted = new SortFilterModel(rows)
  try {
    sorted.setSort(view.sort, rows.format.locale)
    const bytes = await exportModel(sorted, {
      format,
      title: name,
      signal: loading.signal,
      expanded: view.isOpen,
      columns: ['head', ...view.columns.map((index) => rows.columnId(index + 1))],
      labels: { level: labels.exportLevel, total: labels.grid?.total },
    })
    loading.signal.throwIfAborted()
    download(`${name}.${format}`, new Blob([bytes]))
  } finally {
    sorted.dispose()
  }
}

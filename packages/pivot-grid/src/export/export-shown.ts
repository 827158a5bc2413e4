import { SortFilterModel } from 'rowan-grid/model'
import type { Cube } from 'rowan-grid/pivot'
import { exportModel } from 'rowan-grid/table'
import type { Surroundings } from '../grid/context.ts'
import type { View } from '../grid/use-view.ts'
import { saveFile } from './save-file.ts'

export const EXPORT_FORMATS = ['xlsx', 'csv', 'json', 'html'] as const
type Format = (typeof EXPORT_FORMATS)[number]

const MEDIA_TYPES: Record<Format, string> = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv',
  json: 'application/json',
  html: 'text/html',
}

interface Options {
  format: Format
  name: string
  labels: Surroundings['labels']
}

/** Saves the open rows and the columns in sight, in the order shown. */
export async function exportShown({ rows }: Cube, view: View, { format, name, labels }: Options): Promise<void> {
  const sorted = new SortFilterModel(rows)
  try {
    sorted.setSort(view.sort, rows.format.locale)
    const bytes = await exportModel(sorted, {
      format,
      title: name,
      expanded: view.isOpen,
      columns: ['head', ...view.columns.map((index) => rows.columnId(index + 1))],
      labels: { level: labels.exportLevel, total: labels.grid?.total },
    })
    saveFile(name, format, new Blob([bytes], { type: MEDIA_TYPES[format] }))
  } finally {
    sorted.dispose()
  }
}

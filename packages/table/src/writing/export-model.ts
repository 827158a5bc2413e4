import type { ItemModel } from 'rowan-grid/model'
import { RangeLoader } from '#model'
import { csvParts } from './csv.ts'
import { htmlParts } from './html.ts'
import { jsonParts } from './json.ts'
import type { ExportOptions } from './options.ts'
import { outlineOf } from './outline.ts'
import { encodeText } from './text-file.ts'

const TEXT_FORMATS = { csv: csvParts, json: jsonParts, html: htmlParts }

/** Writes any model as the bytes of a file, with its hierarchy and its nested headers. Text is never made a formula. */
export async function exportModel<N>(model: ItemModel<N>, options: ExportOptions<N>): Promise<Uint8Array<ArrayBuffer>> {
  if (typeof model?.child !== 'function') {
    throw new TypeError('exportModel takes an ItemModel, such as cube.rows or new TreeModel({ data }).')
  }
  const format = options?.format
  if (format !== 'xlsx' && !Object.hasOwn(TEXT_FORMATS, format)) {
    throw new RangeError(`format must be "csv", "xlsx", "json" or "html", not ${JSON.stringify(format)}.`)
  }
  if (options.formulas && format !== 'xlsx') {
    throw new RangeError(`The formulas option needs the format "xlsx", not "${format}".`)
  }
  // Cells are read until the last byte is written, so fetched rows must stay that long.
  const ranges = new RangeLoader(model, { signal: options.signal })
  try {
    const outline = await outlineOf(model, options, ranges)
    if (format !== 'xlsx') return await encodeText(TEXT_FORMATS[format](outline, options), options.signal)
    const { xlsxBytes } = await import('./xlsx.ts')
    return await xlsxBytes(outline, options)
  } finally {
    ranges.release()
  }
}

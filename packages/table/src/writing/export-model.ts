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
  const ranges = new RangeLoader(model, { signal: options.signal, onProgress: fetchProgress(model, options) })
  try {
    const outline = await outlineOf(model, options, ranges)
    const bytes = await (format === 'xlsx'
      ? (await import('./xlsx.ts')).xlsxBytes(outline, options)
      : encodeText(TEXT_FORMATS[format](outline, options), options.signal))
    options.onProgress?.(1)
    return bytes
  } finally {
    ranges.release()
  }
}

/** The share of an export that fetching is taken to be. */
const FETCHING = 0.9

/** A tree's size may become known only bit by bit, so the share that is reported waits rather than fall. */
function fetchProgress<N>(
  model: ItemModel<N>,
  { onProgress, expanded }: ExportOptions<N>,
): (fetched: number, known: number) => void {
  let reported = 0
  return (fetched, known) => {
    const total = Math.max(known, (!expanded && model.headerData(0, 'totalRowCount')) || 0)
    const done = (FETCHING * fetched) / total
    if (done < reported + 0.01) return
    reported = done
    onProgress?.(done)
  }
}

import type { ItemModel } from 'rowan-grid/model'
import { messageOf, RangeLoader } from '#model'
import { progressReporter } from '../reading/progress.ts'
import { type ExportColumn, exportColumns } from './columns.ts'
import type { ExportOptions } from './options.ts'

export interface OutlineRow<N> {
  node: N
  /** 0 at the top. */
  depth: number
}

/** What is to be written, in order, whatever the format. */
export interface Outline<N> {
  model: ItemModel<N>
  columns: ExportColumn[]
  rows: OutlineRow<N>[]
  /** The greatest depth of a row. */
  depth: number
}

const MOST_CELLS = 50_000_000
const MOST_EMPTY_PAGES = 100
const ROWS_PER_REPORT = 5_000

export async function outlineOf<N>(
  model: ItemModel<N>,
  options: Omit<ExportOptions<N>, 'format'>,
  ranges: RangeLoader<N> = new RangeLoader(model),
): Promise<Outline<N>> {
  const { expanded, signal } = options
  const progress = progressReporter({ signal })
  await progress(0)
  const load = async (parent: N | null): Promise<void> => {
    const checkSize = (): void =>
      ranges.checkCount(Math.max(model.rowCount(parent), (!expanded && model.headerData(0, 'totalRowCount')) || 0))
    await fetchAllPages(model, parent, signal, checkSize)
    try {
      await ranges.loadSubtree(parent, expanded)
    } catch (cause) {
      signal?.throwIfAborted()
      throw cannotExport(model, parent, messageOf(cause), cause)
    }
  }
  await load(null)
  const outline: Outline<N> = { model, columns: exportColumns(model, options), rows: [], depth: 0 }
  const stack = [{ parent: null as N | null, row: 0 }]
  for (let level = stack.at(-1); level; level = stack.at(-1)) {
    if (level.row >= model.rowCount(level.parent)) {
      stack.pop()
      continue
    }
    const node = model.child(level.parent, level.row++)
    if (node === undefined) throw cannotExport(model, level.parent, `row ${level.row - 1} is not loaded. Try again.`)
    const count = outline.rows.push({ node, depth: stack.length - 1 })
    outline.depth = Math.max(outline.depth, stack.length - 1)
    if (count * outline.columns.length > MOST_CELLS) {
      throw new Error('An export holds at most 50,000,000 cells. Filter the rows, or leave out columns.')
    }
    if (count % ROWS_PER_REPORT === 0) await progress(0)
    const isLazy = model.canFetchMore(node)
    if (!(isLazy || model.rowCount(node) > 0) || (expanded && !expanded(node))) continue
    if (isLazy || ranges.keptRows(node) < model.rowCount(node)) await load(node)
    if (model.rowCount(node) > 0) stack.push({ parent: node, row: 0 })
  }
  return outline
}

export function isBranch<N>({ rows }: Outline<N>, row: number): boolean {
  return (rows[row + 1]?.depth ?? 0) > (rows[row] as OutlineRow<N>).depth
}

async function fetchAllPages<N>(
  model: ItemModel<N>,
  parent: N | null,
  signal: AbortSignal | undefined,
  checkSize: () => void,
): Promise<void> {
  for (let emptyPages = 0; model.canFetchMore(parent); ) {
    const before = model.rowCount(parent)
    await model.fetchMore(parent, signal)
    signal?.throwIfAborted()
    checkSize()
    emptyPages = model.rowCount(parent) > before ? 0 : emptyPages + 1
    const state = model.loadState(parent)
    if (state instanceof Error || emptyPages > MOST_EMPTY_PAGES) {
      const why = state instanceof Error ? state.message : 'the model keeps offering more, but gives none.'
      throw cannotExport(model, parent, why, state)
    }
  }
}

function cannotExport<N>(model: ItemModel<N>, parent: N | null, why: string, cause?: unknown): Error {
  const what = parent === null ? 'the top rows' : `the rows under "${model.data(parent, 0, 'display')}"`
  return new Error(`Cannot export ${what}: ${why}`, { cause })
}

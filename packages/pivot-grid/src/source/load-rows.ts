import type { GuideItem, GuideItemModel } from 'rowan-grid/pivot'
import { descendants } from '#model'

const AT_ONCE = 4
const MOST_ROWS = 1_000_000

export interface Loading {
  signal: AbortSignal
  /** Gets the share of the branches known so far that have loaded. */
  onProgress(done: number): void
}

type Enter = (row: GuideItem) => boolean

/** The branches at or under these that have yet to load, going only into those that `enter` lets it. */
export function unloadedRows(
  guide: GuideItemModel,
  tops: readonly (GuideItem | null)[],
  enter: Enter = () => true,
): GuideItem[] {
  const levels = guide.cube?.spec.rows.length ?? 0
  // The last level has no children, so there is no need to make its items.
  const holdsBranches = (row: GuideItem): boolean => row.getPath().length < levels - 1 && enter(row)
  const rows = tops.flatMap((top) => [
    ...(top ? [top] : []),
    ...(!top || holdsBranches(top) ? descendants(guide, top, holdsBranches) : []),
  ])
  return [...new Set(rows)].filter((row) => guide.canFetchMore(row) && enter(row))
}

export async function loadRow(row: GuideItem, signal: AbortSignal): Promise<void> {
  const guide = row.model
  // A load that somebody else began, and then gave up, leaves the row as it was.
  while (guide.canFetchMore(row)) {
    await guide.fetchMore(row, signal)
    signal.throwIfAborted()
    const state = guide.loadState(row)
    if (state instanceof Error) throw new Error(`${row.getFullDesc().join(' › ')}: ${state.message}`, { cause: state })
  }
}

/** Loads all that `unloadedRows` finds, and what then turns up below. It rejects rather than leave any out. */
export async function loadRows(
  guide: GuideItemModel,
  tops: readonly (GuideItem | null)[],
  { signal, onProgress }: Loading,
  enter?: Enter,
): Promise<void> {
  const queue = unloadedRows(guide, tops, enter)
  const running = new Set<Promise<void>>()
  let done = 0
  async function load(row: GuideItem): Promise<void> {
    await loadRow(row, signal)
    if (guide.len() > MOST_ROWS)
      throw new RangeError('That takes more than 1,000,000 rows. Close some, or add a filter.')
    for (const below of unloadedRows(guide, [row], enter)) queue.push(below)
    onProgress(++done / queue.length)
  }
  for (let next = 0; next < queue.length || running.size > 0; ) {
    while (next < queue.length && running.size < AT_ONCE) {
      const work = load(queue[next++] as GuideItem).then(() => void running.delete(work))
      running.add(work)
    }
    await Promise.race(running)
  }
}

import { useEffect, useMemo, useState } from 'react'
import { COLUMN_VALUES } from 'rowan-grid/model'
import { columnValues, containing, messageOf, type PlainValue } from '#model'
import type { Grid } from '../../core/contract/grid.ts'
import type { ValueLine } from '../../ui/filter/value-list.tsx'
import type { ColumnFormat } from './column-format.ts'

const PAGE = 1000
/** The tree of dates needs all the days, so up to this many are fetched without waiting for a scroll. */
const MOST_DAYS = 50_000
const TYPING_MS = 150
const NONE: readonly ValueLine[] = []
const TRUTHS = [true, false, null]

/** The part of the list that has loaded. */
interface Fetched {
  /** The search that the model was given. */
  search: string
  lines: readonly ValueLine[]
  more: boolean
  error?: string
}

export interface Values {
  /** The values that match the search. */
  matches: readonly ValueLine[]
  /** Every value in the rows that pass the other filters, if all of those values are known. */
  all: readonly ValueLine[] | undefined
  more: boolean
  status: 'waiting' | 'done' | 'failed'
  progress: number
  error: string | undefined
  loadMore(): void
  retry(): void
}

export function hasValues({ arranging, model }: Grid, { type }: ColumnFormat): boolean {
  return Boolean(arranging.model || model[COLUMN_VALUES]) || type === 'boolean'
}

function toLine(format: ColumnFormat, value: PlainValue): ValueLine {
  return { value, text: value === null ? '' : format.text(value) }
}

interface ValuesQuery {
  grid: Grid
  column: string
  format: ColumnFormat
  signal: AbortSignal
}

async function ownValues(
  { grid, column, format, signal }: ValuesQuery,
  onProgress: (done: number) => void,
): Promise<Fetched> {
  const { source, props, arranging, columnFilters } = grid
  const lines = await columnValues(source, column, {
    columnFilters: columnFilters.applied,
    filter: arranging.model?.filter,
    keepDescendants: grid.ask('activeSearch')?.keepDescendants,
    locale: props.locale,
    signal,
    // Progress is rounded to twelve steps, since each step renders the panel again.
    onProgress: (done) => onProgress(Math.ceil(done * 12) / 12),
  })
  if (format.type === 'boolean') for (const line of lines) line.text = toLine(format, line.value).text
  return { search: '', lines, more: false }
}

/** Fetches the next page of values from the model, and appends it to `before`. */
async function modelValues({ grid, column, format, signal }: ValuesQuery, before: Fetched): Promise<Fetched> {
  const { search, lines } = before
  const request = { start: lines.length, count: PAGE, ...(search && { search }), signal }
  const page = grid.model[COLUMN_VALUES]
    ? await grid.model[COLUMN_VALUES](column, request)
    : { values: TRUTHS.map((value) => ({ value, text: undefined })), total: undefined }
  if (!Array.isArray(page?.values))
    throw new TypeError('[COLUMN_VALUES] must resolve to { values: [{ value, count }] }.')
  const added = page.values.map((line): ValueLine => ({ ...line, text: line.text ?? toLine(format, line.value).text }))
  const more =
    page.total === undefined ? added.length >= PAGE : added.length > 0 && lines.length + added.length < page.total
  return { search, lines: lines.concat(added), more }
}

function matching(lines: readonly ValueLine[], search: string, blank: string): readonly ValueLine[] {
  if (!search) return lines
  const contains = containing(search)
  return lines.filter(({ value, text }) =>
    value === null ? contains(blank) : contains(text) || (value !== text && contains(String(value))),
  )
}

/**
 * Loads a column's values once they are first `wanted`. The grid lists those of its own rows. A model that arranges
 * itself gives them a page at a time, and is asked to search only if they do not fit in one page.
 */
export function useValues(
  { grid, column, format }: Omit<ValuesQuery, 'signal'>,
  { wanted, search, blank }: { wanted: boolean; search: string; blank: string },
): Values {
  const [fetched, setFetched] = useState<Fetched>()
  const [wantedCount, setWantedCount] = useState(1)
  const [progress, setProgress] = useState(0)
  const isDate = format.type === 'date'
  const needsDays = isDate && (fetched?.lines.length ?? 0) < MOST_DAYS
  const isWhole = fetched?.search === '' && !fetched.more && !fetched.error
  const asked = isWhole || isDate || !fetched ? '' : search
  const isCurrent = fetched?.search === asked
  const isShort = isCurrent && fetched.more && !fetched.error && (needsDays || fetched.lines.length < wantedCount)
  const isFetching = wanted && (!isCurrent || isShort)

  useEffect(() => {
    if (!isFetching) return
    const controller = new AbortController()
    const query = { grid, column, format, signal: controller.signal }
    const before = fetched?.search === asked ? fetched : { search: asked, lines: NONE, more: true }
    const settle = (result: Fetched): void => {
      if (controller.signal.aborted) return
      setFetched(result)
      setWantedCount(1)
    }
    const start = (): unknown =>
      (grid.arranging.model ? ownValues(query, setProgress) : modelValues(query, before)).then(settle, (error) =>
        settle({ ...before, error: messageOf(error) }),
      )
    // The delay lets the panel paint first, and skips a request that is cancelled straight away.
    const timer = setTimeout(start, fetched && before !== fetched ? TYPING_MS : 0)
    return () => {
      clearTimeout(timer)
      controller.abort()
    }
  }, [grid, column, format, isFetching, asked, fetched])

  const lines = fetched?.lines ?? NONE
  const ownSearch = isWhole || isDate ? search : ''
  const matches = useMemo(() => matching(lines, ownSearch, blank), [lines, ownSearch, blank])
  const isWaiting = !isCurrent || (isShort && (needsDays || lines.length === 0))
  return {
    matches: isWaiting && isDate ? NONE : matches,
    all: isWhole ? lines : undefined,
    more: fetched?.more ?? false,
    status: isWaiting ? 'waiting' : fetched?.error ? 'failed' : 'done',
    progress,
    error: isCurrent ? fetched.error : undefined,
    loadMore: () => isCurrent && fetched.more && !isDate && setWantedCount(lines.length + 1),
    retry() {
      setFetched(fetched && { ...fetched, error: undefined })
      setWantedCount(lines.length + 1)
    },
  }
}

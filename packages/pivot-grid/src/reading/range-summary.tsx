import { type ReactElement, useMemo } from 'react'
import { useSurroundings } from '../shared/context.ts'
import type { Selection } from '../shared/shown.ts'
import { summarize } from './summary.ts'

export function Figure({ label, value }: { label: string; value: string | undefined }): ReactElement | null {
  return value === undefined ? null : (
    <span>
      {label} <bdi>{value}</bdi>{' '}
    </span>
  )
}

export function RangeSummary({ selection, revision }: { selection: Selection; revision: number }): ReactElement {
  const { labels, locale } = useSurroundings()
  // biome-ignore lint/correctness/useExhaustiveDependencies: the revision stands for the cells and their format
  const summary = useMemo(() => summarize(selection), [selection, revision])
  if (!summary || (summary.count < 2 && !summary.skipped))
    return <span className="rowan-pivot-hint">{labels.hint}</span>
  return (
    <span className="rowan-pivot-figures" role="status">
      {summary.skipped && <span>{`${labels.withoutSubtotals} `}</span>}
      <Figure label={labels.aggregates.sum} value={summary.sum} />
      <Figure label={labels.aggregates.avg} value={summary.average} />
      <Figure label={labels.aggregates.count} value={summary.count.toLocaleString(locale)} />
    </span>
  )
}

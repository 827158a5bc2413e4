/** A summary of a row's values. A value strictly outside the fences is an outlier. */
export interface Statistics {
  /** The mean. */
  avg: number
  /** The sample deviation. */
  std: number
  /** The least value. */
  min: number
  /** The greatest value. */
  max: number
  /** The middle value, or the mean of the middle two. */
  median: number
  /** The lower fence: the median, less 1.5 times the distance between the quartiles. */
  out_low: number
  /** The upper fence. */
  out_hig: number
}

function middle(sorted: Float64Array): number {
  return ((sorted[(sorted.length - 1) >> 1] as number) + (sorted[sorted.length >> 1] as number)) / 2
}

export function statisticsOf(values: readonly number[]): Statistics | null {
  const count = values.length
  if (count < 2) return null
  const sorted = Float64Array.from(values).sort()
  const avg = sorted.reduce((sum, value) => sum + value, 0) / count
  const squares = sorted.reduce((sum, value) => sum + (value - avg) ** 2, 0)
  const median = middle(sorted)
  const half = count >> 1
  const reach = 1.5 * (middle(sorted.subarray(count - half)) - middle(sorted.subarray(0, half)))
  return {
    avg,
    std: Math.sqrt(squares / (count - 1)),
    min: sorted[0] as number,
    max: sorted[count - 1] as number,
    median,
    out_low: median - reach,
    out_hig: median + reach,
  }
}

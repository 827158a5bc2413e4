import type { FormatOptions } from 'rowan-grid/pivot'

export const CHART_KINDS = ['bar', 'grouped', 'stacked', 'line', 'points', 'pie', 'box'] as const
/** `bar` lies flat; `grouped` and `stacked` stand upright. */
export type ChartKind = (typeof CHART_KINDS)[number]

export const MOST_DECIMALS = 20

/** How a pivot is shown, apart from its layout, as JSON to store. */
export interface PivotDisplay {
  /** The version of this format. Settings that this release cannot read fall back to their defaults. */
  version: 1
  /** A `TreeFormat`'s settings: separators, decimals, red negatives, and with `stats: true` yellow outliers. */
  format?: Omit<FormatOptions, 'locale'>
  /** Shades each cell by how it compares with those of its measure at the same row and column level. */
  shading?: 'heat' | 'bars'
  /** `'bar'`, `'grouped'`, `'stacked'`, `'line'`, `'points'`, `'pie'` or `'box'`. It is absent while the chart is closed. */
  chart?: ChartKind
  /** Whether the field panel shows. By default it does where there is room beside the grid. */
  panel?: boolean
}

const isText = (value: unknown): boolean => typeof value === 'string'
const isSwitch = (value: unknown): boolean => typeof value === 'boolean'

const FORMAT_RULES: Record<string, (value: unknown) => boolean> = {
  stats: isSwitch,
  yellowOutliers: isSwitch,
  redNegatives: isSwitch,
  thousandSeparator: isText,
  decimalMarker: isText,
  decimalPlaces: (count) => Number.isInteger(count) && Number(count) >= 0 && Number(count) <= MOST_DECIMALS,
}

/** The sound parts of a stored display. It holds only preferences, so the rest falls back to the defaults. */
export function readDisplay(stored: PivotDisplay | undefined): PivotDisplay {
  if (stored?.version !== 1) return { version: 1 }
  const { format, shading, chart, panel } = stored
  const settings = Object.entries(format ?? {}).filter(
    ([name, value]) => Object.hasOwn(FORMAT_RULES, name) && FORMAT_RULES[name]?.(value),
  )
  return {
    version: 1,
    ...(settings.length > 0 && { format: Object.fromEntries(settings) }),
    ...((shading === 'heat' || shading === 'bars') && { shading }),
    ...(chart && CHART_KINDS.includes(chart) && { chart }),
    ...(isSwitch(panel) && { panel }),
  }
}

import type { Role } from 'rowan-grid/model'
import { isoText } from '#model'
import type { GuideSpec, ValueSpec } from '../spec/spec.ts'
import { guideTitle, valueTitle } from '../spec/titles.ts'
import type { GuideItem } from './guide-item.ts'
import { type Amount, type NumberStyle, PAYLOAD } from './payload.ts'
import { formatCode, showsNegative, type TreeFormat } from './tree-format.ts'

/** The texts that a guide makes up. */
export interface GuideLabels {
  /** The label of the top item. */
  total: string
  /** The label of the `null` key. */
  blank: string
  /** The label of the item that gathers what a top N leaves out. */
  others: string
  /** Names a level that has no `title`. */
  guideTitle(guide: GuideSpec): string
  /** Names a measure that has no `title`. */
  valueTitle(value: ValueSpec): string
  /** Names a member of a grouped date or of bins, given the usual text, such as `Q1` or `0 to <10`. */
  groupTitle(text: string, guide: GuideSpec): string
  /** The tool tip of an outlier, given the row's fences. */
  outlier(low: string, high: string): string
  /** The tool tip of a changed cell, given its original value. */
  changed(original: string): string
}

export const LABELS: GuideLabels = {
  total: 'Grand Total',
  blank: '(blank)',
  others: 'Others',
  guideTitle,
  valueTitle,
  groupTitle: (text) => text,
  outlier: (low, high) => `Outlier: this row's usual range is ${low} to ${high}.`,
  changed: (original) => `Changed from ${original}.`,
}

// See-through, so that the text keeps its contrast on a light page and a dark one.
const NEGATIVE = 'var(--rowan-negative, rgb(255 69 56 / 0.17))'
const OUTLIER = 'var(--rowan-outlier, rgb(255 196 0 / 0.28))'
const CHANGED = 'linear-gradient(225deg, var(--rowan-changed, #3b82f6) 5px, transparent 5px)'

export function amountText(value: Amount, format: TreeFormat, style: NumberStyle): string {
  if (value === null) return ''
  return style.date ? isoText(value).replace('T', ' ') : format.text(value, style)
}

export function styleRole(format: TreeFormat, style: NumberStyle, role: Role): unknown {
  if (role === 'type') return style.date ? 'date' : 'number'
  return role === 'formatCode' && !style.date ? formatCode(format, style) : undefined
}

function outlierTip(item: GuideItem, index: number, value: Amount, labels: GuideLabels): string | undefined {
  const { format } = item.model
  if (value === null || !format.stats || !format.yellowOutliers) return undefined
  const series = item[PAYLOAD].series(index)
  const statistics = series < 0 ? null : item.getStatistics(series)
  if (!statistics || (value >= statistics.out_low && value <= statistics.out_hig)) return undefined
  const style = item[PAYLOAD].style(index)
  return labels.outlier(amountText(statistics.out_low, format, style), amountText(statistics.out_hig, format, style))
}

/** One role of a payload entry that shows `value`. */
export function cellRole(item: GuideItem, index: number, value: Amount, role: Role, labels: GuideLabels): unknown {
  const { format } = item.model
  const payload = item[PAYLOAD]
  const style = payload.style(index)
  switch (role) {
    case 'display':
      return amountText(value, format, style)
    case 'edit':
      return style.date && value !== null ? isoText(value) : value
    case 'sort':
      return value
    case 'background': {
      const negative = value !== null && format.redNegatives && !style.date && showsNegative(value, format, style)
      const color = outlierTip(item, index, value, labels) ? OUTLIER : negative ? NEGATIVE : undefined
      if (!item.isChanged(index)) return color
      return color ? `${CHANGED}, ${color}` : CHANGED
    }
    case 'toolTip': {
      const original = payload.replaced(index)
      const was = original && (amountText(original.value, format, style) || labels.blank)
      const tips = [outlierTip(item, index, value, labels), was && labels.changed(was)]
      return tips.filter(Boolean).join(' ') || undefined
    }
    default:
      return styleRole(format, style, role)
  }
}

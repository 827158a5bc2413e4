import type { GuideSpec } from 'rowan-grid/pivot'
import type { PivotLabels } from '../shared/labels.ts'
import type { Entry } from '../spec/edits.ts'

export function entryTitle(entry: Entry, labels: PivotLabels): string {
  const { title } = entry as GuideSpec
  return title ?? ('aggregate' in entry ? labels.valueTitle(entry) : labels.guideTitle(entry))
}

/** The settings of a level that its title does not tell. */
export function guideDetail({ bins, categories, top }: GuideSpec, labels: PivotLabels, locale: string): string {
  const details = [
    bins && labels.binned(bins.size.toLocaleString(locale, { maximumFractionDigits: 20 })),
    categories && labels.categoryCount(categories.length),
    top && (top.bottom ? labels.bottom : labels.top)(top.count),
  ]
  return details.filter(Boolean).join(', ')
}

import type { MenuItem } from 'rowan-grid'
import type { GuideSpec, PivotSource, SourceField } from 'rowan-grid/pivot'
import { DATE_PARTS } from '#pivot'
import type { Surroundings } from '../shared/context.ts'
import type { Layout } from '../state/use-layout.ts'
import { CategoryEditor } from './category-editor.tsx'
import { entryTitle } from './entry-text.ts'
import { binsDialog, topDialog } from './prompts.tsx'

interface GuideMenu {
  guide: GuideSpec
  layout: Layout
  source: PivotSource
  update(changes: Partial<GuideSpec>): void
  /** Adds a filter on the guide's field. */
  filter(): void
  surroundings: Surroundings
}

const UNGROUPED: Partial<GuideSpec> = {
  by: undefined,
  fiscalStart: undefined,
  bins: undefined,
  categories: undefined,
  otherwise: undefined,
  labelField: undefined,
}

function groupItems({ guide, layout, source, update, surroundings }: GuideMenu): MenuItem[] {
  const { labels, locale, open } = surroundings
  const field = layout.fields.find(({ name }) => name === guide.field) as SourceField
  const group = (changes: Partial<GuideSpec>): void => update({ ...UNGROUPED, ...changes })
  const monthName = new Intl.DateTimeFormat(locale, { month: 'long', timeZone: 'UTC' })
  const fiscalStarts = Array.from({ length: 12 }, (_, month) => ({
    label: `${labels.fiscalStart}: ${monthName.format(Date.UTC(2001, month))}`,
    checked: guide.by === 'fiscalYear' && (guide.fiscalStart ?? 1) === month + 1,
    run: () => group({ by: 'fiscalYear', fiscalStart: month + 1 }),
  }))
  const dateParts = DATE_PARTS.map((by) =>
    by === 'fiscalYear'
      ? { label: labels.dateParts[by], checked: guide.by === by, items: fiscalStarts }
      : { label: labels.dateParts[by], checked: guide.by === by, run: () => group({ by }) },
  )
  const bins = {
    label: labels.opening(labels.bins),
    checked: guide.bins !== undefined,
    run: () => open(binsDialog(guide, field, labels, group)),
  }
  const isPlain = !guide.by && !guide.bins && !guide.categories
  const labelFields = layout.fields
    .filter((other) => other.type === 'text' && other !== field)
    .map(({ name }) => ({
      label: name,
      checked: guide.labelField === name,
      run: () => group({ labelField: guide.labelField === name ? undefined : name }),
    }))
  return [
    {
      label: labels.groupBy,
      items: [
        { label: labels.ungrouped, checked: isPlain, run: () => group({}) },
        ...(field.type === 'date' ? dateParts : field.type === 'number' ? [bins] : []),
        {
          label: labels.opening(labels.categories),
          checked: guide.categories !== undefined,
          run: () => open(<CategoryEditor guide={guide} field={field} source={source} onApply={group} />),
        },
      ],
    },
    ...(isPlain && labelFields.length > 0 ? [{ label: labels.labelField, items: labelFields }] : []),
  ]
}

/** What can be set on a level of the rows or columns. */
export function guideItems(menu: GuideMenu): MenuItem[] {
  const { guide, layout, update, filter } = menu
  const { labels, open } = menu.surroundings
  const { sort = { by: 'label' }, top } = guide
  const { values } = layout.spec
  const measures = (values.length > 0 ? values : [{ aggregate: 'count' } as const]).map((value) =>
    entryTitle(value, labels),
  )
  const byLabel = [false, true].map((descending) => ({
    label: descending ? labels.descending : labels.ascending,
    checked: sort.by === 'label' && Boolean(sort.descending) === descending,
    run: () => update({ sort: descending ? { by: 'label', descending } : undefined }),
  }))
  const byValue = measures.flatMap((title, measure) =>
    [true, false].map((descending) => ({
      label: (descending ? labels.greatestFirst : labels.leastFirst)(title),
      checked: sort.by === 'value' && (sort.measure ?? 0) === measure && Boolean(sort.descending) === descending,
      run: () => update({ sort: { by: 'value', measure, descending } }),
    })),
  )
  return [
    ...groupItems(menu),
    { label: labels.sort, items: [...byLabel, 'separator', ...byValue] },
    { label: labels.opening(labels.topN), run: () => open(topDialog(guide, measures, labels, update)) },
    ...(top ? [{ label: labels.showAll, run: () => update({ top: undefined }) }] : []),
    { label: labels.opening(labels.filterOf(guide.field)), run: filter },
  ]
}

import type { HeaderCell, Heading, ShownColumn } from '../contract/columns.ts'

/** The header for these columns: a cell for each, under those of the nested headings that span it. */
export function headerCells(
  columns: readonly ShownColumn[],
  headings: readonly (Heading | undefined)[],
  total: string,
): HeaderCell[] {
  const cells: HeaderCell[] = []
  const spans = new Map<Heading, HeaderCell>()
  const spanned = new Set<Heading>()
  for (const { number } of columns)
    for (let above = headings[number]?.above; above && !spanned.has(above); above = above.above) spanned.add(above)
  for (const column of columns) {
    const { place } = column
    const heading = headings[column.number]
    const spanning = heading !== undefined && spanned.has(heading)
    const chain: Heading[] = []
    for (let above = spanning ? heading : heading?.above; above; above = above.above) chain.push(above)
    for (const [level, above] of chain.reverse().entries()) {
      let span = spans.get(above)
      if (!span) {
        span = {
          key: `span ${above.column}`,
          label: above.label,
          heading: above.open === undefined ? undefined : above,
          first: place,
          last: place,
          level,
        }
        spans.set(above, span)
        cells.push(span)
      }
      span.last = place
    }
    cells.push({
      key: `column ${column.id}`,
      label: spanning ? total : (heading?.label ?? column.label),
      column,
      heading: !spanning && heading?.open !== undefined ? heading : undefined,
      first: place,
      last: place,
      level: chain.length,
    })
  }
  return cells
}

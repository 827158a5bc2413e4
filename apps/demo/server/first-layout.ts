import type { PivotSource, PivotSpec } from 'rowan-grid/pivot'

const FEW = 50
const TRIED_FIELDS = 4
const IDENTIFIER = /(id|key|number|code|year)$/i
const AMOUNT = /amount|revenue|price|total|sales|cost|value/i

/** A layout to start an unknown table with: short lists down the side, years across, and the sum of an amount. */
export async function firstLayout(source: PivotSource): Promise<PivotSpec> {
  const fields = await source.fields()
  const names = (wanted: string): string[] => fields.filter(({ type }) => type === wanted).map(({ name }) => name)
  const rows: string[] = []
  for (const name of names('text').slice(0, TRIED_FIELDS)) {
    if (rows.length < 2 && (await source.members(name, { limit: FEW + 1 })).length <= FEW) rows.push(name)
  }
  const numbers = names('number').filter((name) => !IDENTIFIER.test(name))
  const amount = numbers.find((name) => AMOUNT.test(name)) ?? numbers[0]
  const [date] = names('date')
  return {
    rows,
    columns: date === undefined ? [] : [{ field: date, by: 'year' }],
    values: amount === undefined ? [] : [{ field: amount, aggregate: 'sum' }],
  }
}

import type { GuideSpec, PivotSpec, SourceField, ValueSpec } from 'rowan-grid/pivot'
import { binSize, fieldOf } from './edits.ts'

const CODE = /(^|[^a-z])(id|key|code|zip|no|nr|number|year|quarter|month|week|day|lat|latitude|lon|lng|longitude)$/
const AMOUNT = /amount|total|sales|revenue|cost|profit|spend|value|quantity|count\b/
const LEVEL = /rate|price|ratio|percent|temp|speed|score|rating|\bage\b|average|mean|%/
const MOST_COLUMNS = 12
const MOST_ROWS = 60

const wordsOf = ({ name }: SourceField): string =>
  name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase()

export function isYear(field: SourceField): boolean {
  return field.type === 'number' && /year|\bfy\b|jahr|année|año/.test(wordsOf(field)) && !(Number(field.min) < 1000)
}

/** Whether a number names something, rather than measures it. */
export function isCode(field: SourceField): boolean {
  return isYear(field) || CODE.test(wordsOf(field))
}

function firstValue(fields: readonly SourceField[]): ValueSpec {
  const numbers = fields.filter((field) => field.type === 'number' && !isCode(field))
  const additive = numbers.filter((field) => !LEVEL.test(wordsOf(field)))
  const field = additive.find((number) => AMOUNT.test(wordsOf(number))) ?? additive.at(-1) ?? numbers[0]
  if (!field) return { aggregate: 'count' }
  return { field: field.name, aggregate: additive.includes(field) ? 'sum' : 'avg' }
}

function timeGuide(fields: readonly SourceField[]): GuideSpec | undefined {
  const date = fields.find(({ type }) => type === 'date')
  if (!date) {
    const year = fields.find(isYear)
    return year && { field: year.name }
  }
  const inOneYear = date.min !== undefined && String(date.min).slice(0, 4) === String(date.max).slice(0, 4)
  return { field: date.name, by: inOneYear ? 'month' : 'year' }
}

/** A screenful of categories down the side, time across the top, and the likeliest amount in the cells. */
export function firstLayout(fields: readonly SourceField[]): PivotSpec {
  const size = ({ memberCount = MOST_ROWS }: SourceField): number => memberCount
  const groups = fields.filter((field) => (field.type === 'text' || field.type === 'boolean') && size(field) > 0)
  const varied = groups.filter((field) => size(field) > 1)
  const row =
    varied.find((field) => size(field) > 3 && size(field) <= MOST_ROWS) ??
    varied.toSorted((a, b) => size(a) - size(b))[0] ??
    groups[0]
  const few = varied.find((field) => field !== row && size(field) <= MOST_COLUMNS)
  const column = timeGuide(fields) ?? (few && { field: few.name })
  const guides: GuideSpec[] = [row && { field: row.name }, column].filter((guide) => guide !== undefined)
  const value = firstValue(fields)
  const number = fields.find((field) => field.max !== undefined && !isCode(field) && field.name !== fieldOf(value))
  if (guides.length === 0 && number) guides.push({ field: number.name, bins: { size: binSize(number) } })
  return { rows: guides.slice(0, 1), columns: guides.slice(1), values: [value] }
}

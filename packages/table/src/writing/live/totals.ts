import { CellError } from '#model'
import { isSameValue, type Sheet, type SheetRow, type SheetValue } from './sheet.ts'

/** Excel's limits. */
const MOST_ARGUMENTS = 255
const LONGEST_FORMULA = 8192

/** The function for a list of children, where one gives the total, and the number by which `SUBTOTAL` knows it. */
const AGGREGATES = {
  sum: { name: 'SUM', code: 9 },
  min: { name: 'MIN', code: 5 },
  max: { name: 'MAX', code: 4 },
  avg: { name: undefined, code: 1 },
  count: { name: undefined, code: 3 },
}

export type Aggregate = keyof typeof AGGREGATES

export interface LiveCell {
  formula: string
  value: SheetValue
}

/** What a spreadsheet makes of some cells. */
class Summary {
  filled = 0
  numbers = 0
  sum = 0
  /** The sum of the sizes, against which an error of rounding is judged. */
  size = 0
  min = Number.POSITIVE_INFINITY
  max = Number.NEGATIVE_INFINITY
  error: CellError | undefined

  add(value: SheetValue): void {
    if (value !== null) this.filled++
    if (value instanceof CellError) this.error ??= value
    if (typeof value === 'number')
      this.merge({ filled: 0, numbers: 1, sum: value, size: Math.abs(value), min: value, max: value, error: undefined })
  }

  merge(other: Omit<Summary, 'add' | 'merge' | 'gives' | 'isEmpty'>): void {
    this.filled += other.filled
    this.numbers += other.numbers
    this.sum += other.sum
    this.size += other.size
    this.min = Math.min(this.min, other.min)
    this.max = Math.max(this.max, other.max)
    this.error ??= other.error
  }

  get isEmpty(): boolean {
    return this.numbers === 0 && !this.error
  }

  gives(aggregate: Aggregate, shown: SheetValue): boolean {
    if (aggregate === 'count') return shown === this.filled
    if (this.error) return isSameValue(this.error, shown)
    if (this.isEmpty || typeof shown !== 'number') return this.isEmpty && shown === null
    if (aggregate === 'min' || aggregate === 'max') return shown === this[aggregate]
    return Math.abs(shown * (aggregate === 'avg' ? this.numbers : 1) - this.sum) <= this.size * 1e-12
  }
}

function call(name: string, inputs: readonly string[]): string {
  if (inputs.length <= MOST_ARGUMENTS) return `${name}(${inputs.join(',')})`
  const parts = Array.from({ length: Math.ceil(inputs.length / MOST_ARGUMENTS) }, (_, part) =>
    call(name, inputs.slice(part * MOST_ARGUMENTS, (part + 1) * MOST_ARGUMENTS)),
  )
  return call(name, parts)
}

export function isAggregate(given: unknown): given is Aggregate {
  return typeof given === 'string' && Object.hasOwn(AGGREGATES, given)
}

/**
 * The totals of one column that the sheet's own rows give, by their row. `ownOf` is a branch's own value, where that counts.
 *
 * `SUBTOTAL` passes over the other subtotals in its range, so one range counts just the leaves, however many there are.
 * Above a branch that is no subtotal, the children are listed instead.
 */
export function liveTotals<N>(
  sheet: Sheet<N>,
  place: number,
  aggregate: Aggregate,
  ownOf: (row: SheetRow<N>) => SheetValue,
): Map<SheetRow<N>, LiveCell> {
  const { name, code } = AGGREGATES[aggregate]
  const values = sheet.values[place] as SheetValue[]
  const totals = new Map<SheetRow<N>, LiveCell>()
  /** The leaves of each branch that is a subtotal. */
  const subtotals = new Map<SheetRow<N>, Summary>()
  for (const row of [...(sheet.hasTotal ? [sheet.total] : []), ...sheet.rows].reverse()) {
    if (row.below.length === 0) continue
    const own = ownOf(row)
    const shown = values[row.index] ?? null
    const isSubtotal = own === null && row.below.every((child) => child.below.length === 0 || subtotals.has(child))
    const summary = new Summary()
    summary.add(own)
    for (const child of row.below) {
      const leaves = subtotals.get(child)
      if (leaves) summary.merge(leaves)
      else summary.add(values[child.index] ?? null)
    }
    if (!(isSubtotal || name) || own instanceof CellError || !summary.gives(aggregate, shown)) continue
    const range = sheet.address(place, row.first, row.last)
    const inputs = isSubtotal ? [] : sheet.ranges(row.below, place).map(({ address }) => address)
    if (typeof own === 'number') inputs.push(String(own).toUpperCase())
    let formula = isSubtotal ? `SUBTOTAL(${code},${range})` : call(name as string, inputs)
    const staysBlank = shown === null && aggregate !== 'sum'
    if (staysBlank) formula = `IF(${isSubtotal ? `SUBTOTAL(2,${range})` : `COUNT(${range})`}=0,"",${formula})`
    if (formula.length >= LONGEST_FORMULA) continue
    const value = shown ?? (staysBlank ? '' : 0)
    values[row.index] = value
    totals.set(row, { formula, value })
    if (isSubtotal) subtotals.set(row, summary)
  }
  return totals
}

export const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun'] as const

/** A number, or a formula in its stored form. */
type Amount = number | string | null
export type AmountField = `${'plan' | 'actual'}${(typeof MONTHS)[number]}`

export interface Line extends Partial<Record<AmountField, Amount>> {
  id: string
  name: string
  children?: Line[]
}

type Amounts = readonly Amount[] | ((field: AmountField) => Amount)

function line(id: string, name: string, plan: Amounts, actual: Amounts): Line {
  const amounts = (kind: 'plan' | 'actual', given: Amounts): [AmountField, Amount][] =>
    MONTHS.map((month, at) => [
      `${kind}${month}`,
      typeof given === 'function' ? given(`${kind}${month}`) : (given[at] ?? null),
    ])
  return { id, name, ...Object.fromEntries([...amounts('plan', plan), ...amounts('actual', actual)]) }
}

const monthly = (amount: number): Amounts => MONTHS.map(() => amount)
const payrollTax =
  (salaries: string): Amounts =>
  (field) =>
    `=ROUND([${field}]@"${salaries}" * 0.2, 0)`

// biome-ignore format: a table reads best with a row on each line
export const lines: Line[] = [
  { id: 'engineering', name: 'Engineering', children: [
    line('eng-salaries', 'Engineers’ salaries', [42000, 42000, 42000, 48000, 48000, 48000], [42000, 42000, 42000, 42000, 47500, 47500]),
    line('eng-tax', 'Engineers’ payroll tax', [8400, 8400, 8400, 9600, 9600, 9600], payrollTax('eng-salaries')),
    { id: 'infrastructure', name: 'Infrastructure', children: [
      line('hosting', 'Hosting', [6000, 6200, 6400, 6600, 6800, 7000], [5840, 6310, 6920, 7480, 7650, 8120]),
      line('licences', 'Software licences', monthly(1800), [1740, 1740, 1740, 1910, 1910, 1910]),
    ] },
  ] },
  { id: 'sales', name: 'Sales', children: [
    line('sales-salaries', 'Sales salaries', monthly(24000), monthly(24000)),
    line('sales-tax', 'Sales payroll tax', monthly(4800), payrollTax('sales-salaries')),
    line('travel', 'Travel', [2500, 2500, 4000, 2500, 2500, 4000], [1980, 2870, 5260, 2310, 3140, 4480]),
  ] },
  { id: 'marketing', name: 'Marketing', children: [
    line('advertising', 'Advertising', [8000, 8000, 10000, 10000, 12000, 12000], [7420, 8150, 9630, 9880, 10940, 11200]),
    line('events', 'Events', [1000, 1000, 15000, 1000, 1000, 6000], [640, 820, 16750, 910, 450, 5230]),
    line('content', 'Content', monthly(3000), [2400, 3100, 2750, 2900, 3050, 2600]),
  ] },
  { id: 'operations', name: 'Operations', children: [
    line('rent', 'Rent', monthly(7500), monthly(7500)),
    line('equipment', 'Equipment', [4000, 1000, 1000, 4000, 1000, 1000], [4630, 720, 1180, 5210, 860, 1340]),
    line('contingency', 'Contingency', monthly(800), [0, 0, 1250, 0, 480, 0]),
  ] },
]

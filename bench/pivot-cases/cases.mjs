import { random } from '../numbers.mjs'

/** Facts with `amount` and a text field for each key of `members`, which says how many values it takes. */
export function makeFacts(count, members) {
  const next = random(1)
  const [region, product, month, channel] = Object.entries(members).map(([field, size]) => {
    const labels = Array.from({ length: size }, (_, index) => `${field}_${index}`)
    return () => labels[Math.floor(next() * size)]
  })
  return Array.from({ length: count }, () => ({
    region: region(),
    product: product(),
    month: month(),
    channel: channel(),
    amount: next() * 1000,
  }))
}

/** Each case may also have `size(n)`, to run on another number of facts than was asked for. */
export const pivotCases = {
  pivot: {
    title: 'Pivot, 1,000 × 120 cells with all subtotals',
    members: { region: 20, product: 50, month: 12, channel: 10 },
  },
  sparse: {
    title: 'Sparse pivot, 100,000 × 1,000 members with all subtotals',
    members: { region: 100, product: 1000, month: 100, channel: 10 },
  },
}

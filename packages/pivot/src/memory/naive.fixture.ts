// A pivot as its definition reads: filter the facts for each cell, and aggregate what is left.

type Fact = Record<string, unknown>

const blank = (value: unknown) => value === null || value === undefined || value === ''
const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0)

export const keyOf = (fact: Fact, field: string) => (blank(fact[field]) ? null : (fact[field] as string | number))

export function factsAt(facts: Fact[], fields: string[], path: readonly unknown[]) {
  return facts.filter((fact) => path.every((key, depth) => keyOf(fact, fields[depth] as string) === key))
}

export function naiveAggregate(facts: Fact[], aggregate: string, field: string, weight = ''): number | null {
  if (facts.length === 0) return null
  const values = facts.map((fact) => fact[field]).filter((value) => !blank(value)) as number[]
  if (aggregate === 'count') return values.length
  if (aggregate === 'distinct') return new Set(values).size
  if (values.length === 0) return null
  const sorted = values.toSorted((a, b) => a - b)
  const mean = total(values) / values.length
  switch (aggregate) {
    case 'sum':
      return total(values)
    case 'avg':
      return mean
    case 'min':
      return sorted[0] as number
    case 'max':
      return sorted.at(-1) as number
    case 'median':
      return total([sorted[Math.floor((sorted.length - 1) / 2)], sorted[Math.floor(sorted.length / 2)]] as number[]) / 2
    case 'stdev':
      return values.length < 2 ? null : Math.sqrt(total(values.map((v) => (v - mean) ** 2)) / (values.length - 1))
    default: {
      const both = facts.filter((fact) => !blank(fact[field]) && !blank(fact[weight])) as Record<string, number>[]
      const weights = total(both.map((fact) => fact[weight] as number))
      return weights === 0 ? null : total(both.map((f) => (f[field] as number) * (f[weight] as number))) / weights
    }
  }
}

import type { Bins } from '../contract/group-by.ts'

// The small tolerance keeps 0.3 in the bin that starts at 0.3, although 0.3 / 0.1 is a little under 3.
export function binIndex(value: number, { size, start }: Required<Bins>): number {
  return Math.floor((value - start) / size + 1e-9)
}

export function binKey(index: number, { size, start }: Required<Bins>): number {
  const offset = Number((index * size).toPrecision(15))
  return Number((start + offset).toPrecision(15)) + 0
}

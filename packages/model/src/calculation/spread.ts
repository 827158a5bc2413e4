import type { ItemModel } from '../contract/item-model.ts'
import type { Entry } from '../contract/scan.ts'
import { batched } from '../contract/writes.ts'
import { numberOf, plainDigits } from '../values/numbers.ts'
import { Tally } from '../values/tally.ts'
import { countedChildren, type SheetView } from './sheet.ts'

type Rows = Pick<SheetView, 'below' | 'child' | 'counted' | 'hasMore' | 'isBranch'>

/** The leaves' new values, or why the total is refused. */
export type SpreadPlan = { leaves: Entry[]; values: number[]; problem?: undefined } | { problem: string }

const REFUSED = {}

function sum(values: readonly number[]): number {
  const tally = new Tally()
  for (const value of values) tally.addNumber(value)
  return tally.total as number
}

/** Drops the noise that arithmetic on doubles leaves in the last digits of numbers as large as `scale`. */
function tidy(value: number, scale: number): number {
  const decimals = 14 - Math.floor(Math.log10(Math.abs(scale) || 1))
  return decimals < 0 ? value : Number(value.toFixed(Math.min(100, decimals))) + 0
}

/**
 * Shares out `amount` in proportion to `weights`, or equally if they add up to zero. With a `step`, the shares are
 * multiples of it, by largest remainder. What is left over goes to the largest share, so that they add up exactly.
 */
function shares(amount: number, weights: readonly number[], step: number | undefined): number[] {
  const size = sum(weights.map(Math.abs))
  const total = tidy(sum(weights), size)
  let parts = weights.map((weight) => (total === 0 ? amount / weights.length : (amount * weight) / total))
  const scale = Math.max(Math.abs(amount), sum(parts.map(Math.abs)))
  if (step) {
    const exact = parts.map((part) => tidy(part / step, scale / step))
    const units = exact.map(Math.floor)
    const remainder = (at: number): number => (exact[at] as number) - (units[at] as number)
    const spare = Math.floor(tidy(amount / step, scale / step)) - sum(units)
    const order = units.map((_, at) => at).sort((a, b) => remainder(b) - remainder(a))
    for (const at of order.slice(0, Math.max(0, spare))) (units[at] as number)++
    const decimals = plainDigits(step).split('.')[1]?.length ?? 0
    parts = units.map((count) => Number((count * step).toFixed(Math.min(100, decimals))) + 0)
  } else parts = parts.map((part) => tidy(part, scale))
  const largest = parts.reduce((best, part, at) => (Math.abs(part) > Math.abs(parts[best] as number) ? at : best), 0)
  const rest = tidy(amount - sum(parts), scale)
  if (rest !== 0) parts[largest] = tidy((parts[largest] as number) + rest, scale)
  return parts
}

/** Works out how the leaves below `branch` (all rows for `null`) would have to change for their sum to be `input`. */
export function planSpread(
  model: ItemModel<Entry>,
  rows: Rows,
  branch: Entry,
  column: number,
  input: unknown,
): SpreadPlan {
  const target = Number(numberOf(input))
  if (!Number.isFinite(target)) return { problem: 'Enter a number to spread over the rows below.' }
  const leaves: Entry[] = []
  const weights: number[] = []
  const fixed: number[] = []
  const stack = [branch]
  while (stack.length > 0) {
    const node = stack.pop()
    if (rows.hasMore(node)) return { problem: 'Some rows below are not loaded yet. Open them first.' }
    if (node === branch || rows.isBranch(node)) {
      for (const child of countedChildren(rows, node).reverse()) stack.push(child)
      continue
    }
    const value = Number(numberOf(model.data(node, column, 'edit'))) || 0
    const hasFormula = model.data(node, column, 'formula') !== undefined
    if (hasFormula && model.data(node, column, 'error')) return { problem: 'A formula below has an error.' }
    if (hasFormula || !model.flags(node, column).editable) fixed.push(value)
    else {
      leaves.push(node)
      weights.push(value)
    }
  }
  if (leaves.length === 0) return { problem: 'No row below can take a share of this.' }
  const all = shares(target - sum(fixed), weights, model.headerData(column, 'input')?.step)
  const changes = (_: unknown, at: number): boolean => all[at] !== weights[at]
  const plan = { leaves: leaves.filter(changes), values: all.filter(changes) }
  for (const [at, leaf] of plan.leaves.entries()) {
    const problem = model.validate(leaf, column, plan.values[at])
    if (problem !== undefined) return { problem: `${model.data(leaf, 0, 'display')}: ${problem}` }
  }
  return plan
}

/** Makes the writes as one step. If any is refused, none is made. */
export function applySpread(model: ItemModel<Entry>, column: number, plan: SpreadPlan): boolean {
  if (plan.problem !== undefined) return false
  try {
    batched(model, () => {
      for (const [at, leaf] of plan.leaves.entries()) if (!model.setData(leaf, column, plan.values[at])) throw REFUSED
    })
    return true
  } catch (error) {
    if (error === REFUSED) return false
    throw error
  }
}

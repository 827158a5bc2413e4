import type { CubeState } from './cube-state.ts'

/** Whether the totals of this measure would stay as they are when its cells change, as those of an average do. */
export function hasFixedTotals({ cells, axes, spec }: CubeState, measure: number): boolean {
  const hasTotals = (side: 'row' | 'column'): boolean =>
    axes[side].levelCount > (spec.totals?.[`${side}s`] === false ? 1 : 0)
  return !cells.isAdditive(measure) && (hasTotals('row') || hasTotals('column'))
}

export function fixedTotalsReason({ measures }: CubeState, measure: number): string {
  return `The totals of "${measures[measure]?.title}" come from the facts, and cannot follow a change to some of its cells.`
}

import type { CheckedSpec, GuideSpec, ValueSpec } from 'rowan-grid/pivot'
import { computationOf, measureIds, measuresOf } from '#pivot'
import { sameJson } from '../shared/use-stable.ts'
import type { Parts, WhatIf } from './state.ts'

/** The same for two layouts that have the same cells, however they order and show them. */
function cellsOf(spec: CheckedSpec): string {
  const computations = measuresOf(spec).map(computationOf)
  const level = ({ sort, title, labelField, top, ...rest }: GuideSpec): unknown => [
    rest,
    top && [top.count, !top.bottom, computations[top.measure ?? 0]],
  ]
  const filters = spec.filters.filter((filter) => Object.keys(filter).length > 1)
  return JSON.stringify([spec.rows.map(level), spec.columns.map(level), filters, [...new Set(computations)].sort()])
}

/** Where a measure is now: moved, edited in place, or stood in for by one that computes the same. -1 if it has gone. */
function indexAfter(index: number, before: readonly ValueSpec[], after: readonly ValueSpec[]): number {
  const value = before[index] as ValueSpec
  const inPlace =
    before.length === after.length && before.every((other, at) => at === index || sameJson(other, after[at]))
  const computesSame = (other: ValueSpec): boolean => computationOf(other) === computationOf(value)
  const twin = after.findIndex(computesSame)
  // A what-if must stay with its numbers while any measure has them.
  if (inPlace && (twin < 0 || computesSame(after[index] as ValueSpec))) return index
  const moved = after.findIndex((other) => sameJson(other, value))
  return moved >= 0 ? moved : twin
}

function pathOf(id: string): unknown[] | undefined {
  try {
    const path: unknown = JSON.parse(id)
    return Array.isArray(path) ? path : undefined
  } catch {
    return undefined
  }
}

/** With several measures a column's id ends in its measure's, which changes with the aggregate and the show-as. */
function columnRenamer(previous: CheckedSpec, next: CheckedSpec): (id: string) => string {
  const [before, after] = [measuresOf(previous), measuresOf(next)]
  const [oldIds, newIds] = [measureIds(before), measureIds(after)]
  return (id) => {
    const path = pathOf(id)
    if (!path) return id
    const index = before.length === 1 ? 0 : oldIds.indexOf(Object(path.at(-1)).measure)
    const measure = index < 0 ? undefined : newIds[indexAfter(index, before, after)]
    if (measure === undefined || (before.length === 1 && Object(path.at(-1)).measure)) return id
    const members = before.length === 1 ? path : path.slice(0, -1)
    return JSON.stringify(after.length === 1 ? members : [...members, { measure }])
  }
}

/** Whether a level was given another order. When the values change, a sort only follows its measure. */
function hasNewOrder(previous: CheckedSpec, next: CheckedSpec): boolean {
  const sorts = ({ rows }: CheckedSpec): unknown[] => rows.flatMap(({ sort }) => sort ?? [])
  return sameJson(previous.values, next.values) && !sameJson(sorts(previous), sorts(next))
}

/** What a new layout does to the rest of the state. */
export function followSpec({ sort, view, whatIfs }: Parts, previous: CheckedSpec, next: CheckedSpec): Parts {
  const rename = columnRenamer(previous, next)
  const renameKeys = <T>(record: Record<string, T>): Record<string, T> =>
    Object.fromEntries(Object.entries(record).map(([id, value]) => [rename(id), value]))
  const renameStep = (step: WhatIf): WhatIf =>
    'cells' in step
      ? { cells: step.cells.map((cell) => ({ ...cell, column: rename(cell.column) })) }
      : { ...step, ...(step.columns && { columns: step.columns.map(rename) }) }
  return {
    // A sorted header would hide the order that was just asked for.
    sort: sort && (hasNewOrder(previous, next) ? [] : sort.map((key) => ({ ...key, column: rename(key.column) }))),
    view: view && {
      ...view,
      ...(view.widths && { widths: renameKeys(view.widths) }),
      ...(view.pinned && { pinned: renameKeys(view.pinned) }),
      ...(view.order && { order: view.order.map(rename) }),
      ...(view.hidden && { hidden: view.hidden.map(rename) }),
    },
    whatIfs: whatIfs && (cellsOf(previous) === cellsOf(next) ? whatIfs.map(renameStep) : []),
  }
}

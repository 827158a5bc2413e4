import { suggest } from '#database'
import type { GuideItem } from '../guide/guide-item.ts'
import type { GuideItemModel } from '../guide/guide-model.ts'
import { pathOf } from '../query/plan.ts'
import type { PivotResult } from '../query/query.ts'
import { rowOfCell } from '../query/sparse.ts'
import { isMeasureKey, memberPath, type Path } from '../spec/keys.ts'
import type { CheckedSpec } from '../spec/spec.ts'
import { CubeGuide } from './cube-guide.ts'
import { type CubeOptions, CubeState, type LoadBranch, type Measure } from './cube-state.ts'

declare module '../guide/owners.ts' {
  interface OwningCube extends Cube {}
}

/** The values of one measure in every cell that has facts, subtotals and totals included, in no particular order. */
export interface CubeValues {
  /** A copy, which is yours to change. A blank is `NaN`. */
  values: Float64Array
  /** The row keys of the cell at this index of `values`; `[]` for the total. */
  rowPath(index: number): Path
  /** Its column keys. */
  columnPath(index: number): Path
}

/** The cube of a result. With `load`, row levels below the result's `rowDepth` load as they are opened. */
export let cubeOf: (result: PivotResult, options?: CubeOptions, load?: LoadBranch) => Cube

/** A computed pivot: every cell at every level, seen through a guide for each axis. */
export class Cube {
  /** The spec that it was made from, checked. */
  readonly spec: CheckedSpec
  /** The row guide. Its `columnTree` is the column guide, so a `TreeGrid` on it shows the pivot. */
  readonly rows: GuideItemModel
  /** The column guide. Several measures form its last level. */
  readonly columns: GuideItemModel
  /** The spec's values; a count of the facts if it has none. */
  readonly measures: readonly Measure[]
  readonly #state: CubeState

  private constructor(result: PivotResult, options: CubeOptions, load: LoadBranch | undefined) {
    const state = new CubeState(result, options)
    const format = { ...options.format, locale: options.locale ?? options.format?.locale }
    this.#state = state
    this.spec = result.spec
    this.measures = state.measures
    this.rows = new CubeGuide({ cube: this, state, side: 'row', format, load })
    this.columns = new CubeGuide({ cube: this, state, side: 'column', format })
    this.rows.orthogonal = this.columns
    this.columns.orthogonal = this.rows
  }

  static {
    cubeOf = (result, options = {}, load = undefined) => new Cube(result, options, load)
  }

  /**
   * What the facts give at two paths of keys, where `[]` is the total; `null` without facts. Show-as and edits do not
   * touch it. The measure goes by index or title, and is the first by default.
   */
  value(rowPath: Path, columnPath: Path = [], measure?: number | string): number | null {
    const last = columnPath.at(-1)
    const index = this.#measureIndex(measure ?? (isMeasureKey(last) ? last.measure : 0))
    const row = this.#state.axes.row.find(rowPath)
    const column = this.#state.axes.column.find(memberPath(columnPath))
    return row === undefined || column === undefined
      ? null
      : this.#state.cells.original({ row, column, measure: index })
  }

  /** What `value` gives for every cell that has facts, in one typed array. */
  allValues(measure: number | string = 0): CubeValues {
    const { cells } = this.#state
    const { aggregation } = cells
    const { rows, columns, cellColumns } = aggregation
    const checked = (index: number): number => {
      if (Number.isInteger(index) && index >= 0 && index < cellColumns.length) return index
      throw new RangeError(`There is no value ${index}: this cube has ${cellColumns.length}, counted from 0.`)
    }
    return {
      values: cells.valuesOf(this.#measureIndex(measure)).slice(),
      rowPath: (index) => pathOf(rows, rowOfCell(aggregation, checked(index))),
      columnPath: (index) => pathOf(columns, cellColumns[checked(index)] as number),
    }
  }

  /** The number of cells that differ from what the facts give. */
  changedCount(): number {
    return this.#state.cells.changedCount()
  }

  /** Takes back every write to either guide. */
  restore(): void {
    this.#state.cells.clear()
    this.#state.restores++
    this.#state.announceAll()
  }

  /**
   * With row subtotals off, a branch shows no values. Say which branches a view has open, and the closed ones show
   * theirs. Call it again when that changes.
   */
  followOpenRows(isOpen: (item: GuideItem) => boolean): void {
    ;(this.rows as CubeGuide).followOpenBranches(isOpen)
  }

  #measureIndex(measure: number | string): number {
    const { measures } = this
    if (typeof measure === 'number') {
      if (measures[measure]) return measure
      throw new RangeError(`There is no measure ${measure}: this cube has ${measures.length}, counted from 0.`)
    }
    const index = measures.findIndex(({ title }) => title === measure)
    const found = index < 0 ? measures.findIndex(({ id }) => id === measure) : index
    if (found >= 0) return found
    throw new RangeError(
      `There is no measure "${measure}". ${suggest(
        measure,
        measures.map(({ title }) => title),
      )}`,
    )
  }
}

import type { Field } from 'rowan-grid/table'
import type { Amount, NumberStyle, Written } from '../guide/payload.ts'
import { aggregatesOf, computationOf, measuresOf, measureValues } from '../query/levels.ts'
import type { Aggregation, PivotResult } from '../query/query.ts'
import { findCell } from '../query/sparse.ts'
import type { CheckedSpec, ValueSpec } from '../spec/spec.ts'

/** A cell, by its row member, its column member and its measure. */
export interface Place {
  row: number
  column: number
  measure: number
}

/** A cube's values: those that the facts give, and over them whatever has been written. */
export class Cells {
  readonly measures: readonly ValueSpec[]
  /** Changes whenever a value does. */
  revision = 0
  readonly #spec: CheckedSpec
  readonly #fields: readonly Field[]
  readonly #written = new Map<string, { place: Place; cell: Written }>()
  readonly #writtenRows = new Set<number>()
  readonly #whole: boolean[] = []
  readonly #sameMeasures: number[][]
  readonly #hasMeasures: boolean
  #aggregation!: Aggregation
  #values!: Float64Array[]

  constructor({ spec, fields, aggregation, hasMeasures = false }: PivotResult) {
    this.#spec = spec
    this.#fields = fields
    this.measures = measuresOf(spec)
    this.#hasMeasures = hasMeasures
    const computations = this.measures.map(computationOf)
    this.#sameMeasures = computations.map((own) => computations.flatMap((other, index) => (other === own ? index : [])))
    this.aggregation = aggregation
  }

  get aggregation(): Aggregation {
    return this.#aggregation
  }

  set aggregation(aggregation: Aggregation) {
    const aggregates = aggregatesOf(measuresOf(this.#spec))
    this.#aggregation = aggregation
    this.#values = this.#hasMeasures
      ? aggregation.values
      : this.measures.map((measure) => measureValues(measure, aggregates, aggregation.values))
    this.#whole.length = 0
    this.revision++
  }

  /** What the facts give for each cell of the aggregation. Blank is NaN. */
  valuesOf(measure: number): Float64Array {
    return this.#values[measure] as Float64Array
  }

  /** What the facts give. */
  original({ row, column, measure }: Place): Amount {
    const cell = findCell(this.#aggregation, row, column)
    const value = cell < 0 ? Number.NaN : (this.#values[measure]?.[cell] as number)
    return Number.isNaN(value) ? null : value
  }

  current(place: Place): Amount {
    const written = this.written(place)
    return written ? written.value : this.original(place)
  }

  written(place: Place): Written | undefined {
    return this.#written.size === 0 ? undefined : this.#written.get(nameOf(place))?.cell
  }

  write(place: Place, cell: Written): void {
    this.#written.set(nameOf(place), { place, cell })
    this.#writtenRows.add(place.row)
    this.revision++
  }

  hasWritten(row: number): boolean {
    return this.#writtenRows.has(row)
  }

  writtenPlaces(): Place[] {
    return Array.from(this.#written.values(), ({ place }) => place)
  }

  changedCount(): number {
    let count = 0
    for (const { place, cell } of this.#written.values()) if (cell.value !== this.original(place)) count++
    return count
  }

  clear(): void {
    this.#written.clear()
    this.#writtenRows.clear()
    this.revision++
  }

  /** Whether the facts give this measure only whole values. */
  isWhole(measure: number): boolean {
    this.#whole[measure] ??= (this.#values[measure] as Float64Array).every((value) => !(value % 1))
    return this.#whole[measure]
  }

  /** Whether a subtotal of this measure is the sum of its parts. */
  isAdditive(measure: number): boolean {
    const { aggregate } = this.measures[measure] as ValueSpec
    return aggregate === 'sum' || aggregate === 'count'
  }

  /** The measures that compute what this one does, itself among them. */
  sameMeasuresAs(measure: number): readonly number[] {
    return this.#sameMeasures[measure] as number[]
  }

  isDate(measure: number): boolean {
    const spec = this.measures[measure] as ValueSpec
    const isExtreme = spec.aggregate === 'min' || spec.aggregate === 'max'
    return isExtreme && this.#fields.find(({ name }) => name === spec.field)?.type === 'date'
  }

  style(measure: number): NumberStyle {
    const { showAs, format } = this.measures[measure] as ValueSpec
    if (showAs === 'rank') return { decimals: 0 }
    if (showAs?.startsWith('percent')) return { percent: true, decimals: format?.decimals }
    if (!showAs && this.isDate(measure)) return { date: true }
    return { ...format, decimals: format?.decimals ?? (this.isWhole(measure) ? 0 : undefined) }
  }
}

function nameOf({ row, column, measure }: Place): string {
  return `${row} ${column} ${measure}`
}

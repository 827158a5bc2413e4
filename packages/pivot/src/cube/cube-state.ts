import type { Change } from 'rowan-grid/model'
import { type GuideLabels, LABELS } from '../guide/cell-roles.ts'
import type { GuideItem } from '../guide/guide-item.ts'
import type { GuideItemModel } from '../guide/guide-model.ts'
import type { FormatOptions } from '../guide/tree-format.ts'
import { levelOf } from '../query/levels.ts'
import type { PivotResult } from '../query/query.ts'
import { memberPath, type Path } from '../spec/keys.ts'
import type { CheckedSpec, ValueSpec } from '../spec/spec.ts'
import { measureIds } from '../spec/titles.ts'
import { Axis } from './axis.ts'
import { Cells } from './cells.ts'
import { levelLabels } from './level-labels.ts'
import { ShownValues } from './show-as.ts'

export type Side = 'row' | 'column'

/** How a cube reads. */
export interface CubeOptions {
  /** Orders text, and writes numbers and month names. The runtime's by default. */
  locale?: string
  /** The format of both guides. */
  format?: FormatOptions
  /** Replaces the built-in texts. */
  labels?: Partial<GuideLabels>
  /** The ISO date that relative filters count from. By default today, where the code runs. */
  today?: string
}

/** Gives the result for the facts under one row, down to at least that row's children. */
export type LoadBranch = (rowPath: Path, signal?: AbortSignal) => Promise<PivotResult>

/** One of a cube's measures. */
export interface Measure {
  /** Its items have the key `{ measure: id }`. The same in any layout. */
  id: string
  /** Its spec's title, or one such as "Sum of Amount". */
  title: string
  /** The entry of the spec's `values` that it computes. */
  spec: ValueSpec
}

/** What a cube's two guides share. */
export class CubeState {
  readonly spec: CheckedSpec
  readonly cells: Cells
  readonly axes: Record<Side, Axis>
  readonly shown: ShownValues
  readonly measures: readonly Measure[]
  readonly labels: GuideLabels
  readonly guides = {} as Record<Side, GuideItemModel & { notify(change: Change<GuideItem>): void }>
  /** How often the whole cube has been restored. */
  restores = 0
  #batches = 0

  constructor(result: PivotResult, options: CubeOptions) {
    this.spec = result.spec
    this.cells = new Cells(result)
    this.labels = { ...LABELS, ...options.labels }
    const locale = options.locale ?? options.format?.locale
    this.axes = { row: this.#axis('row', result, locale), column: this.#axis('column', result, locale) }
    this.shown = new ShownValues(this.cells, this.axes, this.spec)
    const ids = measureIds(this.cells.measures)
    this.measures = this.cells.measures.map((spec, index) => ({
      id: ids[index] as string,
      title: spec.title ?? this.labels.valueTitle(spec),
      spec,
    }))
  }

  /** Tells both guides that the cells of `item` with each of `across` changed. */
  announce(item: GuideItem, across: GuideItem[]): void {
    if (this.#batches > 0) return
    // A share or a rank depends on other cells, and with several measures a branch repeats the first one.
    if (this.measures.length > 1 || this.measures[0]?.spec.showAs) {
      this.announceAll()
      return
    }
    for (const guide of Object.values(this.guides)) {
      const nodes = guide === item.model ? [item] : across
      if (nodes.length > 0) guide.notify({ type: 'data', nodes })
    }
  }

  announceAll(): void {
    if (this.#batches === 0) for (const guide of Object.values(this.guides)) guide.notify({ type: 'columns' })
  }

  /** Runs any number of writes, and then tells each guide once. */
  batch(writes: () => void): void {
    this.#batches++
    try {
      writes()
    } finally {
      this.#batches--
      this.announceAll()
    }
  }

  #axis(side: Side, { spec, fields, aggregation }: PivotResult, locale: string | undefined): Axis {
    const other = side === 'row' ? 'column' : 'row'
    const levels = spec[`${side}s`].map((guide) => {
      const isDate = fields.find(({ name }) => name === guide.field)?.type === 'date'
      const { label, rank } = levelLabels(levelOf(guide, spec), isDate, locale)
      const grouped: typeof label = (key) => this.labels.groupTitle(label(key), guide)
      return { label: guide.by || guide.bins ? grouped : label, rank, sort: guide.sort }
    })
    return new Axis(aggregation[`${side}s`], {
      levels,
      locale,
      labels: this.labels,
      scores: ({ path = [], measure = 0 }) => {
        const across = this.axes[other].find(memberPath(path))
        if (across === undefined) return undefined
        return (member) => this.cells.original({ row: across, column: across, measure, [side]: member })
      },
    })
  }
}

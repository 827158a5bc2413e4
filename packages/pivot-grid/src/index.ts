'use client'

export type { ChartKind, PivotDisplay } from './grid/display.ts'
export type { PivotLabels } from './grid/labels.ts'
export { PivotGrid } from './grid/pivot-grid.tsx'
export type { PivotGridProps } from './grid/props.ts'

'use client'

export type { ChartKind, PivotDisplay } from './grid/display.ts'
export type { PivotGridLabels, PivotLabels } from './grid/labels.ts'
export { PivotGrid } from './grid/pivot-grid.tsx'
export type { PivotGridProps } from './grid/props.ts'
export type { PivotState, WhatIf } from './state/state.ts'

'use client'

export { PivotGrid } from './grid/pivot-grid.tsx'
export type { ChartKind, PivotDisplay } from './shared/display.ts'
export type { PivotGridLabels, PivotLabels } from './shared/labels.ts'
export type { PivotGridProps } from './state/props.ts'
export type { PivotState, WhatIf } from './state/state.ts'

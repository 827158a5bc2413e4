import { useRef } from 'react'
import { repairSpec } from 'rowan-grid/pivot'
import type { ReadOptions } from 'rowan-grid/table'
import { useBrowserLayoutEffect } from '#react'
import { sameJson } from '../shared/use-stable.ts'
import { firstLayout } from '../spec/first-layout.ts'
import type { PivotHistory } from '../state/history.ts'
import type { Layout } from '../state/use-layout.ts'
import { DEFAULTS } from '../state/use-pivot-state.ts'

/**
 * Reads the file in another way, as one step. Where that gives other fields, the step also takes a fresh layout: on
 * another sheet if anything is missing, and after a correction only if nothing is left.
 */
export function useCorrections(history: PivotHistory, layout: Layout, isRead: boolean): (reading: ReadOptions) => void {
  const waiting = useRef<{ reading: ReadOptions; isOtherSheet: boolean }>(undefined)
  useBrowserLayoutEffect(() => {
    if (!waiting.current || !isRead || !sameJson(history.state.reading, waiting.current.reading)) return
    const { isOtherSheet } = waiting.current
    waiting.current = undefined
    const { spec, fields, problems } = layout
    const isEmpty = spec.rows.length + spec.columns.length === 0 && !spec.values.some((value) => 'field' in value)
    if (problems.length === 0 || !(isOtherSheet || isEmpty)) return
    const { expanded, sort, view, whatIfs } = DEFAULTS
    history.amend({ spec: repairSpec(firstLayout(fields), fields).spec, expanded, sort, view, whatIfs })
  })
  return (reading) => {
    const isOtherSheet = reading.sheet !== history.state.reading?.sheet
    waiting.current = { reading, isOtherSheet }
    history.change(isOtherSheet ? { reading, whatIfs: DEFAULTS.whatIfs } : { reading })
  }
}

import { useReducer, useRef } from 'react'
import type { CheckedSpec } from 'rowan-grid/pivot'
import { useBrowserLayoutEffect } from '#react'
import { sameJson } from '../shared/use-stable.ts'
import { isFile } from '../source/use-source.ts'
import { followSpec } from '../state/follow-spec.ts'
import type { PivotHistory, Rendered } from '../state/history.ts'
import type { PivotGridProps } from '../state/props.ts'
import type { Layout } from '../state/use-layout.ts'
import { DEFAULTS } from '../state/use-pivot-state.ts'

/** Absent where there is no step to take. */
export interface Steps {
  undo?(): void
  redo?(): void
}

/** Keeps the history up with the renders, and drops from the state what a parent's change has outdated. */
export function useSteps(props: PivotGridProps, history: PivotHistory, rendered: Rendered, { spec }: Layout): Steps {
  const [, redraw] = useReducer((count: number) => count + 1, 0)
  const last = useRef<{ props: PivotGridProps; spec: CheckedSpec; rendered: Rendered }>({ props, spec, rendered })
  useBrowserLayoutEffect(() => {
    const before = last.current
    last.current = { props, spec, rendered }
    const unasked = history.commit(rendered)
    if (unasked.length > 0) redraw()
    // A whole state is taken as it comes. A spec alone says nothing of the what-ifs, which were made on another.
    if (unasked.includes('spec') && props.spec !== before.props.spec && !unasked.includes('whatIfs'))
      history.amend({ whatIfs: followSpec(history.state, before.spec, spec).whatIfs })
    if (!isFile(before.props.data) || props.data === before.props.data) return
    // One file's sheet and last row would cut another short.
    const ofOldFile = { reading: DEFAULTS.reading, whatIfs: DEFAULTS.whatIfs }
    history.forget(ofOldFile)
    if (sameJson(props.state, before.props.state)) history.amend(ofOldFile)
  })
  const step = (direction: 'undo' | 'redo'): (() => void) | undefined =>
    history.canGo(direction, rendered.shown) ? () => history.go(direction) : undefined
  return { undo: step('undo'), redo: step('redo') }
}

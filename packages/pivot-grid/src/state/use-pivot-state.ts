import { useMemo, useRef, useState } from 'react'
import type { IdList } from 'rowan-grid'
import type { CheckedSpec } from 'rowan-grid/pivot'
import { readDisplay } from '../shared/display.ts'
import { useLatest, useStable } from '../shared/use-stable.ts'
import { changedParts, PivotHistory } from './history.ts'
import type { PivotGridProps } from './props.ts'
import { type Part, type Parts, readState } from './state.ts'

/** Each part but the spec, which the fields decide, has a default of its own. */
export type State = Required<Omit<Parts, 'spec'>> & Pick<Parts, 'spec'>

export const DEFAULTS: State = {
  display: { version: 1 },
  expanded: ['[]'],
  sort: [],
  view: { version: 1 },
  reading: {},
  whatIfs: [],
}

function defined(parts: Parts): Parts {
  return Object.fromEntries(Object.entries(parts).filter(([, value]) => value !== undefined && value !== null))
}

function pick(state: Parts, parts: readonly Part[]): Parts {
  return Object.fromEntries(parts.map((part) => [part, state[part]]))
}

/** A step holds the spec as checked and the open rows as ids, which is what these callbacks promise. */
function tell(props: PivotGridProps, state: State, changed: readonly Part[]): void {
  for (const part of changed) {
    if (part === 'spec' && state.spec) props.onSpecChange?.(state.spec as CheckedSpec)
    if (part === 'display') props.onDisplayChange?.(readDisplay(state.display))
    if (part === 'expanded' && typeof state.expanded !== 'number') props.onExpandedChange?.(state.expanded as IdList)
    if (part === 'sort') props.onSortChange?.([...state.sort])
    if (part === 'view') props.onViewChange?.(state.view)
  }
  props.onStateChange?.({ version: 2, ...defined(state) })
}

/** A part's own prop comes first, then `state`, then what people have set, `defaultState` and the part's default. */
export function usePivotState(props: PivotGridProps): { state: State; history: PivotHistory; problems: string[] } {
  const [first] = useState(() => {
    const { defaultSpec: spec, defaultDisplay: display, defaultExpanded: expanded } = props
    const defaults = {
      ...DEFAULTS,
      ...defined({ spec, display, expanded, sort: props.defaultSort, view: props.defaultView }),
    }
    return { defaults, ...readState(props.defaultState) }
  })
  const [own, setOwn] = useState<State>({ ...first.defaults, ...first.parts })
  const given = useMemo(() => props.state && readState(props.state), [props.state])
  const { spec, display, expanded, sort, view } = props
  const next = {
    ...(given ? { ...first.defaults, ...given.parts } : own),
    ...defined({ spec, display, expanded, sort, view }),
  }

  // Each part stays the same object for as long as it is equal, so that an inline prop restarts nothing.
  const kept = useRef(next)
  const changed = changedParts(kept.current, next)
  if (changed.length > 0) kept.current = { ...kept.current, ...pick(next, changed) }

  const latest = useLatest(props)
  const [history] = useState(
    () =>
      new PivotHistory((state, parts) => {
        setOwn((last) => ({ ...last, ...pick(state, parts) }))
        tell(latest.current, state as State, parts)
      }),
  )
  return { state: kept.current, history, problems: useStable((given ?? first).problems) }
}

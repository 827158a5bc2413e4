import { useMemo, useState } from 'react'
import { type CheckedSpec, checkSpec, type PivotSpec, repairSpec, type SourceField } from 'rowan-grid/pivot'
import type { PivotGridProps } from '../grid/props.ts'
import { sameJson, useControlled, useLatest, useStable } from '../grid/use-controlled.ts'
import { firstLayout } from './first-layout.ts'

const MOST_STEPS = 200

/** The layout, and the ways to change it. */
export interface Layout {
  spec: CheckedSpec
  fields: readonly SourceField[]
  /** Why parts of the given spec were left out. */
  problems: readonly string[]
  /** Throws a `SpecError`, with nothing changed, if the spec is unsound. */
  change(spec: PivotSpec): void
  undo?(): void
  redo?(): void
}

interface Steps {
  past: readonly CheckedSpec[]
  future: readonly CheckedSpec[]
}

export function useLayout(
  props: PivotGridProps,
  fields: readonly SourceField[],
  onChange: (next: CheckedSpec, previous: CheckedSpec) => void,
): Layout {
  const [given, setGiven] = useControlled<PivotSpec | undefined, CheckedSpec>(
    props.spec,
    props.defaultSpec,
    props.onSpecChange,
  )
  const [steps, setSteps] = useState<Steps>({ past: [], future: [] })
  const repaired = useMemo(() => repairSpec(given ?? firstLayout(fields), fields), [given, fields])
  const spec = useStable(repaired.spec)
  const problems = useStable(fields.length > 0 ? [...new Set(repaired.problems.map(({ reason }) => reason))] : [])
  const latest = useLatest({ spec, steps, onChange })

  return useMemo(() => {
    function go(next: CheckedSpec, nextSteps: Steps): void {
      setSteps(nextSteps)
      latest.current.onChange(next, latest.current.spec)
      setGiven(next)
    }
    const { past, future } = steps
    const [before, after] = [past.at(-1), future.at(-1)]
    return {
      spec,
      fields,
      problems,
      change(input) {
        const now = latest.current
        const next = checkSpec(input, fields)
        if (!sameJson(next, now.spec)) go(next, { past: [...now.steps.past.slice(-MOST_STEPS), now.spec], future: [] })
      },
      undo: before && (() => go(before, { past: past.slice(0, -1), future: [...future, spec] })),
      redo: after && (() => go(after, { past: [...past, spec], future: future.slice(0, -1) })),
    }
  }, [spec, fields, problems, steps, setGiven, latest])
}

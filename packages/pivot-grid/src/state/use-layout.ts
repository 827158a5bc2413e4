import { useMemo } from 'react'
import { type CheckedSpec, checkSpec, type PivotSpec, repairSpec, type SourceField } from 'rowan-grid/pivot'
import { sameJson, useLatest, useStable } from '../shared/use-stable.ts'
import { firstLayout } from '../spec/first-layout.ts'
import { followSpec } from './follow-spec.ts'
import type { PivotHistory } from './history.ts'

/** The layout, and the way to change it. */
export interface Layout {
  spec: CheckedSpec
  fields: readonly SourceField[]
  /** Why parts of the given spec were left out. */
  problems: readonly string[]
  /** Throws a `SpecError`, with nothing changed, if the spec is unsound. */
  change(spec: PivotSpec): void
}

export function useLayout(given: PivotSpec | undefined, fields: readonly SourceField[], history: PivotHistory): Layout {
  const repaired = useMemo(() => repairSpec(given ?? firstLayout(fields), fields), [given, fields])
  const spec = useStable(repaired.spec)
  const problems = useStable(fields.length > 0 ? [...new Set(repaired.problems.map(({ reason }) => reason))] : [])
  const latest = useLatest(spec)

  return useMemo(() => {
    function change(input: PivotSpec): void {
      const next = checkSpec(input, fields)
      if (!sameJson(next, latest.current))
        history.change({ ...followSpec(history.state, latest.current, next), spec: next })
    }
    return { spec, fields, problems, change }
  }, [spec, fields, problems, history, latest])
}

/** The spec as a step holds it: checked, but with what does not fit these fields, since it may fit others. */
export function specToKeep(given: PivotSpec | undefined, { spec, fields, problems }: Layout): PivotSpec | undefined {
  if (fields.length > 0 && problems.length === 0) return spec
  const spelledOut = (guides: PivotSpec['rows'] = []): PivotSpec['rows'] =>
    Array.isArray(guides) ? guides.map((guide) => (typeof guide === 'string' ? { field: guide } : guide)) : guides
  const lists = { rows: spelledOut(given?.rows), columns: spelledOut(given?.columns) }
  return given && { version: 1, values: [], filters: [], ...given, ...lists }
}

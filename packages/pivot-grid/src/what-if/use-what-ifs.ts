import { useRef, useState } from 'react'
import type { Cube } from 'rowan-grid/pivot'
import { messageOf } from '#model'
import { inBatch } from '#pivot'
import { useBrowserLayoutEffect } from '#react'
import type { Surroundings } from '../shared/context.ts'
import { sameJson, useLatest } from '../shared/use-stable.ts'
import type { RunTask } from '../source/tasks.tsx'
import type { PivotHistory } from '../state/history.ts'
import type { WhatIf } from '../state/state.ts'
import { applyStep, loadFor, needsLoading } from './steps.ts'

export interface WhatIfs {
  /** False while the cube on show is not the one that the state describes. */
  isReady: boolean
  /** Whether the cube lacks its what-ifs because their rows are loading. */
  isLoading: boolean
  /** Makes a step and records it. It throws what the step does, unless rows have to load first. */
  run(step: WhatIf): void
  /** Records what the grid has written. */
  record(step: WhatIf): void
  restore(): void
  /** Why the cube lacks some of the state's what-ifs. */
  problems: readonly string[]
}

interface Context {
  steps: readonly WhatIf[]
  history: PivotHistory
  surroundings: Surroundings
  runTask: RunTask
}

/** Takes the cube back to its facts, and through the steps. Gives the reasons for those that failed. */
function replay(cube: Cube, steps: readonly WhatIf[]): string[] {
  const problems = new Set<string>()
  inBatch(cube.rows, () => {
    cube.restore()
    for (const step of steps) {
      try {
        applyStep(cube, step)
      } catch (error) {
        problems.add(messageOf(error))
      }
    }
  })
  return [...problems]
}

/** Keeps the cube's cells as the state's what-ifs have them. `cube` is absent while a newer one is awaited. */
export function useWhatIfs(cube: Cube | undefined, { steps, history, surroundings, runTask }: Context): WhatIfs {
  const { labels, report } = surroundings
  const made = useRef(new WeakMap<Cube, readonly WhatIf[]>()).current
  const [outcome, setOutcome] = useState<{ cube?: Cube; problems: readonly string[]; isLoading?: boolean }>({
    problems: [],
  })
  const stepsOn = (target: Cube): readonly WhatIf[] => made.get(target) ?? []

  useBrowserLayoutEffect(() => {
    if (!cube || sameJson(stepsOn(cube), steps)) return
    made.set(cube, steps)
    const finish = (): void => {
      if (made.get(cube) === steps && latest.current.cube === cube) setOutcome({ cube, problems: replay(cube, steps) })
      else if (made.get(cube) === steps) made.delete(cube)
    }
    if (!needsLoading(cube, steps)) return setOutcome({ cube, problems: replay(cube, steps) })
    setOutcome({ cube, problems: [], isLoading: true })
    // A step whose rows did not come says so itself.
    runTask(labels.loadingRows, (loading) => loadFor(cube, steps, loading)).then(finish, finish)
  })

  function record(target: Cube, step: WhatIf): void {
    const whatIfs = [...stepsOn(target), step]
    made.set(target, whatIfs)
    history.change({ whatIfs })
  }

  function apply(target: Cube, step: WhatIf): void {
    if (target !== latest.current.cube) throw new Error(labels.resultChanged)
    try {
      applyStep(target, step)
    } catch (error) {
      // A registered function may have thrown halfway.
      replay(target, stepsOn(target))
      throw error
    }
    record(target, step)
  }

  const latest = useLatest({ cube })
  const current = outcome.cube === cube ? outcome : undefined
  return {
    isReady: cube !== undefined && !current?.isLoading,
    isLoading: current?.isLoading === true,
    problems: current?.problems ?? NONE,
    record: (step) => cube && record(cube, step),
    run(step) {
      if (!cube) return
      if (!needsLoading(cube, [step])) return apply(cube, step)
      runTask(labels.loadingRows, (loading) => loadFor(cube, [step], loading))
        .then((isLoaded) => isLoaded && apply(cube, step))
        .catch((error: unknown) => report(messageOf(error)))
    },
    restore() {
      if (steps.length > 0) history.change({ whatIfs: [] })
      else cube?.restore()
    },
  }
}

const NONE: readonly string[] = []

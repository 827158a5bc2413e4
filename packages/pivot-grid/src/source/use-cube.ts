import { useMemo, useReducer } from 'react'
import {
  type CheckedSpec,
  type Cube,
  type FormatOptions,
  type GuideLabels,
  type PivotSource,
  TreeFormat,
} from 'rowan-grid/pivot'
import { localToday } from '#pivot'
import { same, useBrowserLayoutEffect } from '#react'
import { useLatest } from '../shared/use-stable.ts'
import { type Answer, useAnswer } from './use-answer.ts'

/** A cube, with what it takes to ask for the facts behind it. */
export interface Result {
  cube: Cube
  source: PivotSource
  today: string
}

interface Reading {
  locale: string
  labels: GuideLabels
  format: FormatOptions | undefined
}

/** The cube of a layout. A newer layout supersedes an older one, and the last cube stays until another comes. */
export function useCube(source: PivotSource | undefined, spec: CheckedSpec, reading: Reading): Answer<Result> {
  const { locale, labels } = reading
  const latest = useLatest(reading)
  // biome-ignore lint/correctness/useExhaustiveDependencies: labels may be written inline; a new language changes the total's
  const ask = useMemo(() => {
    if (!source) return undefined
    return async (signal: AbortSignal): Promise<Result> => {
      const today = localToday()
      return { cube: await source.pivot(spec, { ...latest.current, today, signal }), source, today }
    }
  }, [source, spec, locale, labels.total, latest])
  return useAnswer(ask)
}

/** Keeps a cube's format as the display has it, without a new pivot. */
export function useFormat(cube: Cube | undefined, format: FormatOptions | undefined, locale: string): void {
  useBrowserLayoutEffect(() => {
    const next = new TreeFormat({ ...format, locale })
    if (cube && !same({ ...cube.rows.format }, { ...next })) cube.rows.format = next
  }, [cube, format, locale])
}

/** A number that goes up when a cube's cells, format or loaded rows change. */
export function useRevision(cube: Cube | undefined): number {
  const [revision, advance] = useReducer((count: number) => count + 1, 0)
  useBrowserLayoutEffect(() => cube?.rows.subscribe(advance), [cube])
  return revision
}

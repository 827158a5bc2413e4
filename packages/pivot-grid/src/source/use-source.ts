import { useCallback, useState } from 'react'
import { type PivotSource, type SourceField, type TableSummary, tableSource, workerSource } from 'rowan-grid/pivot'
import type { ReadOptions } from 'rowan-grid/table'
import { useStable } from '../shared/use-stable.ts'
import type { PivotGridProps } from '../state/props.ts'
import { type Answer, useAnswer } from './use-answer.ts'

/** A source that has told its fields. */
export interface OpenSource {
  source: PivotSource
  fields: readonly SourceField[]
  /** Of a file. */
  summary?: TableSummary
}

export interface FileReading {
  name: string | undefined
  /** From 0 to 1. */
  progress: number
  /** What people have put right after reading the notes. */
  corrections: ReadOptions
  correct(corrections: ReadOptions): void
}

export function isFile(data: PivotGridProps['data']): data is Blob {
  return typeof Blob !== 'undefined' && data instanceof Blob
}

function sameRows(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((row, index) => row === b[index])
}

export function mergeOptions(base: ReadOptions | undefined, over: ReadOptions): ReadOptions {
  const merged = { ...base, ...over }
  if (typeof base?.types === 'object' && typeof over.types === 'object') merged.types = { ...base.types, ...over.types }
  return merged
}

/** Turns `data` or `source` into a source with its fields. A file gets a worker for as long as it is shown. */
export function useSource(
  props: PivotGridProps,
  reading: ReadOptions,
): { opening: Answer<OpenSource>; file: Omit<FileReading, 'correct'> | undefined } {
  const given = props.source
  const data = useStable(given ? undefined : props.data, sameRows)
  const readOptions = useStable(props.readOptions)
  const [progress, setProgress] = useState(0)
  const corrections = useStable(isFile(data) ? reading : {})
  const name = readOptions?.name ?? (isFile(data) ? (data as Partial<File>).name : undefined)

  const open = useCallback(
    async (signal: AbortSignal): Promise<OpenSource> => {
      if (!isFile(data)) {
        const source = given ?? tableSource(data ?? [])
        return { source, fields: await source.fields({ signal }) }
      }
      setProgress(0)
      const onProgress = (done: number): void => setProgress(Math.floor(done * 100) / 100)
      const source = workerSource(data, { ...mergeOptions(readOptions, corrections), name, onProgress })
      signal.addEventListener('abort', () => source.dispose())
      return { source, summary: await source.ready, fields: await source.fields() }
    },
    [given, data, readOptions, corrections, name],
  )
  return { opening: useAnswer(open), file: isFile(data) ? { name, progress, corrections } : undefined }
}

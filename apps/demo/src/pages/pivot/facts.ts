import { useEffect, useState } from 'react'
import { httpSource, type PivotSource } from 'rowan-grid/pivot'
import { readQuery } from '../../shell/route.ts'
import type { NamedLayout } from './layouts.ts'
import { SAMPLES, type Sample } from './samples.ts'

export const DATABASE = 'database'

/** A sample's name, the database, or a file of one's own. */
export type Choice = string | File

/** What there is to pivot. */
export interface Facts extends Partial<Pick<Sample, 'credit'>> {
  data?: Blob
  source?: PivotSource
  title?: string
  description?: string
  views: NamedLayout[]
}

export const databasePort = (): string => /^\d{1,5}$/.exec(readQuery().get('port') ?? '')?.[0] ?? ''

async function fetchOk(url: string, signal: AbortSignal): Promise<Response> {
  const response = await fetch(url, { signal })
  if (!response.ok) throw new Error(`The server answered ${response.status}.`)
  return response
}

async function load(choice: Choice, signal: AbortSignal): Promise<Facts> {
  if (choice instanceof File) return { data: choice, views: [] }
  const sample = SAMPLES.get(choice)
  if (sample) return { ...sample, data: await (await fetchOk(sample.url, signal)).blob() }
  const server = `http://127.0.0.1:${databasePort() || 5180}`
  const { title, description, spec } = await (await fetchOk(`${server}/about`, signal)).json()
  return { source: httpSource(`${server}/pivot`), title, description, views: [{ name: 'Overview', spec }] }
}

export function useFacts(choice: Choice): { facts?: Facts; failed?: boolean; retry(): void } {
  const [loaded, setLoaded] = useState<{ choice: Choice; facts?: Facts; failed?: boolean }>()
  const current = loaded?.choice === choice ? loaded : undefined
  useEffect(() => {
    if (current) return
    const controller = new AbortController()
    load(choice, controller.signal).then(
      (facts) => controller.signal.aborted || setLoaded({ choice, facts }),
      () => controller.signal.aborted || setLoaded({ choice, failed: true }),
    )
    return () => controller.abort()
  }, [choice, current])
  return { ...current, retry: () => setLoaded(undefined) }
}

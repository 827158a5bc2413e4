import { useEffect, useState } from 'react'
import { httpSource, type PivotSource } from 'rowan-grid/pivot'
import type { NamedLayout } from './layouts.ts'
import { SAMPLES, type Sample } from './samples.ts'
import { DATABASE, type Report } from './work.ts'

/** What there is to pivot. */
export interface Facts extends Partial<Pick<Sample, 'credit'>> {
  data?: Blob
  source?: PivotSource
  title?: string
  description?: string
  views: NamedLayout[]
}

interface Loaded {
  facts?: Facts
  failure?: 'unreachable' | 'timeout'
}

const PATIENCE_MS = 10_000

async function fetchOk(url: string, signal: AbortSignal): Promise<Response> {
  const response = await fetch(url, { signal })
  if (!response.ok) throw new Error(`The server answered ${response.status}.`)
  return response
}

async function load(data: string, port: string | undefined, signal: AbortSignal): Promise<Facts> {
  const sample = SAMPLES.get(data)
  if (sample) return { ...sample, data: await (await fetchOk(sample.url, signal)).blob() }
  const server = `http://127.0.0.1:${port ?? 5180}`
  const soon = new AbortController()
  signal.addEventListener('abort', () => soon.abort(signal.reason))
  const timer = setTimeout(() => soon.abort(new DOMException('No answer', 'TimeoutError')), PATIENCE_MS)
  try {
    const { title, description, spec } = await (await fetchOk(`${server}/about`, soon.signal)).json()
    return { source: httpSource(`${server}/pivot`), title, description, views: [{ name: 'Overview', spec }] }
  } finally {
    clearTimeout(timer)
  }
}

/** With neither facts nor a failure they are on their way, unless the report waits for its file. */
export function useFacts({ data, port, file }: Report): Loaded & { retry(): void } {
  const name = SAMPLES.has(data) || data === DATABASE ? `${data} ${port}` : undefined
  const [loaded, setLoaded] = useState<Loaded & { name: string }>()
  const current = loaded?.name === name ? loaded : undefined
  useEffect(() => {
    if (current || !name) return
    const controller = new AbortController()
    const settle = (outcome: Loaded): void => void (controller.signal.aborted || setLoaded({ name, ...outcome }))
    load(data, port, controller.signal).then(
      (facts) => settle({ facts }),
      (error: Error) => settle({ failure: error.name === 'TimeoutError' ? 'timeout' : 'unreachable' }),
    )
    return () => controller.abort()
  }, [name, data, port, current])
  return { ...(file ? { facts: { data: file, views: [] } } : current), retry: () => setLoaded(undefined) }
}

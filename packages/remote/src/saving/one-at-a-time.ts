const queues = new Map<string, Promise<unknown>>()

/** Starts `work` once all earlier work under this name has settled. */
export function oneAtATime<T>(name: string, work: () => Promise<T>): Promise<T> {
  const result = (queues.get(name) ?? Promise.resolve()).then(work)
  const forget = (): unknown => queues.get(name) === settled && queues.delete(name)
  const settled: Promise<unknown> = result.then(forget, forget)
  queues.set(name, settled)
  return result
}

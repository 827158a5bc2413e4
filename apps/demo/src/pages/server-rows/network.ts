import type { RowSource } from 'rowan-grid'

export interface Network {
  /** Milliseconds before each answer. */
  delay: number
  isDown: boolean
}

/** Makes a source as slow and as unreliable as `network` says at the time of each call. */
export function overNetwork<T>(source: Required<RowSource<T>>, network: Network): RowSource<T> {
  async function travel(signal?: AbortSignal): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, network.delay))
    signal?.throwIfAborted()
    if (network.isDown) throw new Error('The server cannot be reached.')
  }
  return {
    abilities: source.abilities,
    rows: (request, call) => travel(call.signal).then(() => source.rows(request, call)),
    groups: (request, call) => travel(call.signal).then(() => source.groups(request, call)),
    totals: (request, call) => travel(call.signal).then(() => source.totals(request, call)),
    values: (field, request, call) => travel(call.signal).then(() => source.values(field, request, call)),
    path: (id, request, call) => travel(call.signal).then(() => source.path(id, request, call)),
    save: (edits) => travel().then(() => source.save(edits)),
  }
}

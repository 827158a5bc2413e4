import { useEffect, useMemo, useReducer } from 'react'
import { FETCH_ROW, type Id, type ItemModel } from 'rowan-grid/model'
import { displayText } from '#model'
import type { GridNode } from '../../core/contract/rows.ts'
import { type SeenRows, seenRow } from './picks.ts'
import type { AnySelectProps } from './props.ts'

/** Asks a server for rows by id, and keeps them loaded. Returns the ids whose request has ended. */
function useFetchedRows(model: ItemModel<GridNode>, ids: readonly Id[]): ReadonlySet<Id> {
  const [, render] = useReducer((count: number) => count + 1, 0)
  // biome-ignore lint/correctness/useExhaustiveDependencies: another model has other rows
  const settled = useMemo(() => new Set<Id>(), [model])
  const wanted = JSON.stringify(model[FETCH_ROW] ? ids : [])
  useEffect(() => {
    const controller = new AbortController()
    for (const id of JSON.parse(wanted) as Id[]) {
      const settle = (): void => {
        if (controller.signal.aborted) return
        settled.add(id)
        render()
      }
      Promise.resolve(model[FETCH_ROW]?.(id, controller.signal)).then(settle, settle)
    }
    return () => controller.abort()
  }, [model, wanted, settled])
  return settled
}

export interface ValueLabel {
  /** The label, or `undefined` while the row is loading. */
  text: string | undefined
  node: GridNode | undefined
}

/**
 * Finds a label for each id that the field shows, from its row, from what the list last showed, or from `valueLabel`.
 * A server is asked for the rows that are still without one, and always for the row `needed`.
 */
export function useValueLabels(
  { valueLabel, loading }: AnySelectProps,
  model: ItemModel<GridNode>,
  ids: readonly Id[],
  seen: SeenRows,
  needed: Id | undefined,
): ValueLabel[] {
  const labels = ids.map((id) => {
    const node = model.find(id)
    return {
      id,
      node,
      text: node === undefined ? (seen.get(id)?.label ?? valueLabel?.(id)) : displayText(model, node, 0),
    }
  })
  const asked = labels.filter(({ id, text }) => text === undefined || id === needed).map(({ id }) => id)
  const settled = useFetchedRows(model, asked)
  useEffect(() => {
    // Only a server's rows are ever unloaded again.
    if (model[FETCH_ROW]) for (const { id, node } of labels) if (node !== undefined) seen.set(id, seenRow(model, node))
  })
  return labels.map(({ id, node, text }) => {
    const isAwaited = loading || (model[FETCH_ROW] && !settled.has(id))
    return { node, text: text ?? (isAwaited ? undefined : String(id)) }
  })
}

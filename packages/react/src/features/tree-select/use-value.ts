import { useCallback, useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react'
import { type Id, ItemModel } from 'rowan-grid/model'
import { asView, idChangeIn } from '#model'
import type { GridNode } from '../../core/contract/rows.ts'
import { same } from '../../ui/same.ts'
import type { AnySelectProps, SelectValue } from './props.ts'

export interface Value {
  /** The picked ids, at most one without `multiple`. The array keeps its identity until the ids change. */
  ids: readonly Id[]
  /** Counts the model's changes. */
  revision: number
  change(ids: readonly Id[]): void
  /** Goes back to `defaultValue`. A controlled field without one stays as it is, as React's own inputs do. */
  reset(): void
}

function listOf(value: SelectValue | undefined, multiple: boolean, model: ItemModel<GridNode>): readonly Id[] {
  // Form libraries start a field as '', which is an id only if a row has it.
  if (value == null || (value === '' && (multiple || model.find('') === undefined))) return []
  const list: readonly unknown[] = Array.isArray(value) ? value : [value]
  if (Array.isArray(value) === multiple && list.every((id) => typeof id === 'string' || typeof id === 'number'))
    return list as readonly Id[]
  throw new TypeError(
    multiple
      ? 'With multiple, the value of a TreeSelect must be an array of ids.'
      : 'The value of a TreeSelect must be an id or null. For an array of ids, add multiple.',
  )
}

/** The value of a select, controlled or not. It follows a row that gets another id. */
export function useValue(props: AnySelectProps, model: ItemModel<GridNode>): Value {
  const { value, defaultValue, onChange, multiple = false } = props
  const subscribe = useCallback((listener: () => void) => model.subscribe(asView(listener)), [model])
  const readRevision = (): number => ItemModel.revisionOf(model)
  const revision = useSyncExternalStore(subscribe, readRevision, readRevision)
  const [own, setOwn] = useState(defaultValue)
  // A form library resets a field by making its value `undefined` again, which must not bring back an earlier pick.
  if (value !== undefined && own != null) setOwn(null)
  const given = value === undefined ? own : value
  const stable = useMemo(() => {
    let last: readonly Id[] = []
    return (list: readonly Id[]): readonly Id[] => {
      if (!same(list, last, 1)) last = list
      return last
    }
  }, [])
  // biome-ignore lint/correctness/useExhaustiveDependencies: whether a row has the id '' depends on the revision
  const ids = useMemo(() => stable(listOf(given, multiple, model)), [stable, given, multiple, model, revision])

  function change(next: readonly Id[]): void {
    if (same(next, ids, 1)) return
    const reported = multiple ? [...next] : (next[0] ?? null)
    if (value === undefined) setOwn(reported)
    onChange?.(reported)
  }

  const latest = useRef({ ids, change })
  useEffect(() => {
    latest.current = { ids, change }
  })
  useEffect(
    () =>
      model.subscribe((event) => {
        const renamed = idChangeIn(event)
        const { current } = latest
        if (!renamed || !current.ids.includes(renamed.from)) return
        current.ids = current.ids.map((id) => (id === renamed.from ? renamed.to : id))
        current.change(current.ids)
      }),
    [model],
  )

  function reset(): void {
    if (value === undefined || defaultValue !== undefined) change(listOf(defaultValue, multiple, model))
  }

  return { ids, revision, change, reset }
}

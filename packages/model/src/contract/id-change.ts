import type { Change } from './change.ts'
import type { Id } from './roles.ts'

// An id change is a `data` change with this key, because `Change` cannot gain a variant. Spreading a change keeps it.
const ID_CHANGE = Symbol('id change')

export interface IdChange {
  from: Id
  to: Id
}

/** The `data` change by which a model says that a row has another id. `nodes` is empty if the row does not show. */
export function idChange<N>(nodes: readonly N[], ids: IdChange): Change<N> {
  const change = { type: 'data', nodes, [ID_CHANGE]: ids } as const
  return change
}

export function idChangeIn(change: Change<unknown>): IdChange | undefined {
  return (change as { [ID_CHANGE]?: IdChange })[ID_CHANGE]
}

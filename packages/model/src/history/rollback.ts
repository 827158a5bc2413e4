import type { Action } from './action.ts'
import { inOrder, run, type Turn } from './turn.ts'

export interface Rollback {
  /** Whether other turns came after the one that was rolled back. */
  overtaken: boolean
  /** The `subjects` of all actions that were undone. */
  subjects: ReadonlySet<unknown>
}

/**
 * Reverts an earlier turn. It undoes the later actions that depend on the turn, reverts it, and redoes them. Those that
 * are no longer possible are removed from their steps. Returns `undefined` if there was nothing left to revert. Actions
 * that pass `isReplayed` are left to their model.
 */
export function rollBack(turn: Turn, isReplayed: (action: Action) => boolean): Rollback | undefined {
  if (turn.cancelled) return undefined
  turn.cancelled = true
  const later: Turn[] = []
  for (let other = turn.next; other; other = other.next) if (!other.cancelled) later.push(other)

  const opposite = later.find((other) => other.step === turn.step)
  if (opposite) {
    opposite.cancelled = true
    return undefined
  }

  const subjects = new Set(turn.step.actions.flatMap((action) => action.subjects ?? []))
  const dependents: { action: Action; turn: Turn }[] = []
  for (const other of later) {
    for (const action of inOrder(other)) {
      if (action.reliesOn?.(subjects) === false) continue
      dependents.push({ action, turn: other })
      for (const subject of action.subjects ?? []) subjects.add(subject)
    }
  }

  for (const { action, turn } of dependents.toReversed()) run(action, turn.type !== 'undo')
  for (const action of inOrder(turn).toReversed()) if (!isReplayed(action)) run(action, turn.type !== 'undo')

  // An action without `isPossible` may rely on row numbers, which are still valid only if the turn just set values.
  const keepsRowNumbers = turn.edits.length > 0 && turn.edits.every((edit) => edit.type === 'set')
  const lost = new Set<Action>()
  for (const { action, turn } of dependents) {
    if (!lost.has(action) && (action.isPossible?.() ?? keepsRowNumbers)) run(action, turn.type === 'undo')
    else lost.add(action)
  }
  if (lost.size > 0) for (const { step } of later) step.actions = step.actions.filter((action) => !lost.has(action))
  return { overtaken: later.length > 0, subjects }
}

import type { Action } from './action.ts'
import { inOrder, run, type Turn } from './turn.ts'

export interface Rollback {
  /** Whether other turns had followed it. */
  overtaken: boolean
  /** The keys of all that was taken back. */
  subjects: ReadonlySet<unknown>
}

/**
 * Takes back an earlier turn: undoes the later actions that build on it, takes it back, and replays them. Those
 * that make no sense without it leave their steps. Gives `undefined` if the turn had no effect left to take back.
 * Actions for which `isReplayed` holds are left to their model.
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

  // An action that cannot check itself may count on row numbers, which hold only if no rows came, went or moved.
  const rowsHold = turn.edits.length > 0 && turn.edits.every((edit) => edit.type === 'set')
  const lost = new Set<Action>()
  for (const { action, turn } of dependents) {
    if (!lost.has(action) && (action.isPossible?.() ?? rowsHold)) run(action, turn.type === 'undo')
    else lost.add(action)
  }
  if (lost.size > 0) for (const { step } of later) step.actions = step.actions.filter((action) => !lost.has(action))
  return { overtaken: later.length > 0, subjects }
}

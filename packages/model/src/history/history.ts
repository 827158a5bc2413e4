import type { Id } from '../contract/roles.ts'
import { type Action, inOrder, run, type Step, type Turn } from './action.ts'
import type { Edit } from './edit.ts'
import { PendingMarks } from './pending.ts'
import { rollBack } from './rollback.ts'

export type { Action, Step }

/** What a `History` tells its listeners. */
export type HistoryEvent =
  /** A step was made, undone or redone. */
  | { type: 'do' | 'undo' | 'redo'; step: Step; edits: Edit[] }
  /** A step's saving failed, and it was taken back. */
  | { type: 'rollback'; step: Step; error: unknown }
  /** Steps were dropped, or what is pending changed. */
  | { type: 'state' }

/** A model's undo and redo stacks. The model makes a write, then calls `record`. */
export class History {
  #done: Step[] = []
  #undone: Step[] = []
  #batch: Action[] | undefined
  #deferred: Set<() => void> | undefined
  #lastTurn: Turn | undefined
  readonly #turns = new WeakMap<Step, Turn>()
  readonly #pending = new PendingMarks()
  readonly #listeners = new Set<(event: HistoryEvent) => void>()

  /** Whether there is a step to take back. */
  get canUndo(): boolean {
    return this.#done.length > 0
  }

  /** Whether there is an undone step to make again. */
  get canRedo(): boolean {
    return this.#undone.length > 0
  }

  /** For models: adds a write that has been made to the open batch, or as a step of its own. */
  record(action: Action): void {
    if (this.#batch) this.#batch.push(action)
    else this.batch(() => this.record(action))
  }

  /** Makes all the writes in `work` one step. If `work` throws, they are taken back. */
  batch<T>(work: () => T): T {
    if (this.#batch) return this.#attempt(this.#batch, work)
    const actions: Action[] = []
    try {
      return this.#deferring(() => {
        this.#batch = actions
        try {
          return this.#attempt(actions, work)
        } finally {
          this.#batch = undefined
        }
      })
    } finally {
      if (actions.length > 0) {
        this.#undone = []
        this.#finish('do', { actions })
      }
    }
  }

  /** For models: calls `task` once when the running batch, undo or redo has made its writes, or else now. */
  defer(task: () => void): void {
    if (this.#deferred) this.#deferred.add(task)
    else task()
  }

  /** Takes back the last step. `false` if there is none. */
  undo(): boolean {
    return this.#travel('undo', this.#done)
  }

  /** Makes the last undone step again. `false` if there is none. */
  redo(): boolean {
    return this.#travel('redo', this.#undone)
  }

  /**
   * Marks the edits of the step's latest `do`, `undo` or `redo` event as pending until `saving` settles. If it rejects,
   * they are taken back, later edits are kept where they can be, and a `rollback` event is sent.
   */
  track(step: Step, saving: PromiseLike<unknown>): void {
    const turn = this.#turns.get(step)
    if (!turn) throw new Error('History.track needs a step from one of this history’s events.')
    const { actions } = step
    const unmark = this.#pending.add(turn)
    const tell = (state: 'pending' | 'saved' | 'refused'): void => {
      for (const action of actions) action.onSave?.(state)
    }
    tell('pending')
    saving.then(
      () => {
        unmark()
        tell('saved')
        this.#emit({ type: 'state' })
      },
      (error: unknown) => {
        unmark()
        tell('refused')
        this.#deferring(() => this.#rollBack(turn))
        this.#emit({ type: 'rollback', step, error })
        this.#emit({ type: 'state' })
      },
    )
    this.#emit({ type: 'state' })
  }

  /** Whether an edit of this row, or of its cell in the column with this id, is being saved. */
  isPending(id: Id, column?: string): boolean {
    return this.#pending.has(id, column)
  }

  /** Forgets every step, or those with an action for which `test` holds. The data stays as it is. */
  clear(test: (action: Action) => boolean = () => true): void {
    const count = this.#done.length + this.#undone.length
    this.#keep((step) => !step.actions.some(test))
    if (this.#done.length + this.#undone.length < count) this.#emit({ type: 'state' })
  }

  /** Calls `listener` after each event, until the returned function is called. */
  subscribe(listener: (event: HistoryEvent) => void): () => void {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  #attempt<T>(actions: Action[], work: () => T): T {
    const start = actions.length
    try {
      return work()
    } catch (error) {
      while (actions.length > start) actions.pop()?.undo()
      throw error
    }
  }

  #deferring<T>(work: () => T): T {
    if (this.#deferred) return work()
    const tasks = new Set<() => void>()
    this.#deferred = tasks
    try {
      return work()
    } finally {
      this.#deferred = undefined
      for (const task of tasks) task()
    }
  }

  #travel(type: 'undo' | 'redo', stack: Turn['step'][]): boolean {
    if (this.#batch) return false
    const hadSteps = stack.length > 0
    for (let step = stack.pop(); step; step = stack.pop()) {
      const made: Action[] = []
      const actions = inOrder({ type, step })
      this.#deferring(() => {
        for (const action of actions) {
          if (action.isPossible?.() === false) continue
          run(action, type === 'undo')
          made.push(action)
        }
      })
      step.actions = type === 'undo' ? made.reverse() : made
      if (made.length === 0) continue
      this.#finish(type, step)
      return true
    }
    if (hadSteps) this.#emit({ type: 'state' })
    return false
  }

  #finish(type: Turn['type'], step: Step): void {
    const undone = type === 'undo'
    const stack = undone ? this.#undone : this.#done
    stack.push(step)
    const edits = inOrder({ type, step }).flatMap((action) => action.edits?.(undone) ?? [])
    const turn: Turn = { type, step, edits }
    if (this.#lastTurn) this.#lastTurn.next = turn
    this.#lastTurn = turn
    this.#turns.set(step, turn)
    this.#emit({ type, step, edits })
  }

  #rollBack(turn: Turn): void {
    const result = rollBack(turn)
    if (!result) return
    const { type, step } = turn
    const wasKept = this.#done.includes(step) || this.#undone.includes(step)
    this.#keep((other) => other !== step && other.actions.length > 0)
    if (type !== 'do' && wasKept && !result.overtaken) {
      // A refused undo or redo can be tried again.
      const stack = type === 'undo' ? this.#done : this.#undone
      stack.push(step)
    } else {
      const isFree = (action: Action): boolean => action.reliesOn?.(result.subjects) === false
      this.#undone = this.#undone.filter((other) => other.actions.every(isFree))
    }
  }

  #keep(test: (step: Step) => boolean): void {
    this.#done = this.#done.filter(test)
    this.#undone = this.#undone.filter(test)
  }

  #emit(event: HistoryEvent): void {
    for (const listener of [...this.#listeners]) listener(event)
  }
}

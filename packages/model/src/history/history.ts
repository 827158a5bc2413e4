import type { Edit } from './edit.ts'

/** One write that a model has already made, with the means to take it back. */
export interface Action {
  undo(): void
  redo(): void
  /** The edits that doing it (or, when `undone`, undoing it) has just made. */
  edits?(undone: boolean): Edit[]
}

/** One gesture: what a single undo takes back. */
export interface Step {
  readonly actions: readonly Action[]
}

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
  #listeners = new Set<(event: HistoryEvent) => void>()

  get canUndo(): boolean {
    return this.#done.length > 0
  }

  get canRedo(): boolean {
    return this.#undone.length > 0
  }

  record(action: Action): void {
    this.batch(() => this.#batch?.push(action))
  }

  /** Makes all the writes in `work` one step. */
  batch<T>(work: () => T): T {
    if (this.#batch) return work()
    const actions: Action[] = []
    this.#batch = actions
    try {
      return work()
    } finally {
      this.#batch = undefined
      if (actions.length > 0) {
        this.#undone = []
        this.#finish('do', { actions }, this.#done)
      }
    }
  }

  undo(): boolean {
    const step = this.#done.pop()
    if (!step) return false
    for (const action of step.actions.toReversed()) action.undo()
    this.#finish('undo', step, this.#undone)
    return true
  }

  redo(): boolean {
    const step = this.#undone.pop()
    if (!step) return false
    for (const action of step.actions) action.redo()
    this.#finish('redo', step, this.#done)
    return true
  }

  clear(): void {
    this.#done = []
    this.#undone = []
    this.#emit({ type: 'state' })
  }

  subscribe(listener: (event: HistoryEvent) => void): () => void {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  #finish(type: 'do' | 'undo' | 'redo', step: Step, stack: Step[]): void {
    stack.push(step)
    const actions = type === 'undo' ? step.actions.toReversed() : step.actions
    this.#emit({ type, step, edits: actions.flatMap((action) => action.edits?.(type === 'undo') ?? []) })
  }

  #emit(event: HistoryEvent): void {
    for (const listener of [...this.#listeners]) listener(event)
  }
}

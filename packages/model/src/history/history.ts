import type { Id } from '../base/id.ts'
import { Listeners, TaskQueue } from '../base/listeners.ts'
import type { Action, Step } from './action.ts'
import type { Edit } from './edit.ts'
import { PendingMarks } from './pending.ts'
import type { Replayer } from './replayer.ts'
import { rollBack } from './rollback.ts'
import { type OpenSave, SaveQueue, type Sender } from './save-queue.ts'
import { inOrder, run, type Turn } from './turn.ts'

export type { Action, Step }

/** What a `History` tells its listeners. */
export type HistoryEvent =
  /** A step was made, undone or redone. */
  | { type: 'do' | 'undo' | 'redo'; step: Step; edits: Edit[] }
  /** A step's saving failed, and it was taken back. */
  | { type: 'rollback'; step: Step; error: unknown }
  /** Steps were dropped, or what is pending changed. */
  | { type: 'state' }

const MOST_STEPS = 1000

const refusedEdits = new WeakMap<HistoryEvent, readonly Edit[]>()

/** The edits that a `rollback` event took back. */
export function editsRefusedIn(event: HistoryEvent): readonly Edit[] {
  return refusedEdits.get(event) ?? []
}

const retries = new WeakMap<HistoryEvent, (() => boolean) | undefined>()

/** Returns the function that retries the edits of a `rollback` event, if the model offers one. */
export function retryOf(event: HistoryEvent): (() => boolean) | undefined {
  return retries.get(event)
}

const guards = new WeakMap<Step, (type: 'undo' | 'redo') => boolean>()

/** A model's undo and redo stacks, of the last 1,000 steps. The model makes a write, then calls `record`. */
export class History {
  #done: Step[] = []
  #undone: Step[] = []
  #batch: Action[] | undefined
  #deferred: Set<() => void> | undefined
  #lastTurn: Turn | undefined
  #replayer: Replayer | undefined
  readonly #turns = new WeakMap<Step, Turn>()
  readonly #awaitingSave = new WeakMap<Step, ((isAccepted: boolean) => void)[]>()
  readonly #pending = new PendingMarks()
  readonly #queue = new SaveQueue()
  readonly #listeners = new Listeners<HistoryEvent>()
  // The events that have not been sent to listeners yet.
  readonly #events = new TaskQueue()

  /** @internal Lets a model roll back its own actions when their save is refused. */
  static replayWith(history: History, replayer: Replayer): void {
    history.#replayer = replayer
  }

  /** @internal Like `track`, but calls `sender` itself, once the earlier saves made this way have settled. */
  static saveInOrder(history: History, step: Step, sender: Sender): void {
    history.#queue.add(history.#open(step), sender)
    history.#emit({ type: 'state' })
  }

  /** @internal Calls `saved` once the step's open save has ended, or at once if it has none. */
  static whenSaved(history: History, step: Step, saved: (isAccepted: boolean) => void): void {
    if (!history.#awaitingSave.get(step)?.push(saved))
      saved(history.#done.includes(step) || history.#undone.includes(step))
  }

  /** @internal Undoes or redoes this step if it is the next one, and never another in its place. */
  static travelStep(history: History, type: 'undo' | 'redo', step: Step): boolean {
    const stack = type === 'undo' ? history.#done : history.#undone
    return stack.at(-1) === step && !history.#batch && history.#undoOrRedo(type, stack.splice(-1))
  }

  /**
   * @internal Makes `undo` and `redo` call `guard` instead of running this step. A refused save of it offers no retry.
   */
  static guardStep(step: Step, guard: (type: 'undo' | 'redo') => boolean): void {
    guards.set(step, guard)
  }

  /** @internal Returns the actions of all steps that can be undone or redone. */
  static actionsIn(history: History): Action[] {
    return [...history.#done, ...history.#undone].flatMap(({ actions }) => actions)
  }

  /** @internal Whether any listener receives the edits of its steps. */
  static hasListeners(history: History): boolean {
    return !history.#listeners.isEmpty
  }

  /** @internal */
  static changeId(history: History, from: Id, to: Id): void {
    history.#pending.changeId(from, to)
  }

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
    return this.#recordStep((actions) => this.#attempt(actions, work))
  }

  /** For models: calls `task` once when the running batch, undo or redo has made its writes, or else now. */
  defer(task: () => void): void {
    if (this.#deferred) this.#deferred.add(task)
    else task()
  }

  /** Takes back the last step. `false` if there is none. */
  undo(): boolean {
    return this.#undoOrRedoGuarded('undo', this.#done)
  }

  /** Makes the last undone step again. `false` if there is none. */
  redo(): boolean {
    return this.#undoOrRedoGuarded('redo', this.#undone)
  }

  /**
   * Marks the edits of the step's latest `do`, `undo` or `redo` event as pending until `saving` settles. If it rejects,
   * they are taken back, later edits are kept where they can be, and a `rollback` event is sent.
   */
  track(step: Step, saving: PromiseLike<unknown>): void {
    const save = this.#open(step)
    save.send()
    saving.then(save.accept, save.refuse)
    this.#emit({ type: 'state' })
  }

  /** Whether an edit of this row, or of its cell in the column with this id, is being saved. */
  isPending(id: Id, column?: string): boolean {
    return this.#pending.has(id, column)
  }

  /** Forgets every step, or only those with an action that passes `test`. The data stays as it is. */
  clear(test: (action: Action) => boolean = () => true): void {
    const count = this.#done.length + this.#undone.length
    this.#keep((step) => !step.actions.some(test))
    if (this.#done.length + this.#undone.length < count) this.#emit({ type: 'state' })
  }

  /** Calls `listener` after each event, until the returned function is called. */
  subscribe(listener: (event: HistoryEvent) => void): () => void {
    return this.#listeners.add(listener)
  }

  #attempt<T>(actions: Action[], work: () => T): T {
    const start = actions.length
    try {
      return work()
    } catch (error) {
      const made = actions.splice(start)
      for (const action of made.toReversed()) if (!this.#replayer?.owns(action)) action.undo()
      this.#replayer?.saveOf(made).refuse()
      throw error
    }
  }

  /**
   * Runs `work`, and makes a step of the writes that it records. Deferred tasks and listeners run only afterwards, so
   * that their writes come after the step, and their errors do not revert it.
   */
  #recordStep<T>(work: (actions: Action[]) => T): T {
    const actions: Action[] = []
    const deferred = new Set<() => void>()
    const errors: unknown[] = []
    let result: T | undefined
    const outer = [this.#batch, this.#deferred] as const
    this.#batch = actions
    this.#deferred = deferred
    try {
      result = work(actions)
    } catch (error) {
      errors.push(error)
    }
    this.#batch = outer[0]
    this.#deferred = outer[1]
    const tasks = new TaskQueue()
    if (actions.length > 0) {
      this.#undone = []
      tasks.add(() => this.#finish('do', { actions: this.#replayer?.join(actions) ?? actions }))
    }
    for (const task of deferred) tasks.add(task)
    tasks.run(errors)
    this.#events.run(errors)
    if (errors.length > 0) throw errors[0]
    return result as T
  }

  #undoOrRedoGuarded(type: 'undo' | 'redo', stack: Step[]): boolean {
    const guard = guards.get(stack.at(-1) as Step)
    return guard && !this.#batch ? guard(type) : this.#undoOrRedo(type, stack)
  }

  #undoOrRedo(type: 'undo' | 'redo', stack: Turn['step'][]): boolean {
    if (this.#batch || stack.length === 0) return false
    return this.#recordStep(() => {
      for (let step = stack.pop(); step; step = guards.has(stack.at(-1) as Step) ? undefined : stack.pop()) {
        const made: Action[] = []
        for (const action of inOrder({ type, step })) {
          if (action.isPossible?.() === false) continue
          run(action, type === 'undo')
          made.push(action)
        }
        step.actions = type === 'undo' ? made.reverse() : made
        if (made.length === 0) continue
        this.#finish(type, step)
        return true
      }
      this.#emit({ type: 'state' })
      return false
    })
  }

  #finish(type: Turn['type'], step: Step): void {
    const undone = type === 'undo'
    const stack = undone ? this.#undone : this.#done
    if (stack.push(step) > MOST_STEPS) stack.shift()
    const actions = inOrder({ type, step })
    const edits = actions.flatMap((action) => action.edits?.(undone) ?? [])
    const turn: Turn = { type, step, edits, save: this.#replayer?.saveOf(actions) }
    if (this.#lastTurn) this.#lastTurn.next = turn
    this.#lastTurn = turn
    this.#turns.set(step, turn)
    this.#queueEvent({ type, step, edits })
  }

  #open(step: Step): OpenSave {
    const turn = this.#turns.get(step)
    if (!turn) throw new Error('History.track needs a step from one of this history’s events.')
    const { actions } = step
    const unmark = this.#pending.add(turn)
    let { edits } = turn
    const waiting: ((isAccepted: boolean) => void)[] = []
    this.#awaitingSave.set(step, waiting)
    const end = (state: 'saved' | 'refused', work: () => void): void =>
      this.#recordStep(() => {
        unmark()
        for (const action of actions) action.onSave?.(state)
        work()
        this.#emit({ type: 'state' })
        if (this.#awaitingSave.get(step) === waiting) this.#awaitingSave.delete(step)
        for (const saved of waiting) this.#events.add(() => saved(state === 'saved'))
      })
    for (const action of actions) action.onSave?.('pending')
    return {
      queue: () => turn.save?.queue(),
      send: () => {
        const own = turn.save?.send()
        const isWhole = !turn.cancelled && step.actions.length === actions.length
        const isReplayed = turn.save && actions.every((action) => this.#replayer?.owns(action) || !action.edits)
        const sent = isReplayed ? own : isWhole ? edits : undefined
        if (sent?.length) edits = sent
        return sent
      },
      accept: () => end('saved', () => turn.save?.accept()),
      release: () => end('saved', () => turn.save?.release()),
      withdraw: () => end('refused', () => this.#rollBack(turn)),
      refuse: (error) =>
        end('refused', () => {
          const event: HistoryEvent = { type: 'rollback', step, error }
          refusedEdits.set(event, edits)
          if (!guards.has(step)) retries.set(event, turn.save?.retry)
          this.#rollBack(turn)
          this.#emit(event)
        }),
    }
  }

  #rollBack(turn: Turn): void {
    const { type, step } = turn
    const result = rollBack(turn, (action) => this.#replayer?.owns(action) ?? false)
    if (result) {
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
    turn.save?.refuse()
  }

  #keep(test: (step: Step) => boolean): void {
    this.#done = this.#done.filter(test)
    this.#undone = this.#undone.filter(test)
  }

  /** Queues an event. Listeners get it once the model has sent its changes. */
  #queueEvent(event: HistoryEvent): void {
    this.#events.add(() => {
      const errors = this.#listeners.tell(event)
      if (errors.length > 0) throw errors[0]
    })
  }

  #emit(event: HistoryEvent): void {
    if (this.#batch) this.#queueEvent(event)
    else this.#recordStep(() => this.#queueEvent(event))
  }
}

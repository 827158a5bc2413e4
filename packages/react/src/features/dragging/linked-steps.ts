import { History, type HistoryEvent, type Step } from 'rowan-grid/model'

/** What one model did for a move between two. */
export interface Half {
  history: History | undefined
  step: Step | undefined
  /** Inserts the rows anew, for when the step cannot bring them back. */
  restore(): void
}

interface Side extends Half {
  /** The way through its history that brings the rows. */
  adds: 'undo' | 'redo'
  hasRows: boolean
}

const listeners = new WeakMap<Step, (event: HistoryEvent) => void>()
const followed = new WeakSet<History>()

/** Makes undo and redo of a move between two models act on both, so that the rows are never gone from both. */
export class LinkedSteps {
  readonly #sides: readonly [Side, Side]
  /** Set while a refusal is being made up for, so that two servers which both refuse are not asked for ever. */
  #isRecovering = false
  #isWriting = false

  constructor(removal: Half, insertion: Half) {
    this.#sides = [
      { ...removal, adds: 'undo', hasRows: false },
      { ...insertion, adds: 'redo', hasRows: true },
    ]
  }

  follow(): void {
    const [source, target] = this.#sides
    this.#listen(source, target)
    this.#listen(target, source)
  }

  #listen(side: Side, other: Side): void {
    const { history, step } = side
    if (!history || !step) return
    listeners.set(step, (event) => this.#hear(event, side, other))
    if (followed.has(history)) return
    followed.add(history)
    history.subscribe((event) => event.type !== 'state' && listeners.get(event.step)?.(event))
  }

  #hear({ type }: HistoryEvent, side: Side, other: Side): void {
    side.hasRows = type === 'rollback' ? !side.hasRows : type === side.adds
    if (this.#isWriting) return
    if (type === 'rollback' && this.#isRecovering) return
    this.#isRecovering = type === 'rollback'
    if (!side.hasRows && !other.hasRows) this.#bringBack(other)
    // The grid that saves the step may hear of it after this listener.
    else if (type === side.adds) queueMicrotask(() => this.#removeOnceSaved(side, other))
  }

  #bringBack(side: Side): void {
    if (this.#travel(side, side.adds)) return
    for (const { step } of this.#sides) if (step) listeners.delete(step)
    side.restore()
  }

  #removeOnceSaved(side: Side, other: Side): void {
    History.whenSaved(side.history as History, side.step as Step, (isAccepted) => {
      if (isAccepted && side.hasRows && other.hasRows) this.#travel(other, other.adds === 'undo' ? 'redo' : 'undo')
    })
  }

  #travel({ history, step }: Side, type: 'undo' | 'redo'): boolean {
    this.#isWriting = true
    try {
      return history !== undefined && step !== undefined && History.travelStep(history, type, step)
    } finally {
      this.#isWriting = false
    }
  }
}

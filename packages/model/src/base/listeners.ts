type Listener<E> = (event: E) => void

const views = new WeakSet<object>()

/** Marks a listener that only mirrors a model and never writes, so that it hears each change before those that may. */
export function asView<E>(listener: Listener<E>): Listener<E> {
  views.add(listener)
  return listener
}

/** Runs tasks in order. Neither a task that adds more nor one that throws keeps the others from their turn. */
export class TaskQueue {
  #tasks: (() => void)[] = []
  #isRunning = false

  add(task: () => void): void {
    this.#tasks.push(task)
  }

  /**
   * Adds what the tasks throw to `errors`. Does nothing from inside a task, as the running loop will get to the rest.
   */
  run(errors: unknown[]): void {
    if (this.#isRunning) return
    this.#isRunning = true
    for (const task of this.#tasks) {
      try {
        task()
      } catch (error) {
        errors.push(error)
      }
    }
    this.#tasks = []
    this.#isRunning = false
  }
}

// While views hear a change, those that are models send changes of their own. The other listeners of all of them wait
// here.
let waiting: ((errors: unknown[]) => void)[] | undefined

/** Listeners that all hear events in the same order, whatever one of them writes or throws. */
export class Listeners<E> {
  #views: readonly { listener: Listener<never> }[] = []
  #others: readonly { listener: Listener<never> }[] = []
  #held: unknown[] = []
  readonly #forViews = new TaskQueue()
  readonly #forOthers = new TaskQueue()
  readonly #condense: (events: never[]) => unknown[]

  /** `condense` may replace events that had to wait together, and so no longer each match the state. */
  constructor(condense: (events: never[]) => unknown[] = (events) => events) {
    this.#condense = condense
  }

  get isEmpty(): boolean {
    return this.#views.length + this.#others.length === 0
  }

  add(listener: Listener<E>): () => void {
    const entry = { listener }
    if (views.has(listener)) this.#views = [...this.#views, entry]
    else this.#others = [...this.#others, entry]
    return () => {
      this.#views = this.#views.filter((other) => other !== entry)
      this.#others = this.#others.filter((other) => other !== entry)
    }
  }

  /** Gives what the listeners threw. */
  tell(event: unknown): unknown[] {
    const errors: unknown[] = []
    const outer = waiting
    const releases = outer ?? []
    if (this.#others.length > 0 && this.#held.push(event) === 1) releases.push((caught) => this.#release(caught))
    for (const { listener } of this.#views) this.#forViews.add(() => listener(event as never))
    waiting = releases
    this.#forViews.run(errors)
    waiting = outer
    if (!outer) for (const release of releases) release(errors)
    return errors
  }

  #release(errors: unknown[]): void {
    const events = this.#condense(this.#held as never[])
    this.#held = []
    for (const event of events)
      for (const { listener } of this.#others) this.#forOthers.add(() => listener(event as never))
    this.#forOthers.run(errors)
  }
}

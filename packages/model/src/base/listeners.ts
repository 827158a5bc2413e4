type Listener<E> = (event: E) => void

const views = new WeakSet<object>()

/** Marks a listener as a view: one that mirrors a model and never writes. Views are called before other listeners. */
export function asView<E>(listener: Listener<E>): Listener<E> {
  views.add(listener)
  return listener
}

/** Runs tasks in order. A task may add more tasks or throw, and the remaining ones still run. */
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

// A view can itself be a model, and emit changes while it is being notified. The calls to all ordinary listeners are
// queued here until the outermost notification has reached every view.
let waiting: ((errors: unknown[]) => void)[] | undefined

/** A list of listeners that all receive events in the same order, even if one of them writes or throws. */
export class Listeners<E> {
  #views: readonly { listener: Listener<never> }[] = []
  #others: readonly { listener: Listener<never> }[] = []
  #queued: unknown[] = []
  readonly #forViews = new TaskQueue()
  readonly #forOthers = new TaskQueue()
  readonly #condense: (events: never[]) => unknown[]

  /** `condense` may replace several queued events, since the earlier ones no longer describe the current state. */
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

  /** Sends an event to every listener, and returns the errors that they threw. */
  tell(event: unknown): unknown[] {
    const errors: unknown[] = []
    const outer = waiting
    const releases = outer ?? []
    if (this.#others.length > 0 && this.#queued.push(event) === 1) releases.push((caught) => this.#release(caught))
    for (const { listener } of this.#views) this.#forViews.add(() => listener(event as never))
    waiting = releases
    this.#forViews.run(errors)
    waiting = outer
    if (!outer) for (const release of releases) release(errors)
    return errors
  }

  #release(errors: unknown[]): void {
    const events = this.#condense(this.#queued as never[])
    this.#queued = []
    for (const event of events)
      for (const { listener } of this.#others) this.#forOthers.add(() => listener(event as never))
    this.#forOthers.run(errors)
  }
}

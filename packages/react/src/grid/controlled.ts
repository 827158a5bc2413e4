interface Binding<Prop, Value> {
  prop(): Prop | undefined
  onChange(): ((prop: never) => void) | undefined
  parse(prop: Prop): Value
  format(value: Value): Prop
  equal(a: Value, b: Value): boolean
  get(): Value
  set(value: Value): void
}

/** One piece of state that comes as `x`, `defaultX` and `onXChange`. */
export class Controlled<Prop, Value> {
  readonly #binding: Binding<Prop, Value>
  #seen: Prop | undefined
  #proposal: { prop: Prop; value: Value; fresh: boolean } | undefined

  constructor(binding: Binding<Prop, Value>) {
    this.#binding = binding
  }

  /** What the next change builds on: several in one event add up, although the prop lags behind. */
  get latest(): Value {
    return this.#proposal?.fresh ? this.#proposal.value : this.#binding.get()
  }

  /** Makes a change, or, where the prop is given, only asks for it. */
  change(value: Value): void {
    const { prop, onChange, format, equal, set } = this.#binding
    if (equal(value, this.latest)) return
    const controlled = prop() !== undefined
    if (!controlled) set(value)
    const callback = onChange()
    if (!callback) return
    const proposal = { prop: format(value), value, fresh: controlled }
    this.#proposal = proposal
    queueMicrotask(() => {
      proposal.fresh = false
    })
    callback(proposal.prop as never)
  }

  /** Tells the callback of the present value again, if it has been told of it and `isStale` finds that telling outdated. */
  restate(isStale: (told: Prop, now: Prop) => boolean): void {
    const { get, format, onChange } = this.#binding
    const proposal = this.#proposal
    if (!proposal || proposal.value !== get() || !isStale(proposal.prop, format(proposal.value))) return
    proposal.prop = format(proposal.value)
    onChange()?.(proposal.prop as never)
  }

  /** Adopts the prop. One that echoes the last change is not read again. */
  sync(): void {
    const { prop, parse, equal, get, set } = this.#binding
    const given = prop()
    if (this.#proposal) this.#proposal.fresh = false
    if (given !== undefined && given !== this.#seen) {
      const value = given === this.#proposal?.prop ? this.#proposal.value : parse(given)
      if (!equal(value, get())) set(value)
    }
    this.#seen = given
  }
}

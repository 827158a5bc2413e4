import { same } from '../../ui/same.ts'
import { PendingRequests } from './requests.ts'

interface Binding<Prop, Value> {
  prop(): Prop | undefined
  onChange(): ((prop: never) => void) | undefined
  /** By default the value is the prop itself, compared by content. */
  parse?(prop: Prop): Value
  format?(value: Value): Prop
  equal?(a: Value, b: Value): boolean
  get(): Value
  set(value: Value): void
}

/** If the prop has not changed this long after `onXChange`, the parent is assumed to have rejected the change. */
const MOST_LAG_MS = 2000

/** One piece of state that comes as `x`, `defaultX` and `onXChange`. */
export class Controlled<Prop, Value> {
  readonly #binding: Required<Binding<Prop, Value>>
  #seen: Prop | undefined
  #told: { prop: Prop; value: Value } | undefined
  readonly #awaited = new PendingRequests<Prop>((a, b) => same(a, b, 6))
  #awaitedSince = 0

  constructor(binding: Binding<Prop, Value>) {
    const itself = (value: unknown): never => value as never
    this.#binding = { parse: itself, format: itself, equal: (a, b) => same(a, b, 6), ...binding }
  }

  /** The value that the next change starts from, so that quick changes add up even if the prop lags behind. */
  get latest(): Value {
    return this.#told && this.#isLagging ? this.#told.value : this.#binding.get()
  }

  get #isLagging(): boolean {
    return this.#awaited.isWaiting && Date.now() - this.#awaitedSince < MOST_LAG_MS
  }

  /** Makes a change. If the prop is controlled, it only calls `onXChange`. */
  change(value: Value): void {
    const { prop, equal, get, set } = this.#binding
    if (equal(value, this.latest) && equal(value, get())) return
    if (prop() === undefined) set(value)
    this.#tell(value)
  }

  /** Replaces row ids after `changeId`. This applies at once, even if the prop is controlled. */
  rename(renamed: (value: Value) => Value | undefined): void {
    const { get, set } = this.#binding
    const latest = renamed(this.latest)
    const shown = this.latest === get() ? latest : renamed(get())
    if (shown !== undefined) set(shown)
    if (latest !== undefined) this.#tell(latest)
  }

  /** Calls `onXChange` again with the same state, if `isStale` says that the last report of it is out of date. */
  restate(isStale: (told: Prop, now: Prop) => boolean): void {
    const { get, format } = this.#binding
    const told = this.#told
    if (told && told.value === get() && isStale(told.prop, format(told.value))) this.#tell(told.value)
  }

  /** Reads the prop. If it is the value that was last reported, it is not parsed again. */
  sync(): void {
    const { prop, parse, equal, get, set } = this.#binding
    const given = prop()
    const seen = this.#seen
    this.#seen = given
    if (given === undefined) this.#awaited.clear()
    if (given === undefined || given === seen) return
    const isAnswer = this.#awaited.isWaiting && (this.#awaited.includes(given) || !same(given, seen, 6))
    if (isAnswer && this.#awaited.answer(given)) this.#awaitedSince = Date.now()
    const value = given === this.#told?.prop ? this.#told.value : parse(given)
    if (!equal(value, get())) set(value)
  }

  #tell(value: Value): void {
    const { prop, onChange, format } = this.#binding
    const callback = onChange()
    if (!callback) return
    const told = { prop: format(value), value }
    if (!this.#isLagging) this.#awaited.clear()
    if (prop() !== undefined) this.#awaited.add(told.prop)
    this.#awaitedSince = Date.now()
    this.#told = told
    callback(told.prop as never)
  }
}

import type { Node } from './node.ts'
import type { Write } from './write.ts'

/** A local change that an input may not know of. It stands while it is `pending` or the input still has `base`. */
export interface Hold<T, Base> {
  /** What the previous input had. */
  base: Base
  pending: boolean
  /** The earliest first. */
  writes: Write<T>[]
}

export interface Holds<T> {
  fields: Map<Node<T>, Map<string, Hold<T, unknown>>>
  /** The base is the node's parent, or `undefined` if the input did not have the node. */
  places: Map<Node<T>, Hold<T, Node<T> | undefined>>
}

/** Keeps track of how the model differs from its latest input, so that `update` can apply only what is new. */
export class Journal<T> {
  /** The latest input, echoes included. */
  input: readonly T[]
  /** Whether the model may differ from `input`. */
  diverged = false
  // The writes that the input does not contain, each with the time at which it was made.
  readonly #unseen = new Map<Write<T>, number>()
  // The writes that are being saved, each with the number of saves.
  readonly #pending = new Map<Write<T>, number>()
  readonly #outputs = new WeakMap<readonly T[], number>()
  #lastOutput: readonly T[]
  #clock = 0
  #inputTime = 0

  constructor(input: readonly T[]) {
    this.input = input
    this.#lastOutput = input
  }

  /** Grows with each write and each input. */
  get clock(): number {
    return this.#clock
  }

  /** A write was made or taken back. Doing both leaves nothing to remember. */
  flipped(write: Write<T>): void {
    this.#clock++
    this.diverged = true
    if (!this.#unseen.delete(write)) this.#unseen.set(write, this.#clock)
  }

  saving(write: Write<T>, state: 'pending' | 'saved' | 'refused'): void {
    const saves = (this.#pending.get(write) ?? 0) + (state === 'pending' ? 1 : -1)
    if (saves > 0) this.#pending.set(write, saves)
    else this.#pending.delete(write)
    // Where the data comes from now knows of the write, so it has the last word again.
    if (state === 'saved') this.#unseen.delete(write)
  }

  /** The input has caught up with these writes, or overruled them. */
  release(writes: readonly Write<T>[]): void {
    for (const write of writes) this.#unseen.delete(write)
  }

  gaveOut(output: readonly T[]): void {
    if (output !== this.#lastOutput) this.#outputs.set(output, this.#clock)
    this.#lastOutput = output
  }

  /** Takes in `data` if it is an echo. An array is one only once: to pass it again later is to go back to it. */
  takeEcho(data: readonly T[]): boolean {
    const time = this.#outputs.get(data)
    if (time === undefined) return false
    this.#outputs.delete(data)
    if (time < this.#inputTime) return true
    this.input = data
    this.#inputTime = time
    this.diverged = time < this.#clock
    for (const [write, made] of this.#unseen) if (made <= time) this.#unseen.delete(write)
    return true
  }

  /** `data` has been applied. */
  took(data: readonly T[]): void {
    this.input = data
    this.#lastOutput = data
    this.#inputTime = ++this.#clock
    this.diverged = this.#unseen.size > 0 || this.#pending.size > 0
  }

  holds(): Holds<T> {
    const holds: Holds<T> = { fields: new Map(), places: new Map() }
    for (const write of this.#pending.keys()) if (!this.#unseen.has(write)) write.hold(holds, true)
    for (const write of this.#unseen.keys()) write.hold(holds, this.#pending.has(write))
    return holds
  }
}

export function addHold<T, K, Base>(
  holds: Map<K, Hold<T, Base>>,
  key: K,
  write: Write<T>,
  base: Base,
  pending: boolean,
): void {
  const hold = holds.get(key) ?? { base, pending, writes: [] }
  hold.pending ||= pending
  hold.writes.push(write)
  holds.set(key, hold)
}

import { PendingRequests } from '#react'
import { sameJson } from '../shared/use-stable.ts'
import { PARTS, type Part, type Parts } from './state.ts'

const MOST_STEPS = 200

export function changedParts(a: Parts, b: Parts): Part[] {
  return PARTS.filter((part) => !sameJson(a[part], b[part]))
}

/** Showing the panel is no step, so undo leaves it as it is. */
function withPanelOf(step: Parts, { display }: Parts): Parts {
  const { panel: _, ...rest } = step.display ?? { version: 1 }
  return { ...step, display: { ...rest, ...(display?.panel !== undefined && { panel: display.panel }) } }
}

function differs(step: Parts, now: Parts): boolean {
  return changedParts(withPanelOf(step, now), withPanelOf(now, now)).length > 0
}

/** What a render was given, and the same with what was left to the grid spelled out. */
export interface Rendered {
  given: Parts
  shown: Parts
  /** False until there are facts. What a parent sets before then is where the history starts. */
  isReady: boolean
}

/**
 * The undo steps of a pivot, each a whole state. The state itself belongs to React, or to a parent: a change is only
 * asked for, and may come back late, altered or not at all.
 */
export class PivotHistory {
  readonly #ask: (state: Parts, changed: Part[]) => void
  #past: Parts[] = []
  #future: Parts[] = []
  #rendered: Rendered = { given: {}, shown: {}, isReady: false }
  /** What was asked for in this event, which the next change in it builds on. */
  #asked: Parts | undefined
  readonly #awaited = Object.fromEntries(PARTS.map((part) => [part, new PendingRequests(sameJson)])) as Record<
    Part,
    PendingRequests<unknown>
  >
  /** Where the last undo or redo leads. The next starts from there, although a parent has yet to catch up. */
  #destination: Parts | undefined
  #gesture: string | undefined

  constructor(ask: (state: Parts, changed: Part[]) => void) {
    this.#ask = ask
  }

  get state(): Parts {
    return this.#asked ?? this.#rendered.shown
  }

  canGo(direction: 'undo' | 'redo', shown: Parts): boolean {
    return (direction === 'undo' ? this.#past : this.#future).some((step) => differs(step, shown))
  }

  /** Makes a step. Changes in one event are one step, and so are those in a row that name the same `gesture`. */
  change(changes: Parts, gesture?: string): void {
    const before = this.state
    const after = { ...before, ...changes }
    if (differs(before, after)) {
      if (!this.#asked && (gesture === undefined || gesture !== this.#gesture)) this.#record(before)
      this.#gesture = gesture
    }
    this.#send(after)
  }

  /** Adds to the last step what follows from it. */
  amend(changes: Parts): void {
    this.#send({ ...this.state, ...changes })
  }

  go(direction: 'undo' | 'redo'): void {
    const [from, to] = direction === 'undo' ? [this.#past, this.#future] : [this.#future, this.#past]
    const isUnderWay = PARTS.some((part) => this.#awaited[part].isWaiting)
    const now = (isUnderWay && this.#destination) || this.state
    const index = from.findLastIndex((step) => differs(step, now))
    if (index < 0) return
    const [step] = from.splice(index)
    to.push(now)
    this.#gesture = undefined
    const destination = withPanelOf(step as Parts, now)
    this.#send(destination, now)
    this.#destination = destination
  }

  /** Overwrites these parts in every step, for they no longer apply. */
  forget(parts: Parts): void {
    for (const steps of [this.#past, this.#future])
      for (const [at, step] of steps.entries()) steps[at] = { ...step, ...parts }
  }

  /** Takes note of a render. What a parent has set unasked, such as a saved layout, is a step; these are its parts. */
  commit(rendered: Rendered): Part[] {
    const last = this.#rendered
    this.#rendered = rendered
    const arrived = changedParts(last.given, rendered.given)
    if (arrived.length > 0) this.#asked = undefined
    const unasked = arrived.filter(
      (part) => !this.#awaited[part].answer(rendered.given[part]) && !sameJson(last.shown[part], rendered.shown[part]),
    )
    if (unasked.length === 0 || !last.isReady || !differs(last.shown, rendered.shown)) return []
    this.#record(last.shown)
    this.#gesture = undefined
    return unasked
  }

  #record(step: Parts): void {
    this.#past = [...this.#past.slice(1 - MOST_STEPS), step]
    this.#future = []
    this.#destination = undefined
  }

  #send(next: Parts, from = this.state): void {
    const changed = changedParts(from, next)
    if (changed.length === 0) return
    this.#destination = undefined
    for (const part of changed) {
      const awaited = this.#awaited[part]
      if (awaited.isWaiting || !sameJson(next[part], this.#rendered.given[part])) awaited.add(next[part])
    }
    this.#asked = next
    queueMicrotask(() => {
      this.#asked = undefined
    })
    this.#ask(next, changed)
  }
}

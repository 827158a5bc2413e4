import { use, useCallback, useState, useSyncExternalStore } from 'react'

/** State that lives outside React, so that it outlasts its page. */
export abstract class Store<State> {
  readonly #listeners = new Set<() => void>()
  #ready: Promise<void> | undefined
  #snapshot: State | undefined

  protected abstract start(): Promise<void>
  protected abstract describe(): State

  /** Resolves once what was stored has been read. Call other methods only after that. */
  get ready(): Promise<void> {
    this.#ready ??= this.start()
    return this.#ready
  }

  readonly getState = (): State => {
    this.#snapshot ??= this.describe()
    return this.#snapshot
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  protected notify(): void {
    this.#snapshot = undefined
    for (const listener of [...this.#listeners]) listener()
  }
}

/** The state of a `KeptWork` or a `Shelf`. Suspends until it has been read. */
export function useKept<State>(store: Store<State>): State {
  use(store.ready)
  return useSyncExternalStore(store.subscribe, store.getState)
}

/** State that belongs to one document, such as its search or its error. It starts afresh when `turn` changes. */
export function useStateFor<T>(turn: number, initial: T): [T, (value: T) => void] {
  const [state, setState] = useState({ turn, value: initial })
  if (state.turn !== turn) setState({ turn, value: initial })
  const set = useCallback((value: T) => setState((now) => (now.turn === turn ? { turn, value } : now)), [turn])
  return [state.turn === turn ? state.value : initial, set]
}

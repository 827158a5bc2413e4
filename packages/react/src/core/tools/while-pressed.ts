import type { Grid } from '../contract/grid.ts'

/** Runs `work` once the tools have loaded, unless the pointer has been released by then. */
export function whilePressed({ tools }: Grid, { view }: PointerEvent, work: () => void): void {
  if (tools.isLoaded) return void work()
  const release = (): void => {
    tools.waitingPress = undefined
  }
  for (const type of ['pointerup', 'pointercancel'])
    view?.addEventListener(type, release, { once: true, capture: true })
  tools.waitingPress = work
  tools.load()
}

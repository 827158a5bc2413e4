import type { Grid, GridPlugin } from '../../core/contract/grid.ts'

declare module '../../core/contract/registry.ts' {
  interface NamedPlugins {
    commits: Commits | undefined
  }
}

/** Counts a grid's renders for its toolbars. A grid has it from its first toolbar on. */
export class Commits implements GridPlugin {
  count = 0
  readonly listeners = new Set<() => void>()

  commit(): void {
    this.count++
    for (const listener of this.listeners) listener()
  }
}

/** Calls `listener` after each render, once all features have acted on it, until the returned function is called. */
export function onCommit(grid: Grid, listener: () => void): () => void {
  const commits = grid.commits ?? new Commits()
  if (!grid.commits) grid.install('commits', commits, Number.NEGATIVE_INFINITY)
  commits.listeners.add(listener)
  return () => commits.listeners.delete(listener)
}

import { type RefObject, useEffect, useMemo, useState, useSyncExternalStore } from 'react'
import type { AnyCommandName, Command } from '../../core/contract/commands.ts'
import type { Grid } from '../../core/contract/grid.ts'
import { gridOf } from '../../core/view/handle.ts'
import { memoizeLast } from '../../ui/same.ts'
import { onCommit } from './commits.ts'

/** A toolbar asks after every render, so it judges a large selection by its first rows. */
const MOST_ASKED = 200

type Labels = Partial<Record<AnyCommandName, string>>

/** Each command's label, shortcut and state as one string, so that a toolbar renders only when one of them changes. */
function watch(
  grid: Grid | undefined,
  labels: Labels,
): { subscribe(listener: () => void): () => void; read(): string } {
  const names = Object.keys(labels) as AnyCommandName[]
  const read = memoizeLast((_commits: unknown) => {
    const states = grid?.commandsTools?.describe(names, MOST_ASKED) ?? []
    return JSON.stringify(
      names.map((name, at) => [name, ((grid?.labels as Labels) ?? labels)[name], ...(states[at] ?? ['', false])]),
    )
  })
  const subscribe = (listener: () => void): (() => void) => {
    grid?.tools.load()
    return grid ? onCommit(grid, listener) : () => {}
  }
  return { subscribe, read: () => read(grid?.commits?.count) }
}

/**
 * Returns the commands of the grid that `ref` points at. `labels` lists them, with the text to use until the grid
 * mounts.
 */
export function useCommands(ref: RefObject<object | null>, labels: Labels): Record<AnyCommandName, Command> {
  const [grid, setGrid] = useState<Grid>()
  useEffect(() => setGrid(gridOf(ref.current)))
  const { subscribe, read } = useMemo(() => watch(grid, labels), [grid, labels])
  const states = useSyncExternalStore(subscribe, read, read)
  return useMemo(() => {
    const entries = (JSON.parse(states) as [AnyCommandName, string, string, boolean][]).map(
      ([name, label, shortcut, enabled]) => [
        name,
        { label, shortcut, enabled, run: () => grid?.tools.run(() => grid.commandsTools?.run(name)) },
      ],
    )
    return Object.fromEntries(entries)
  }, [grid, states])
}

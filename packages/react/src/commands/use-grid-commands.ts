import { type RefObject, useEffect, useMemo, useState, useSyncExternalStore } from 'react'
import type { Grid } from '../grid/grid.ts'
import { type GridHandle, gridOf } from '../grid/handle.ts'
import { LABELS } from '../grid/labels.ts'
import { remembering } from '../grid/same.ts'
import { targetRows } from '../selection/targets.ts'
import type { Command, CommandName } from './command.ts'
import { COMMAND_NAMES, describeCommand, isEnabled } from './commands.ts'

/** A toolbar asks after every render, so it judges a large selection by its first rows. */
const MOST_ASKED = 200

/** Each command's label and state as one string, so that a toolbar renders only when one of them changes. */
function watch(grid: Grid | undefined): { subscribe(listener: () => void): () => void; read(): string } {
  const read = remembering((_state: unknown) => {
    const targets = remembering(() => (grid ? targetRows(grid, MOST_ASKED) : []))
    return JSON.stringify(
      COMMAND_NAMES.map((name) => [
        (grid?.labels ?? LABELS)[name],
        grid !== undefined && isEnabled(grid, name, targets),
      ]),
    )
  })
  return { subscribe: (listener) => grid?.onCommit(listener) ?? (() => {}), read: () => read(grid?.commits) }
}

/** The commands of the grid that `ref` points at, for a toolbar of your own. All are disabled until it has mounted. */
export function useGridCommands<N>(ref: RefObject<GridHandle<N> | null>): Record<CommandName, Command> {
  const [grid, setGrid] = useState<Grid>()
  useEffect(() => setGrid(gridOf(ref.current)))
  const { subscribe, read } = useMemo(() => watch(grid), [grid])
  const states = useSyncExternalStore(subscribe, read, read)
  return useMemo(() => {
    const parsed = JSON.parse(states) as [string, boolean][]
    const entries = COMMAND_NAMES.map((name, at) => [
      name,
      describeCommand(grid, name, ...(parsed[at] as [string, boolean])),
    ])
    return Object.fromEntries(entries)
  }, [grid, states])
}

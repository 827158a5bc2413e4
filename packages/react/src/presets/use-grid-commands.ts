import type { RefObject } from 'react'
import type { Command } from '../core/contract/commands.ts'
import { withNeeds } from '../core/contract/feature.ts'
import { useCommands } from '../features/commands/use-grid-commands.ts'
import type { CommandName } from '../ui/menu-item.ts'
import { memoizeLast } from '../ui/same.ts'
import type { GridHandle } from './props.ts'
import * as treeFeatures from './tree-features.ts'

const commandLabels = memoizeLast(() =>
  Object.assign({}, ...withNeeds(Object.values(treeFeatures)).map((feature) => feature.commandLabels)),
)

/** The commands of the grid that `ref` points at, for a toolbar of your own. All are disabled until it has mounted. */
export function useGridCommands<N>(ref: RefObject<GridHandle<N> | null>): Record<CommandName, Command> {
  return useCommands(ref, commandLabels())
}

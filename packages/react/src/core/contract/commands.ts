import type { CommandName } from '../../ui/menu-item.ts'
import type { FeatureCommands } from './registry.ts'
import type { GridNode } from './rows.ts'

/** A command as a toolbar or a menu shows it. */
export interface Command {
  /** Its name, from `labels`. */
  label: string
  /** As this platform writes it, such as `Ctrl+Z` or `⌘Z`. */
  shortcut: string
  /** Whether it can run now. */
  enabled: boolean
  /** Runs the command if it is enabled, and brings the focus back to the grid. */
  run(): void
}

export type AnyCommandName = CommandName | keyof FeatureCommands

/** A command as a feature contributes it. Its label is the one with its name. `G` is `Grid`. */
export interface CommandDefinitionOf<G> {
  /** As `keyName` writes them. The first is the one that menus show. */
  keys: readonly string[]
  /**
   * Its position in the context menu. A separator is drawn wherever the whole part of this number changes. Without it,
   * the command is in no menu.
   */
  menuOrder?: number
  /** Whether this grid and its model have the command at all. */
  offered(grid: G): unknown
  /** Whether it can run now. `node` is the current row's, and `targets` the rows that it would act on. */
  enabled(grid: G, node: GridNode | undefined, targets: () => GridNode[]): unknown
  run(grid: G, node: GridNode | undefined, targets: () => GridNode[]): void
  /** Claims a key that is not in `keys`, even if another command lists that key. */
  claimsKey?(grid: G, key: string): unknown
  /** Whether its key runs it where the focus is now. By default, anywhere but in the header. */
  runsByKey?(grid: G): unknown
  /** The browser turns this command's shortcut into an event such as `copy`, and the feature listens for that event. */
  isNative?: boolean
  /** It acts on all that is selected, so it cannot run while some of that is not loaded. */
  usesSelection?: boolean
  /** The current row may go when it runs. */
  removesRows?: boolean
  /** An app's replacement for it is always enabled. */
  enabledIfReplaced?: boolean
}

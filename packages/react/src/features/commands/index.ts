import type { AnyCommandName } from '../../core/contract/commands.ts'
import type { Feature, NamesOf } from '../../core/contract/feature.ts'
import type { Cell } from '../../core/contract/props.ts'
import type { MenuItem } from '../../ui/menu-item.ts'
import { menus } from '../menus/index.ts'
import { selection } from '../selection/index.ts'
import { ContextMenuOpener } from './context-menu-opener.ts'
import { Tools } from './tools.ts'

export interface CommandsProps<N> {
  /** Turns a command off (`false`) or replaces what it does, for its shortcut, menu item and toolbar button alike. */
  commands?: Partial<Record<AnyCommandName, false | ((nodes: N[]) => void)>>
  /**
   * Gives the items of a cell's context menu, each `'separator'` or `{ label, run, shortcut?, disabled?, checked?,
   * items? }`. `defaults` are the commands on offer.
   */
  contextMenu?(cell: Cell<N>, defaults: MenuItem[]): MenuItem[]
}

declare module '../../core/contract/registry.ts' {
  interface FeatureProps<N> {
    commands: CommandsProps<N>
  }
  interface FeatureLabels {
    /** Names a cell's menu. */
    contextMenu: string
  }
  interface NamedPlugins {
    commandsTools: Tools
  }
}

/** Runs the commands that other features contribute: by their keys, from the context menu and from a toolbar. */
export const commands: Feature<'commands' | NamesOf<typeof menus | typeof selection>> = {
  name: 'commands',
  needs: [menus, selection],
  plugin: ContextMenuOpener,
  tools: { bundled: Tools, load: () => import('./tools.ts') },
}

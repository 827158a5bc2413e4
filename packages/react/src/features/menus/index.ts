import type { Feature } from '../../core/contract/feature.ts'
import type { RowRef } from '../../core/contract/rows.ts'
import type { Anchor } from '../../ui/floating.ts'
import type { MenuItem } from '../../ui/menu-item.ts'
import { Tools } from './tools.tsx'

declare module '../../core/contract/registry.ts' {
  interface FeatureState {
    /** The open menu. If it has a `row`, it closes when that row no longer shows. */
    menu?: { anchor: Anchor; items: MenuItem[]; label: string; row?: RowRef }
  }
}

/** Shows the menu that another feature has put in `grid.state.menu`. */
export const menus: Feature<'menus'> = { name: 'menus', tools: { bundled: Tools, load: () => import('./tools.tsx') } }

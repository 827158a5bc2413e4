import type { Feature } from '../../core/contract/feature.ts'
import type { SidebarProps } from './props.ts'
import { Sidebar } from './sidebar.tsx'

declare module '../../core/contract/registry.ts' {
  interface FeatureProps<N> {
    sidebar: SidebarProps<N>
  }
  interface FeatureRowState {
    isActive?: boolean
  }
  interface FeatureCommands {
    openInNewTab: true
    copyLink: true
  }
  interface FeatureLabels {
    /** These name the commands in the context menu of a row that is a link. */
    openInNewTab: string
    copyLink: string
  }
}

/** For `createTreeView`: rows that are links, with icons and buttons, and the mark of the page that is open. */
export const sidebar: Feature<'sidebar'> = {
  name: 'sidebar',
  // The icon comes after a checkbox, and an editor takes the place of the link.
  priority: -2,
  commandLabels: { openInNewTab: 'Open in new tab', copyLink: 'Copy link' },
  plugin: Sidebar,
}

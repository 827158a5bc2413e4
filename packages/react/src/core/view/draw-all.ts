import { createElement, Fragment, type ReactNode } from 'react'
import type { Grid, GridPlugin, Hook } from '../contract/grid.ts'

/** What all the plugins draw in one place. Each keeps its elements when another is installed beside it. */
export function drawAll<K extends Hook & `draw${string}`>(
  grid: Grid,
  hook: K,
  ...inputs: Parameters<NonNullable<GridPlugin[K]>>
): ReactNode {
  let drawn: ReactNode[] | undefined
  for (const plugin of grid.having(hook)) {
    const content = (plugin[hook] as ((...inputs: unknown[]) => ReactNode) | undefined)?.(...inputs)
    if (!content) continue
    drawn ??= []
    drawn.push(createElement(Fragment, { key: grid.names.get(plugin) }, content))
  }
  return drawn
}

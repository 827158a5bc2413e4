import { Columns } from '../columns/columns.ts'
import type { Feature } from '../contract/feature.ts'
import { Grid } from '../contract/grid.ts'
import { CORE_LABELS } from '../contract/labels.ts'
import type { GridProps } from '../contract/props.ts'
import { FocusKeeper } from '../focus/focus-keeper.ts'
import { keepEscape } from '../keyboard/escape.ts'
import { Expansion } from '../rows/expansion.ts'
import { Loader } from '../rows/loader.ts'
import { Revealer } from '../rows/reveal.ts'
import { Rows } from '../rows/rows.ts'
import { StyledRowHeight } from '../scrolling/styled-row-height.tsx'
import { Viewport } from '../scrolling/viewport.ts'
import { ToolLoader } from '../tools/tool-loader.ts'
import { Effects } from './effects.ts'
import { STATUS_ROW } from './status-row.tsx'

/** The members that every `Grid` has, whatever its features. */
export interface CorePlugins {
  rows: Rows
  expansion: Expansion
  columns: Columns
  viewport: Viewport
  focus: FocusKeeper
  loader: Loader
  revealer: Revealer
  tools: ToolLoader
  effects: Effects
}

declare module '../contract/registry.ts' {
  interface NamedPlugins extends CorePlugins {}
}

/** Puts a grid together from the core's plugins and those of its features, which include all that they need. */
export function createGrid(props: GridProps, features: readonly Feature[]): Grid {
  const grid = new Grid(props, [
    CORE_LABELS,
    ...features.map(({ labels, commandLabels }) => ({ ...labels, ...commandLabels })),
  ])
  const core = {
    rows: new Rows(grid),
    expansion: new Expansion(grid),
    columns: new Columns(grid),
    viewport: new Viewport(grid),
    styledRowHeight: new StyledRowHeight(grid),
    focus: new FocusKeeper(grid),
    loader: new Loader(grid),
    revealer: new Revealer(grid),
    statusRows: { rowKinds: { status: STATUS_ROW } },
    escape: { listen: (element: HTMLElement) => keepEscape(grid, element) },
    tools: new ToolLoader(grid, features),
  }
  grid.effects = new Effects(grid)
  // The core hears of each change first, so that features find the rows up to date.
  for (const [name, plugin] of Object.entries(core)) grid.install(name, plugin, 99)
  for (const { name, plugin, priority } of features) if (plugin) grid.install(name, new plugin(grid), priority)
  grid.tools.install()
  grid.sync()
  return grid
}

import { useInsertionEffect, useRef, useState, useSyncExternalStore } from 'react'
import type { TreeModelOptions } from 'rowan-grid/model'
import { useBrowserLayoutEffect } from '../../ui/layout-effect.ts'
import { withValues } from '../columns/drawn-only.ts'
import type { DataModel, DataModelClass, Feature } from '../contract/feature.ts'
import type { Frame } from '../contract/frame.ts'
import type { Grid } from '../contract/grid.ts'
import type { AnyGridProps, GridProps } from '../contract/props.ts'
import type { GridNode } from '../contract/rows.ts'
import { useDataModel } from '../data/use-data-model.ts'
import { useLocale } from '../data/use-locale.ts'
import { buildFrame } from '../frames/build-frame.ts'
import { createGrid } from './create-grid.ts'
import type { CoreHandle } from './handle.ts'
import { createHandle } from './handle.ts'

export interface LiveGrid {
  grid: Grid
  frame: Frame
  handle: CoreHandle<GridNode>
  attach(element: HTMLElement | null): void
}

/** What a preset fixes about a grid. */
export interface GridSetup extends Pick<GridProps, 'kind'> {
  headless?: boolean
  /** With all that they need, as `withNeeds` gives them. */
  features: readonly Feature[]
  /** The model that `data` becomes. A grid that is always given a `model` needs none. */
  Model?: DataModelClass
}

/**
 * A hook's props are new on every render, even one that the grid caused. After this many syncs in a row, only a real
 * change syncs again.
 */
const MOST_REPEATED_SYNCS = 1

function modelOptions(props: AnyGridProps): TreeModelOptions<object> | undefined {
  if (props.model) return undefined
  // `id` and `children` are the element's; the model's go by other names.
  return {
    ...props,
    id: props.idField,
    children: props.childrenField,
    columns: withValues(props.columns),
  } as TreeModelOptions<object>
}

/** Whether new props differ from the grid's by more than the identity of what was written inline. */
function changesRows({ plugins, given: props }: Grid, next: GridProps): boolean {
  const keys = plugins.flatMap(({ stateProps }) => stateProps ?? [])
  const text = (from: GridProps): string => JSON.stringify(keys.map((key) => from[key]))
  return props.model !== next.model || text(props) !== text(next)
}

/** Keeps one grid for the life of a component, feeds it the props, and renders when it changes. */
export function useGrid(props: AnyGridProps, { features, kind, headless = false, Model }: GridSetup): LiveGrid {
  const locale = useLocale(props.locale)
  const own = useDataModel<object, DataModel<object>>(
    Model as DataModelClass,
    modelOptions(props),
    (update) => live.grid.guard('data', update),
    props,
  )
  const settled = {
    ...props,
    model: props.model ?? own,
    data: undefined,
    locale,
    kind,
    headless,
    fromData: !props.model,
  } as GridProps
  const [live] = useState(() => {
    const grid = createGrid(settled, features)
    const attach = (element: HTMLElement | null): void => {
      grid.element = element
    }
    return { grid, attach, handle: createHandle(grid) }
  })
  const { grid } = live
  useSyncExternalStore(grid.subscribe, grid.revision, grid.revision)
  const frame = buildFrame(grid)
  const synced = useRef({ props, locale, echoes: 0 }).current

  useInsertionEffect(() => grid.effects.adopt(frame))
  useBrowserLayoutEffect(() => grid.connect(), [grid])
  useBrowserLayoutEffect(() => {
    const echo = headless && synced.echoes >= MOST_REPEATED_SYNCS
    if ((props === synced.props && locale === synced.locale) || (echo && !changesRows(grid, settled))) {
      if (echo) grid.setProps(settled)
      synced.echoes = 0
    } else {
      synced.echoes++
      grid.sync(settled)
    }
    Object.assign(synced, { props, locale })
    grid.effects.run()
  })
  useBrowserLayoutEffect(() => () => grid.effects.stop(), [grid])
  return { ...live, frame }
}

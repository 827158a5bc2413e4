import { useRef, useState } from 'react'
import { useStore } from 'zustand'
import { useLocale } from '../data/use-locale.ts'
import { type UseTreeModelOptions, useBrowserLayoutEffect, useOptionalTreeModel } from '../data/use-tree-model.ts'
import { listenForTools } from '../tools/listen.ts'
import { type Frame, Framer } from './frame.ts'
import { Grid, type GridProps } from './grid.ts'
import { createHandle, type GridHandle } from './handle.ts'
import type { AnyGridProps, GridNode } from './props.ts'

export interface LiveGrid {
  grid: Grid
  frame: Frame
  handle: GridHandle<GridNode>
  attach(element: HTMLElement | null): void
}

/** In a hook, props are new on every render, ours included; this many syncs in a row are taken for an echo. */
const MOST_ECHOES = 1

function modelOptions(props: AnyGridProps): UseTreeModelOptions<object> | undefined {
  if (props.model) return undefined
  // `id` and `children` are the element's; the model's go by other names.
  return { ...props, id: props.idField, children: props.childrenField } as UseTreeModelOptions<object>
}

/** Keeps one grid for the life of a component, feeds it the props, and renders when it changes. `bare` is for the hook. */
export function useGrid(props: AnyGridProps, kind: GridProps['kind'], bare: boolean): LiveGrid {
  const locale = useLocale(props.locale)
  const own = useOptionalTreeModel(modelOptions(props), (update) => live.grid.guard('data', update))
  const settled = {
    ...props,
    model: props.model ?? own,
    data: undefined,
    locale,
    kind,
    bare,
    plain: !props.model,
  } as GridProps
  const [live] = useState(() => {
    const grid = new Grid(settled)
    const attach = (element: HTMLElement | null): void => {
      grid.element = element
    }
    return { grid, attach, framer: new Framer(grid), handle: createHandle(grid) }
  })
  const { grid } = live
  useStore(grid.store)
  const frame = live.framer.frame()
  const synced = useRef({
    props,
    locale,
    echoes: 0,
    element: null as HTMLElement | null,
    draggable: false,
    hasTools: false,
    stop: () => {},
  }).current

  useBrowserLayoutEffect(() => grid.connect(), [grid])
  useBrowserLayoutEffect(() => {
    const echo = bare && synced.echoes >= MOST_ECHOES
    if ((props === synced.props && locale === synced.locale) || (echo && !changesRows(settled, grid.props))) {
      if (echo) grid.props = { ...settled, filter: grid.props.filter }
      synced.echoes = 0
    } else {
      synced.echoes++
      grid.sync(settled)
    }
    Object.assign(synced, { props, locale })
  })
  useBrowserLayoutEffect(() => {
    const { element } = grid
    const draggable = Boolean(props.draggable)
    const hasTools = grid.tools.loaded !== undefined
    if (element !== synced.element || draggable !== synced.draggable || hasTools !== synced.hasTools) {
      synced.stop()
      const stops = element ? [grid.viewport.watch(element), ...listenForTools(grid, element)] : []
      const stop = (): void => {
        for (const each of stops) each()
      }
      Object.assign(synced, { element, draggable, hasTools, stop })
    }
    grid.commit()
  })
  useBrowserLayoutEffect(
    () => () => {
      synced.stop()
      synced.element = null
    },
    [synced],
  )
  return { ...live, frame }
}

/** Whether two sets of props differ by more than the identity of what was written inline. */
function changesRows(a: GridProps, b: GridProps): boolean {
  const plain = (props: GridProps): string => {
    const { expanded, selected, checked, sort, view, filter, rootId } = props
    return JSON.stringify([expanded, selected, checked, sort, view, filter, rootId])
  }
  return a.model !== b.model || plain(a) !== plain(b)
}

import { type RefObject, useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react'
import type { FileNode } from 'rowan-grid/files'
import { Formats } from '#files'
import { useBrowserLayoutEffect, useLocale, windowOf } from '#react'
import { Explorer } from '../controller/explorer.ts'
import { LABELS } from '../state/labels.ts'
import type { FileExplorerProps } from '../state/props.ts'

/** The explorer of this component, which renders again whenever its state changes. */
export function useExplorer(props: FileExplorerProps, root: RefObject<HTMLElement | null>): Explorer {
  const [explorer] = useState(() => new Explorer(props))
  const locale = useLocale(props.locale)
  explorer.props = props
  explorer.labels = { ...LABELS, ...props.labels }
  explorer.formats = useMemo(() => new Formats(locale), [locale])

  const { subscribe, getState } = explorer.store
  const { reveal } = useSyncExternalStore(subscribe, getState, getState)
  useBrowserLayoutEffect(() => explorer.connect(), [explorer])

  useEffect(() => {
    if (!reveal) return
    const grid = explorer.grids[reveal.pane].current
    const id = explorer.model.id(reveal.node)
    if (reveal.rename) grid?.edit(id, 'name')
    else grid?.reveal(id)
    explorer.set({ reveal: undefined })
  }, [explorer, reveal])

  useReports(explorer)
  useRefreshOnReturn(explorer, root)
  return explorer
}

function useReports(explorer: Explorer): void {
  const reported = useRef({ path: '', nodes: [] as FileNode[] })
  useEffect(() => {
    const before = reported.current
    const path = explorer.state.folder?.path ?? ''
    const nodes = explorer.selection()
    reported.current = { path, nodes }
    if (path !== before.path) explorer.props.onPathChange?.(path)
    if (nodes === before.nodes) return
    const isSame = nodes.length === before.nodes.length && nodes.every((node, at) => node === before.nodes[at])
    if (!isSame) explorer.props.onSelectionChange?.(nodes)
  })
}

/** A browser is not told of changes to a folder, and they are likeliest while people are in another window. */
function useRefreshOnReturn(explorer: Explorer, root: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const { model } = explorer
    if (model.storage.watch || !model.writable || !root.current) return
    const view = windowOf(root.current)
    const refresh = (): void => {
      const { jobs, question, folder } = explorer.state
      if (jobs.length === 0 && !question) void model.reload(folder)
    }
    view.addEventListener('focus', refresh)
    return () => view.removeEventListener('focus', refresh)
  }, [explorer, root])
}

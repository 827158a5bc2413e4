import type { MenuItem } from 'rowan-grid'
import type { FileNode } from 'rowan-grid/files'
import { shortcutText } from '#react'
import type { Explorer } from '../controller/explorer.ts'
import type { Folder, Pane } from '../state/state.ts'

/** What an action works on. */
export interface Target {
  explorer: Explorer
  pane: Pane
  nodes: FileNode[]
}

interface Action {
  /** Menus show the first. */
  keys?: readonly string[]
  /** Left out of a read-only explorer. */
  writes?: boolean
  enabled?(target: Target): boolean
  run(target: Target): unknown
}

const some = ({ nodes }: Target): boolean => nodes.length > 0
const one = ({ nodes }: Target): boolean => nodes.length === 1
const canPaste = ({ explorer }: Target): boolean => explorer.state.clipboard !== undefined

/** Where new and pasted things go. */
function folderOf({ explorer, pane, nodes }: Target): Folder {
  return pane === 'tree' ? (nodes[0] ?? null) : explorer.state.folder
}

function toClipboard(cut: boolean): Action['run'] {
  return ({ explorer, nodes }) => explorer.set({ clipboard: { nodes: new Set(nodes), cut } })
}

/** Each action has the same name as its label. Keys, menus and the toolbar all go through these. */
const ACTIONS = {
  back: {
    keys: ['Alt+ArrowLeft', 'Mod+[', 'Backspace'],
    enabled: ({ explorer }) => explorer.navigation.canGo('past'),
    run: ({ explorer }) => explorer.navigation.back(),
  },
  forward: {
    keys: ['Alt+ArrowRight', 'Mod+]'],
    enabled: ({ explorer }) => explorer.navigation.canGo('future'),
    run: ({ explorer }) => explorer.navigation.forward(),
  },
  up: {
    keys: ['Alt+ArrowUp'],
    enabled: ({ explorer }) => explorer.state.folder !== null,
    run: ({ explorer }) => explorer.navigation.up(),
  },
  open: {
    enabled: one,
    run({ explorer, nodes }) {
      const node = nodes[0] as FileNode
      if (node.kind === 'folder') explorer.navigation.go(node)
      else if (explorer.props.onOpen) explorer.props.onOpen(node)
      else explorer.set({ showDetails: true, selected: [explorer.model.id(node)] })
    },
  },
  showInFolder: { enabled: one, run: ({ explorer, nodes }) => explorer.navigation.showInFolder(nodes[0] as FileNode) },
  newFolder: {
    keys: ['Alt+Shift+N'],
    writes: true,
    run: (target) => target.explorer.operations.create(folderOf(target), 'folder'),
  },
  newFile: {
    keys: ['Alt+N'],
    writes: true,
    run: (target) => target.explorer.operations.create(folderOf(target), 'file'),
  },
  addFiles: {
    writes: true,
    run(target) {
      const { navigation, filePicker } = target.explorer
      navigation.go(folderOf(target))
      filePicker.current?.click()
    },
  },
  download: { enabled: some, run: ({ explorer, nodes }) => explorer.operations.download(nodes) },
  cut: { keys: ['Mod+X'], writes: true, enabled: some, run: toClipboard(true) },
  copy: { keys: ['Mod+C'], writes: true, enabled: some, run: toClipboard(false) },
  paste: {
    keys: ['Mod+V'],
    writes: true,
    enabled: canPaste,
    run: (target) => target.explorer.operations.paste(folderOf(target)),
  },
  pasteInto: {
    writes: true,
    enabled: canPaste,
    run: ({ explorer, nodes }) => explorer.operations.paste(nodes[0] as FileNode),
  },
  rename: {
    keys: ['F2'],
    writes: true,
    enabled: one,
    run: ({ explorer, nodes, pane }) => explorer.set({ reveal: { node: nodes[0] as FileNode, pane, rename: true } }),
  },
  delete: {
    keys: ['Delete', 'Mod+Backspace'],
    writes: true,
    enabled: some,
    run: ({ explorer, nodes }) => explorer.operations.remove(nodes),
  },
  measure: {
    enabled: (target) => foldersToMeasure(target).length > 0,
    run: (target) => target.explorer.operations.measure(foldersToMeasure(target)),
  },
  refresh: { run: ({ explorer }) => explorer.model.reload(null) },
} satisfies Record<string, Action>

export type ActionName = keyof typeof ACTIONS

function foldersToMeasure({ explorer, nodes }: Target): FileNode[] {
  return (nodes.length > 0 ? nodes : explorer.rows()).filter((node) => node.kind === 'folder')
}

/** In the list, the selection. In the tree, the folder that is shown. */
export function targetIn(explorer: Explorer, pane: Pane): Target {
  const { folder } = explorer.state
  return { explorer, pane, nodes: pane === 'list' ? explorer.selection() : folder ? [folder] : [] }
}

export function isOffered(name: ActionName, { explorer }: Target): boolean {
  return explorer.model.writable || !(ACTIONS[name] as Action).writes
}

export function isEnabled(name: ActionName, target: Target): boolean {
  return isOffered(name, target) && ((ACTIONS[name] as Action).enabled?.(target) ?? true)
}

export function runAction(name: ActionName, target: Target): void {
  if (isEnabled(name, target)) ACTIONS[name].run(target)
}

export function actionForKey(key: string): ActionName | undefined {
  return (Object.keys(ACTIONS) as ActionName[]).find((name) => (ACTIONS[name] as Action).keys?.includes(key))
}

export function menuItems(names: readonly (ActionName | 'separator')[], target: Target): MenuItem[] {
  return names.flatMap((name): MenuItem[] => {
    if (name === 'separator') return [name]
    if (!isOffered(name, target)) return []
    const key = (ACTIONS[name] as Action).keys?.[0]
    const label = target.explorer.labels[name]
    const run = (): void => runAction(name, target)
    return [{ label, run, shortcut: key && shortcutText(key, false), disabled: !isEnabled(name, target) }]
  })
}

/** The menu of some rows, or with none, of the folder that is shown. */
export function contextItems(target: Target): MenuItem[] {
  const { explorer, nodes, pane } = target
  const names: (ActionName | 'separator')[] = []
  if (nodes.length === 0) {
    names.push('newFolder', 'newFile', 'addFiles', 'separator', 'paste', 'separator', 'measure', 'refresh')
  } else {
    if (pane === 'tree') names.push('newFolder', 'newFile')
    else names.push('open')
    if (pane === 'list' && explorer.state.search) names.push('showInFolder')
    names.push('download', 'separator', 'cut', 'copy')
    names.push(nodes.length === 1 && nodes[0]?.kind === 'folder' ? 'pasteInto' : 'paste')
    names.push('separator', 'rename', 'delete', 'separator')
    if (isEnabled('measure', target)) names.push('measure')
  }
  const defaults = menuItems(names, target)
  return explorer.props.contextMenu?.(nodes, defaults) ?? defaults
}

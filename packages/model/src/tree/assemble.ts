import type { Change } from '../contract/change.ts'
import type { Listeners } from '../contract/listeners.ts'
import { History } from '../history/history.ts'
import { Aggregates } from './cells/aggregates.ts'
import { Cells } from './cells/cells.ts'
import { Announcer } from './changes/announcer.ts'
import { Columns } from './columns/columns.ts'
import { LocalEdits } from './editing/local-edits.ts'
import { NewItems } from './editing/new-items.ts'
import type { Settings } from './items/options.ts'
import { Loader } from './loading/loader.ts'
import type { Node } from './nodes/node.ts'
import { Tree } from './nodes/tree.ts'
import { Ledger } from './syncing/ledger.ts'
import { Saves } from './syncing/saves.ts'
import { Updater } from './syncing/update.ts'

/** What a `TreeModel` is made of. */
export interface Parts<T> {
  tree: Tree<T>
  columns: Columns<T>
  cells: Cells<T>
  loader: Loader<T>
  newItems: NewItems<T>
  ledger: Ledger<T>
  updater: Updater<T>
  edits: LocalEdits<T>
  /** Runs work that is no undo step, and tells the listeners for news if it has changed the data. */
  announcingNews(work: () => void): void
}

export function assemble<T>(
  data: readonly T[],
  settings: () => Settings<T>,
  history: History,
  send: (change: Change<Node<T>>) => void,
  newsListeners: Listeners<void>,
): Parts<T> {
  const announcer = new Announcer(send, history, () => columns)
  const tree: Tree<T> = new Tree(data, settings, announcer)
  const columns: Columns<T> = new Columns(tree)
  const newItems = new NewItems(tree, columns)
  const ledger = new Ledger(tree, history)
  const updater = new Updater(ledger, columns, data)
  const loader = new Loader(ledger, newItems, updater, columns)
  const cells = new Cells(tree, new Aggregates(tree, loader))
  const tell = (): void => {
    for (const error of newsListeners.tell(undefined)) throw error
  }
  const announcingNews = (work: () => void): void =>
    history.batch(() => {
      const { changes } = tree
      work()
      if (tree.changes > changes) history.defer(tell)
    })
  History.replayWith(history, new Saves(ledger, announcingNews))
  return {
    tree,
    columns,
    cells,
    loader,
    newItems,
    ledger,
    updater,
    edits: new LocalEdits(ledger, columns, newItems),
    announcingNews,
  }
}

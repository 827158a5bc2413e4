import type { Change } from '../contract/change.ts'
import type { History } from '../history/history.ts'
import { Aggregates } from './aggregates.ts'
import { Announcer } from './announcer.ts'
import { Cells } from './cells.ts'
import { Columns } from './columns.ts'
import { Journal } from './journal.ts'
import { Loader } from './loader.ts'
import { NewItems } from './new-items.ts'
import type { Node } from './node.ts'
import type { Settings } from './options.ts'
import { Tree } from './tree.ts'
import { Updater } from './update.ts'

/** What a `TreeModel` is made of. */
export interface Parts<T> {
  tree: Tree<T>
  columns: Columns<T>
  cells: Cells<T>
  loader: Loader<T>
  newItems: NewItems<T>
  journal: Journal<T>
  updater: Updater<T>
}

export function assemble<T>(
  data: readonly T[],
  settings: () => Settings<T>,
  history: History,
  send: (change: Change<Node<T>>) => void,
): Parts<T> {
  const tree: Tree<T> = new Tree(data, settings, new Announcer(send, history, () => columns))
  const columns: Columns<T> = new Columns(tree)
  const newItems = new NewItems(tree, columns)
  const journal = new Journal(data)
  const updater = new Updater(tree, journal, history)
  const loader = new Loader(tree, newItems, updater, columns)
  const cells = new Cells(tree, new Aggregates(tree, loader))
  return { tree, columns, cells, loader, newItems, journal, updater }
}

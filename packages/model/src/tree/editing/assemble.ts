import type { Listeners } from '../../base/listeners.ts'
import { History } from '../../history/history.ts'
import type { Parts, Send } from '../base/parts.ts'
import { CalculatedCells } from '../calculated/calculated-cells.ts'
import { Aggregates } from '../cells/aggregates.ts'
import { CellSearch } from '../cells/cell-search.ts'
import { ChangeNotifier } from '../changes/change-notifier.ts'
import { EditableTree } from '../changes/editable-tree.ts'
import type { Settings } from '../items/options.ts'
import { Loader } from '../loading/loader.ts'
import { EditLog } from '../syncing/edit-log.ts'
import { Saves } from '../syncing/saves.ts'
import { Updater } from '../syncing/update.ts'
import { CellRules } from './cell-rules.ts'
import { EditableColumns } from './editable-columns.ts'
import { LocalEdits } from './local-edits.ts'
import { NewItems } from './new-items.ts'
import { pageReceiver } from './page-receiver.ts'

/** What a `TreeModel` is made of. */
export interface EditableParts<T> extends Parts<T> {
  tree: EditableTree<T>
  columns: EditableColumns<T>
  cells: CalculatedCells<T>
  cellRules: CellRules<T>
  newItems: NewItems<T>
  log: EditLog<T>
  updater: Updater<T>
  edits: LocalEdits<T>
  /** Runs work that is no undo step, and tells `dataListeners` if it has changed the data. */
  reportingDataChange(work: () => void): void
}

export function assemble<T>(
  data: readonly T[],
  settings: () => Settings<T>,
  send: Send<T>,
  history: History,
  dataListeners: Listeners<void>,
): EditableParts<T> {
  const notifier = new ChangeNotifier<T>(
    send,
    history,
    () => columns,
    () => cells.calculation,
  )
  const tree: EditableTree<T> = new EditableTree(data, settings, notifier)
  const columns: EditableColumns<T> = new EditableColumns(tree)
  columns.refresh(true)
  const newItems = new NewItems(tree, columns)
  const log = new EditLog(tree, history)
  const updater = new Updater(log, columns, data)
  const cells: CalculatedCells<T> = new CalculatedCells(tree, columns, new Aggregates(tree), CellSearch)
  const cellRules = new CellRules(tree, cells)
  const tell = (): void => {
    for (const error of dataListeners.tell(undefined)) throw error
  }
  const reportingDataChange = (work: () => void): void =>
    history.batch(() => {
      const { changes } = tree
      work()
      if (tree.changes > changes) history.defer(tell)
    })
  History.replayWith(history, new Saves(log, reportingDataChange))
  return {
    tree,
    columns,
    aggregates: cells.calculation,
    cells,
    loader: new Loader(tree, pageReceiver(log, updater, newItems, columns)),
    input: () => updater.input,
    update: (next) =>
      history.batch(() => {
        if (updater.update(next) && columns.refresh(true)) send({ type: 'columns' })
      }),
    flags: cellRules.flags,
    cellRules,
    newItems,
    log,
    updater,
    edits: new LocalEdits(log, columns, newItems),
    reportingDataChange,
  }
}

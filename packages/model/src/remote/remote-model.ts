import type { Id } from '../contract/roles.ts'
import type { Edit, ReceivedEdit } from '../history/edit.ts'
import { sameValue } from '../tree/items/fields.ts'
import { idReader } from '../tree/items/shape.ts'
import { changeId } from './editing/change-id.ts'
import { Editor } from './editing/editor.ts'
import { isSameSource, type RemoteModelOptions, settingsOf } from './options.ts'
import { REMOTE_PARTS, RemoteView } from './remote-view.ts'
import { runsByUse } from './rows/evict.ts'
import { RemoteRow } from './rows/nodes.ts'
import { Store } from './store.ts'

/** When the options have new functions, they are tried on this many rows to see whether their results differ. */
const ROWS_COMPARED = 20

/**
 * A model of rows on a server, which sorts, filters, groups and totals them. It loads the rows that a view asks for, keeps
 * a bounded number of them, and saves edits through the source, in order. Making one sends no request.
 */
export class RemoteModel<T> extends RemoteView<T> {
  constructor(options: RemoteModelOptions<T>) {
    const store = new Store(options)
    super(store, new Editor(store), {})
    const { rows } = this[REMOTE_PARTS]
    rows.join()
    if (options.firstPage) rows.showFirstPage(options.firstPage)
  }

  /** The item of a row that is loaded under any sort, filter or grouping, with its unsaved edits. */
  getItem(id: Id): T | undefined {
    return this[REMOTE_PARTS].store.rowOf(id)?.item
  }

  /**
   * Applies edits that were made elsewhere, and keeps this user's unsaved edits on top. It adds no undo step. Where
   * only the server knows the result, as under a sort, the rows in use are fetched again. A malformed edit throws, and
   * then nothing changes.
   */
  receive(edits: readonly ReceivedEdit<T>[]): void {
    this.history.batch(() => this[REMOTE_PARTS].editor.receiver.receive(edits as Edit<T>[]))
  }

  /** Gives a row the id that the server made for it. The `ids` that `save` resolves to do this too. */
  changeId(draftId: Id, realId: Id): void {
    this.history.batch(() => changeId(this[REMOTE_PARTS].store, this.history, draftId, realId))
  }

  /** Replaces the options. It is cheap, and does something only where they differ. */
  configure(options: RemoteModelOptions<T>): void {
    const { store } = this[REMOTE_PARTS]
    const before = { settings: store.settings, aggregates: store.columns.aggregates, output: this.#sampleOutput() }
    const settings = settingsOf(options)
    const hasNewColumns = store.columns.refresh(settings)
    store.settings = settings
    if (!sameValue(before.settings.id, settings.id, true)) store.idOf = idReader(() => store.settings)
    const isNewSource = !isSameSource(before.settings.source, settings.source)
    // The old source's abilities and totals do not apply to the new one.
    if (isNewSource) {
      store.capabilities = {}
      store.latestTotals = undefined
    }
    const hasNewCapabilities = store.updateCapabilities() || isNewSource
    if (hasNewColumns || hasNewCapabilities || before.output !== this.#sampleOutput())
      store.notify(() => ({ type: 'columns' }))
    if (isNewSource) this.history.clear()
    if (isNewSource || !sameValue(before.aggregates, store.columns.aggregates))
      for (const view of store.views()) void view.reload(null, false)
  }

  /** Runs the functions in the options on some recently used rows, and returns the results as text to compare. */
  #sampleOutput(): string {
    const { store } = this[REMOTE_PARTS]
    const { tree } = store.views().find(({ isInUse }) => isInUse) ?? this[REMOTE_PARTS].rows
    const rows = runsByUse(tree)[0]?.run.nodes.filter((node) => node instanceof RemoteRow) ?? []
    const { flags, hasChildren } = store.settings
    try {
      return JSON.stringify(
        rows.slice(0, ROWS_COMPARED).map(({ item }) => [
          flags?.(item),
          hasChildren?.(item),
          store.columns.list.map((column) => {
            const { roles = {}, editable } = column.definition
            const value = column.read(item)
            const given = [editable, ...Object.values(roles)].map((each) =>
              typeof each === 'function' ? Reflect.apply(each, null, [item, value]) : 0,
            )
            return [column.text(value, item), given]
          }),
        ]),
      )
    } catch {
      // A function that throws is reported by the cell that it fails for.
      return ''
    }
  }
}

import type { Columns } from '../columns/columns.ts'
import type { PageReceiver } from '../loading/loader.ts'
import type { EditLog } from '../syncing/edit-log.ts'
import type { Updater } from '../syncing/update.ts'
import type { NewItems } from './new-items.ts'

/** Adds loaded pages to the confirmed data, and applies the edits that were confirmed while they were in flight. */
export function pageReceiver<T>(
  { tree, pages, history }: EditLog<T>,
  updater: Updater<T>,
  newItems: NewItems<T>,
  columns: Columns<T>,
): PageReceiver<T> {
  return {
    batch: (work) => history.batch(work),
    loadChanged: (node) => tree.notifier.loadChanged(node),
    open(parent, signal) {
      const missed = pages.open(tree.handle(parent)?.id ?? null)
      const close = (): boolean => {
        pages.close(missed)
        return missed.isOutdated
      }
      signal.addEventListener('abort', close)
      return {
        close,
        add(page) {
          const items = tree.flat ? page.items.map((item) => newItems.under(parent, item)) : page.items
          updater[page.afresh ? 'reload' : 'append']({ parent, items, missed, accept: () => page.accept(items) })
          newItems.noteIds(items.map(tree.shape.idOf))
          columns.followNewRows()
        },
      }
    },
  }
}

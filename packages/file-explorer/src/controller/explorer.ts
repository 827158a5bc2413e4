import { FolderTreeModel } from '../models/folder-tree-model.ts'
import { PaneModel } from '../models/pane-model.ts'
import { ExplorerStore } from '../state/explorer-store.ts'
import { Jobs } from './jobs.ts'
import { Navigation } from './navigation.ts'
import { Operations } from './operations.ts'
import { Search } from './search.ts'

/** One explorer: its store, and the parts that change it. Making one has no side effect. */
export class Explorer extends ExplorerStore {
  readonly navigation: Navigation = new Navigation(this)
  readonly search: Search = new Search(this)
  readonly jobs: Jobs = new Jobs(this)
  readonly operations: Operations = new Operations(this)
  readonly tree: FolderTreeModel = new FolderTreeModel(this)
  /** The whole of the source, of which the list shows one folder. */
  readonly list: PaneModel = new PaneModel(this)

  /** Follows the model until the returned function is called. */
  connect(): () => void {
    let isDue = false
    const unsubscribe = this.model.subscribe(() => {
      if (isDue) return
      isDue = true
      queueMicrotask(() => {
        isDue = false
        this.navigation.leaveIfGone()
        this.set({ revision: this.state.revision + 1, rootSize: undefined })
      })
    })
    const stops = [unsubscribe, this.tree.connect(), this.navigation.start()]
    this.set({ revision: this.state.revision + 1 })
    return () => {
      for (const stop of stops) stop()
      this.search.clear()
      this.jobs.abandon()
    }
  }
}

import type { FileNode } from 'rowan-grid/files'
import { ancestors } from '#model'
import type { ExplorerStore } from '../state/explorer-store.ts'
import type { ExplorerState, Folder, Visit } from '../state/state.ts'
import type { Search } from './search.ts'

type NavigationHost = ExplorerStore & { readonly search: Search }

/** Which folder is shown, and the way back and forward. */
export class Navigation {
  readonly #explorer: NavigationHost
  /** Kept, because a removed folder no longer knows its parent. */
  #trail: Folder[] = [null]

  constructor(explorer: NavigationHost) {
    this.#explorer = explorer
  }

  /** From the root to the folder that is shown. */
  get trail(): readonly Folder[] {
    return this.#trail
  }

  /** Lists the root and goes to `defaultPath`, unless the returned function is called first. */
  start(): () => void {
    const { model, props } = this.#explorer
    let isWanted = true
    void model.fetchMore(null)
    void model.locate(props.defaultPath ?? '').then((node) => {
      if (!node || !isWanted || this.#explorer.state.past.length > 0) return
      this.#show(node.kind === 'folder' ? node : model.parent(node), {})
      if (node.kind !== 'folder') this.#explorer.select([node])
    })
    return () => {
      isWanted = false
    }
  }

  go(folder: Folder): void {
    const { state } = this.#explorer
    if (folder !== state.folder || state.search) this.#show(folder, { past: [...state.past, this.#here()], future: [] })
  }

  showInFolder(node: FileNode): void {
    this.go(this.#explorer.model.parent(node))
    this.#explorer.select([node])
  }

  canGo(direction: 'past' | 'future'): boolean {
    return this.#reachableVisits(direction).length > 0
  }

  back(): void {
    const past = this.#reachableVisits('past')
    const visit = past.pop()
    if (visit) this.#revisit(visit, { past, future: [...this.#explorer.state.future, this.#here()] })
  }

  forward(): void {
    const future = this.#reachableVisits('future')
    const visit = future.pop()
    if (visit) this.#revisit(visit, { future, past: [...this.#explorer.state.past, this.#here()] })
  }

  up(): void {
    const { state, model } = this.#explorer
    if (state.folder) this.go(model.parent(state.folder))
  }

  /** After a change of the model: falls back to the nearest folder that is left. */
  leaveIfGone(): void {
    const explorer = this.#explorer
    const { folder } = explorer.state
    if (explorer.exists(folder)) this.#trail = this.#trailTo(folder)
    else this.#show(this.#trail.findLast((above) => explorer.exists(above)) ?? null, {})
  }

  #here(): Visit {
    const { folder, search } = this.#explorer.state
    return { folder, search: search && { text: search.text, selected: this.#explorer.selection() } }
  }

  #revisit({ folder, search }: Visit, history: Partial<ExplorerState>): void {
    this.#show(folder, history)
    if (search) this.#explorer.search.start(search.text, search.selected)
  }

  #show(folder: Folder, history: Partial<ExplorerState>): void {
    const explorer = this.#explorer
    // After going up, select the folder that was just left.
    const left = this.#trail.includes(folder) ? this.#trail[this.#trail.indexOf(folder) + 1] : undefined
    explorer.search.clear()
    this.#trail = this.#trailTo(folder)
    explorer.set({ ...history, folder, selected: [], notice: undefined })
    if (left && explorer.exists(left)) explorer.select([left])
    void explorer.model.fetchMore(folder)
  }

  #trailTo(folder: Folder): Folder[] {
    return folder ? [null, ...ancestors(this.#explorer.model, folder), folder] : [null]
  }

  #reachableVisits(direction: 'past' | 'future'): Visit[] {
    const explorer = this.#explorer
    const { folder, search } = explorer.state
    const visits = explorer.state[direction].filter((visit) => explorer.exists(visit.folder))
    const isHere = (visit: Visit | undefined): boolean =>
      visit?.folder === folder && visit.search?.text === search?.text
    while (isHere(visits.at(-1))) visits.pop()
    return visits
  }
}

import type { ReactNode } from 'react'
import { type Change, FETCH_RANGE } from 'rowan-grid/model'
import { messageOf } from '#model'
import type { ShownColumn } from '../../core/contract/columns.ts'
import type { ElementProps, FrameRow } from '../../core/contract/frame.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { GridNode, RowRef } from '../../core/contract/rows.ts'
import { inSlices } from '../../core/rows/in-slices.ts'
import { highlighted } from '../../ui/highlight.tsx'
import { type FoundCell, matcherOf, Search } from './search.ts'

function findStatus(current: number, total: number, isDone: boolean): string {
  const count = `${total.toLocaleString('en-US')}${isDone ? '' : '…'}`
  if (total === 0) return isDone ? 'No matches' : 'Searching…'
  return current > 0 ? `${current.toLocaleString('en-US')} of ${count}` : `${count} found`
}

/** Searches for what is typed in the find bar, keeps the result up to date, and marks the matches. */
export class Tools implements GridPlugin {
  readonly labels = { findStatus, findInLoaded: (status: string) => `${status} in loaded rows` }
  readonly #grid: Grid
  #query = ''
  #matches: ((text: string) => boolean) | undefined
  /** The ids of the columns that were searched. */
  #columnIds = ''
  #search: Search | undefined
  #stop: (() => void) | undefined
  #isDone = true
  /**
   * What has changed since the search began. A change of values does not restart a running search, or one on live data
   * would never end.
   */
  #outdated: 'rows' | 'values' | undefined
  /** The current match, by id, and its number in this search once that is known. */
  #current: { row: RowRef; column: string } | undefined
  #index: number | undefined
  /** The steps still to take, once the search has come far enough. 0 goes to the first match from the focus on. */
  #steps: number | undefined

  constructor(grid: Grid) {
    this.#grid = grid
  }

  step(by: number): void {
    this.commit()
    this.#steps = (this.#steps ?? (this.#index === undefined && by > 0 ? -1 : 0)) + by
    this.#advance()
  }

  needsAllRows(): boolean {
    return this.#grid.state.find !== undefined
  }

  listen(): () => void {
    return () => {
      this.#stop?.()
      this.#outdated = 'rows'
    }
  }

  follow(change: Change<GridNode>): void {
    if (!this.#search) return
    if (change.type === 'data') this.#outdated ??= 'values'
    else {
      this.#outdated = 'rows'
      this.#stop?.()
    }
  }

  commit(): void {
    const grid = this.#grid
    const query = grid.state.find?.trim() ?? ''
    const columnIds = query && grid.columns.layout.columns.map(({ id }) => id).join('\n')
    const isOutdated = this.#outdated === 'rows' || (this.#outdated && this.#isDone) || columnIds !== this.#columnIds
    if (query !== this.#query) {
      this.#query = query
      this.#matches = query ? matcherOf(query) : undefined
      this.#current = undefined
      this.#steps = 0
      grid.epoch++
      grid.invalidate()
    } else if (!isOutdated) return
    this.#columnIds = columnIds
    this.#restart()
  }

  drawText(text: string): ReactNode {
    const query = this.#query
    // Quoting the query highlights its words only where they appear together.
    return this.#matches?.(text) ? highlighted(text, query.includes('"') ? query : `"${query}"`) : undefined
  }

  describeRows(): ((row: FrameRow) => void) | undefined {
    const current = this.#current
    const node = current && this.#grid.resolve(current.row)
    if (node === undefined) return undefined
    return (row) => {
      if (row.node === node) row.foundColumn = current?.column
    }
  }

  decorateCell(attributes: ElementProps, { foundColumn }: FrameRow, { id }: ShownColumn): void {
    if (foundColumn === id) attributes['data-found'] = ''
  }

  /** The current match, or else the focused cell. */
  #startingCell(): FoundCell | undefined {
    const grid = this.#grid
    const { byId, columns } = grid.columns.layout
    const { row, column } = this.#current ?? grid.state.focus ?? {}
    const node = row ? grid.resolve(row) : undefined
    return node === undefined ? undefined : { node, column: byId.get(column as string) ?? (columns[0] as ShownColumn) }
  }

  #restart(): void {
    const grid = this.#grid
    // The bar may have opened after a long filter began.
    if (this.#query) grid.all('showAllRows')
    this.#stop?.()
    this.#outdated = undefined
    this.#index = undefined
    this.#search = this.#query ? new Search(grid, this.#query, this.#startingCell()) : undefined
    if (!this.#search) return void grid.set({ findStatus: undefined })
    this.#stop = inSlices(this.#search.run(), (isDone, error) => {
      this.#isDone = isDone
      if (error) grid.notify(messageOf(error), 'error')
      if (isDone && this.#outdated) grid.invalidate()
      this.#advance()
    })
  }

  /**
   * Carries out the queued Next and Previous steps once their match has been found, and updates the count in the bar.
   */
  #advance(): void {
    const grid = this.#grid
    const search = this.#search
    if (!search) return
    const { count } = search
    const start = search.fromStart ?? (this.#isDone ? 0 : undefined)
    if (start !== undefined) this.#findCurrentAgain(search, start)
    const wanted = (this.#index ?? start ?? Number.NaN) + (this.#steps ?? Number.NaN)
    if (this.#isDone || (wanted >= 0 && wanted < count)) {
      this.#steps = undefined
      if (count > 0 && !Number.isNaN(wanted)) this.#goTo(search, ((wanted % count) + count) % count)
    }
    const status = grid.labels.findStatus((this.#index ?? -1) + 1, count, this.#isDone)
    grid.set({ findStatus: grid.model[FETCH_RANGE] ? grid.labels.findInLoaded(status) : status })
  }

  /**
   * Finds the current match in a new search after the model has changed. It may have another number, or no longer
   * match.
   */
  #findCurrentAgain(search: Search, start: number): void {
    const current = this.#current
    const found = search.at(start)
    if (!current || this.#index !== undefined || !(found || this.#isDone)) return
    if (found && found.node === this.#grid.resolve(current.row) && found.column.id === current.column)
      this.#index = start
    else {
      this.#current = undefined
      this.#grid.invalidate()
    }
  }

  #goTo(search: Search, index: number): void {
    const grid = this.#grid
    const found = search.at(index)
    if (!found) return
    this.#index = index
    this.#current = { row: grid.refer(found.node), column: found.column.id }
    grid.expansion.openTo(found.node)
    // A slow search must not take the focus from an editor that has opened since.
    if (!grid.ask('isEditing')) grid.focus.to({ ...this.#current }, 'centre')
    grid.invalidate()
  }
}

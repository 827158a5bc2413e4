import type { ReactNode } from 'react'
import { type Change, FETCH_RANGE } from 'rowan-grid/model'
import { itemFilter, messageOf } from '#model'
import type { Scroll } from '../../core/contract/frame.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { GridProps } from '../../core/contract/props.ts'
import type { GridNode } from '../../core/contract/rows.ts'
import type { Focus } from '../../core/contract/state.ts'
import { highlighted } from '../../ui/highlight.tsx'
import { same } from '../../ui/same.ts'
import { FILTER_SLICE_MS } from '../arranging/arranging.ts'

export class Filtering implements GridPlugin {
  readonly stateProps = ['filter'] as const
  readonly #grid: Grid
  /** The props that the filter was last made from. */
  #given: Pick<GridProps, 'filter' | 'keepDescendants'> = {}
  /** The text that the shown rows match, or `true` for any predicate: one written inline is new on each render. */
  #shown: string | true | undefined
  /** Where the person was when the search began. */
  #before: (Pick<Scroll, 'anchors' | 'atTop'> & { offset: number; focus: Focus | undefined }) | undefined

  constructor(grid: Grid) {
    this.#grid = grid
  }

  /** The text to highlight. */
  get query(): string {
    return typeof this.#shown === 'string' ? this.#shown : ''
  }

  activeSearch(): { keepDescendants: boolean } | undefined {
    const { filter, keepDescendants = false } = this.#grid.props
    return filter ? { keepDescendants } : undefined
  }

  drawText(text: string): ReactNode {
    return this.query ? highlighted(text, this.query) : undefined
  }

  sync(previous: GridProps | undefined): void {
    const grid = this.#grid
    const { filter, keepDescendants } = grid.props
    const { model } = grid.arranging
    const isFresh = grid.props.model !== previous?.model
    const before = this.#given
    this.#given = { filter, keepDescendants }
    if (!isFresh && same(before, this.#given, 1)) return
    grid.problems.delete('filter')
    grid.arranging.request({ filter: typeof filter === 'string' ? filter.trim() : '' })
    if (!model && typeof filter === 'function')
      grid.problems.set('filter', 'This model filters its own rows, so filter must be text and not a function.')
    if (!filter && (isFresh || !before.filter)) return
    const test = typeof filter === 'function' ? this.#guarded(filter) : filter
    const slice = isFresh ? Number.POSITIVE_INFINITY : FILTER_SLICE_MS
    // Only another search scrolls to the top, where the first rows are.
    const isAnother = (typeof filter === 'function' || filter) !== this.#shown
    const firstRows = (): number | undefined =>
      isAnother && grid.props.rootId == null && !grid.ask('needsAllRows') ? 3 * grid.viewport.pageRows : undefined
    grid.guard('setFilter', () => model?.setFilters({ filter: test, keepDescendants }, slice, firstRows))
  }

  follow(change: Change<GridNode>): void {
    if (change.type !== 'reset') return
    const grid = this.#grid
    const { model } = grid.arranging
    const filter = model ? model.filter : grid.arranging.shown.filter || undefined
    const shown = typeof filter === 'function' ? true : filter
    if (shown === this.#shown) return
    this.#shown = shown
    // A model that searches by itself lists only the branches that lead to a match, so those that are not loaded open too.
    grid.expansion.suspend(shown !== undefined, !model)
    if (shown === undefined) return void this.#goBack()
    const { anchors, atTop, position } = grid.viewport.scroll
    this.#before ??= { anchors, atTop, offset: position.offset, focus: grid.state.focus }
    // Setting the position makes the browser lay the new rows out at once, in the task that draws them.
    if (position.offset > 0 || !atTop) grid.viewport.toTop()
  }

  /** Returns to where the search began, unless somebody went to a row under it. That row then stays visible. */
  #goBack(): void {
    const grid = this.#grid
    const { focus } = grid.state
    const before = this.#before
    this.#before = undefined
    const node = focus !== before?.focus && focus?.row ? grid.resolve(focus.row) : undefined
    if (focus && node !== undefined) {
      grid.expansion.openTo(node)
      grid.focus.to(focus, 'centre')
    } else if (before) {
      const { scroll } = grid.viewport
      scroll.anchors = before.anchors
      scroll.atTop = before.atTop
      // Room for the old offset, which stands if all the anchors have gone. The next frame sets the true length.
      scroll.position.resize(before.offset + grid.viewport.height, grid.viewport.height, before.offset)
      grid.set({ focus: before.focus })
      // A list from a server may be counted only after its first page has come.
      const last =
        Math.floor((before.offset + grid.viewport.height) / scroll.heights.usual) - 1 - grid.rows.fixed.length
      if (grid.model[FETCH_RANGE] && last >= grid.rows.count)
        grid.viewport.show(() => (last < grid.rows.count ? last : -1))
    }
  }

  /** A predicate that throws hides that row and shows its message, and the grid goes on. */
  #guarded(filter: (subject: GridNode) => boolean): (node: GridNode) => boolean {
    const { problems, props } = this.#grid
    const test = (subject: GridNode): boolean => {
      try {
        return filter(subject)
      } catch (error) {
        problems.set('filter', `The filter failed: ${messageOf(error)}`)
        return false
      }
    }
    return props.fromData ? itemFilter(test) : test
  }
}

import type { MouseEvent, ReactNode } from 'react'
import { type CheckState, displayText, fold } from '#model'
import type { ElementProps, FrameRow } from '../../core/contract/frame.ts'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import type { Hit } from '../../core/contract/input.ts'
import type { GridProps } from '../../core/contract/props.ts'
import type { GridNode, Row } from '../../core/contract/rows.ts'
import type { Focus } from '../../core/contract/state.ts'
import { activate, pressRowKey } from '../../core/keyboard/navigation.ts'
import { hitOf } from '../../core/pointer/hit.ts'
import { Checkbox } from '../../ui/marks.tsx'
import { canPick } from './summarize.ts'

/** The state and callbacks of the field, which the list's grid receives as its `combobox` prop. */
export interface Combobox {
  input: HTMLInputElement
  multiple: boolean
  /** The search text. The grid's `filter` may lag behind it. */
  query: string
  /** The row that is current when the list opens. */
  start: GridNode | undefined
  state(grid: Grid, node: GridNode): CheckState
  pick(grid: Grid, node: GridNode): void
}

/** The best match is looked for among this many rows. */
const MOST_SEARCHED = 1000

/** The tree in a select's popup. The DOM's focus stays in the input, which points at the current row. */
export class OptionList implements GridPlugin {
  /** Whether somebody has moved through the rows by key since they last typed. */
  isBrowsing = false
  readonly #grid: Grid
  /** The best match, which the list made current by itself. A move by the user replaces it. */
  #suggested: Focus | undefined
  #beforeSearch: Focus | undefined
  #query = ''
  #isPlaced = false
  /** Whether Enter was pressed before the search had its results, so that the best match is picked when they come. */
  #picksWhenPlaced = false

  constructor(grid: Grid) {
    this.#grid = grid
  }

  get #combobox(): Combobox {
    return (this.#grid.props as GridProps & { combobox: Combobox }).combobox
  }

  get #isStale(): boolean {
    const grid = this.#grid
    return grid.filtering.query !== this.#combobox.query || Boolean(grid.ask('isBusy'))
  }

  /** Handles a key that was pressed in the input. */
  press(key: string): void {
    const grid = this.#grid
    grid.all('showAllRows')
    const { current } = grid.focus
    if (key === 'Enter' && this.#query && !this.#isPlaced) this.#picksWhenPlaced = true
    else if (key === 'Enter' && current) activate(grid, current)
    else if (current) {
      this.#noteMove()
      this.isBrowsing = true
      pressRowKey(grid, key, current)
    }
  }

  activate(node: GridNode): boolean {
    const { pick, multiple } = this.#combobox
    const isPickable = canPick(this.#grid.model, node, multiple)
    if (isPickable) pick(this.#grid, node)
    return isPickable
  }

  /** A branch that cannot be picked opens instead. */
  onClick({ row }: Hit): void {
    this.#pointAt(row)
    if (!this.activate(row.node as GridNode)) this.#grid.expansion.toggle(row)
  }

  /** Keeps the grid from taking the DOM's focus. */
  hasPopup(): boolean {
    return true
  }

  isMultiSelectable(): boolean {
    return this.#combobox.multiple
  }

  sync(previous: GridProps | undefined): void {
    const grid = this.#grid
    const { query } = this.#combobox
    if (query !== this.#query) {
      if (!this.#query) this.#beforeSearch = grid.state.focus
      this.#query = query
      this.#isPlaced = this.#picksWhenPlaced = this.isBrowsing = false
    }
    // When a search ends, the grid reveals its current row. That is wanted only if the user moved to that row.
    if (previous?.filter && !grid.props.filter && grid.state.focus === this.#suggested)
      grid.set({ focus: this.#beforeSearch })
  }

  listen(): () => void {
    const { input } = this.#combobox
    return () => input.removeAttribute('aria-activedescendant')
  }

  commit(): void {
    const { input } = this.#combobox
    const current = this.#grid.frame?.rows.find(({ focus }) => focus !== undefined)
    if (current) input.setAttribute('aria-activedescendant', this.#idOf(current))
    else input.removeAttribute('aria-activedescendant')
    if (this.#isPlaced || this.#isStale) return
    if (this.#query) this.#goToMatch()
    else this.#goToStart()
  }

  describeRows(): (row: FrameRow) => void {
    const grid = this.#grid
    const { state, multiple } = this.#combobox
    return (row) => {
      if (row.node === undefined) return
      const picked = state(grid, row.node)
      const isPickable = canPick(grid.model, row.node, multiple)
      row.disabled ||= !isPickable && row.expanded === undefined
      if (multiple) row.checked = picked
      else row.selected = picked === true
      row.controlsKey += `${picked}${isPickable}`
    }
  }

  decorateRow(attributes: ElementProps, row: FrameRow): void {
    attributes.id = this.#idOf(row)
    attributes.tabIndex = undefined
    if (row.node === undefined) return
    if (this.#combobox.multiple) attributes['aria-checked'] = row.checked
    else attributes['aria-selected'] = row.selected || undefined
  }

  decorateGrid(attributes: ElementProps): void {
    Object.assign(attributes, {
      tabIndex: -1,
      onMouseDown: undefined,
      onDoubleClick: undefined,
      onBlur: undefined,
      onFocus: () => this.#combobox.input.focus(),
      onMouseMove: (event: MouseEvent) => this.#pointAt(hitOf(this.#grid, event.target)?.row),
    })
  }

  drawRowControl({ node, checked }: FrameRow): ReactNode {
    if (checked === undefined) return undefined
    // The row itself tells assistive technology whether it is checked.
    return (
      <span className="rowan-select-check" aria-hidden>
        <Checkbox state={checked} label="" disabled={!canPick(this.#grid.model, node as GridNode, true)} />
      </span>
    )
  }

  /** The element's id depends on the row and not on its position, so that a screen reader speaks a new first match. */
  #idOf({ key }: FrameRow): string {
    return `${this.#grid.props.id}-${key.replace(/\W/g, (character) => `-${character.charCodeAt(0)}-`)}`
  }

  #noteMove(): void {
    this.#isPlaced = !this.#isStale
    this.#picksWhenPlaced = false
  }

  #pointAt(row: Row | undefined): void {
    const { focus, state } = this.#grid
    if (!row || (state.focus && row.index === focus.current?.row.index)) return
    this.#noteMove()
    focus.toRow(row, null, false)
  }

  #goToStart(): void {
    const grid = this.#grid
    const { start } = this.#combobox
    if (start === undefined) return
    this.#isPlaced = true
    if (!grid.state.focus && grid.model.row(start) >= 0) grid.revealer.reveal(grid.model.id(start))
  }

  /** Goes to the row that Enter should pick, once the rows that lead to it have loaded. */
  #goToMatch(): void {
    const grid = this.#grid
    const query = fold(this.#query)
    let found: Row | undefined
    let best = 0
    for (const row of grid.rows.slice(0, MOST_SEARCHED)) {
      // Only a server's search puts matches in branches that are still loading, so other branches are not awaited.
      const isAwaited = !found && row.node === undefined && (!grid.arranging.model || row.parent === null)
      if (isAwaited && grid.loader.status(row) === 'loading') return
      const score = this.#score(row, query)
      if (score > best) [found, best] = [row, score]
    }
    const picks = this.#picksWhenPlaced
    const row = found ?? grid.rows.at(0)
    this.#isPlaced = true
    this.#picksWhenPlaced = false
    if (row) grid.focus.toRow(row, null)
    this.#suggested = grid.state.focus
    if (picks && found) this.activate(found.node as GridNode)
  }

  /** The exact label scores highest, then one that starts with the text, then one that contains it, then any other match. */
  #score({ node }: Row, query: string): number {
    const { model, arranging } = this.#grid
    if (node === undefined || !canPick(model, node, this.#combobox.multiple)) return 0
    const label = fold(displayText(model, node, 0))
    if (label.includes(query)) return label === query ? 4 : label.startsWith(query) ? 3 : 2
    return !model.hasChildren(node) || arranging.model?.isMatch(node) ? 1 : 0
  }
}

import { displayText, type FormulaDrafting } from '#model'
import type { Grid } from '../../../core/contract/grid.ts'
import type { Position } from '../../../core/contract/input.ts'
import { hitOf } from '../../../core/pointer/hit.ts'
import { parentOf } from './outlines.ts'

/** How many rows an arrow key looks through for one that a formula can name. */
const MOST_SKIPPED = 100

function isScrolledAway(input: HTMLInputElement): boolean {
  const field = input.getBoundingClientRect()
  const view = input.closest('[data-rowan]')?.getBoundingClientRect() ?? field
  return field.top < view.top || field.bottom > view.bottom || field.right < view.left || field.left > view.right
}

/**
 * Types over a part of the field, so that the browser's own undo still works. A field that is out of view is changed
 * without that, because Firefox would scroll back to it.
 */
export function typeOver(input: HTMLInputElement, start: number, end: number, text: string): void {
  input.focus({ preventScroll: true })
  input.setSelectionRange(start, end)
  if (!isScrolledAway(input) && input.ownerDocument.execCommand?.('insertText', false, text)) return
  input.setRangeText(text, start, end, 'end')
  input.dispatchEvent(new Event('input', { bubbles: true }))
}

/** Puts the reference of a cell in the draft, by a click or by arrow keys. Pointing again replaces it. */
export class Pointing {
  readonly #grid: Grid
  readonly #input: HTMLInputElement
  readonly #drafting: FormulaDrafting
  #last: { position: Position; start: number; end: number; draft: string } | undefined

  constructor(grid: Grid, input: HTMLInputElement, drafting: FormulaDrafting) {
    this.#grid = grid
    this.#input = input
    this.#drafting = drafting
  }

  /** The reference that has just been pointed at, with its cell's text. */
  get description(): string | undefined {
    const last = this.#current
    const { row, column } = last?.position ?? {}
    if (!last || !column) return undefined
    const text = row?.node === undefined ? '' : displayText(this.#grid.model, row.node, column.number)
    return last.draft.slice(last.start, last.end) + (text && ` = ${text}`)
  }

  /**
   * Intercepts presses on the rows, because the grid would end the edit on them. `onPoint` is called after each
   * reference is inserted.
   */
  listen(element: HTMLElement, onPoint: () => void): () => void {
    const grid = this.#grid
    const press = (event: MouseEvent): void => {
      // The scrollbar, which must not take the focus.
      if (event.target === element && event.type === 'mousedown') event.preventDefault()
      const hit = hitOf(grid, event.target)
      if (!hit?.column || event.button !== 0 || (event.target as Element).closest('[data-editor]')) return
      const isToggle = hit.part?.dataset.part === 'toggle'
      if (!isToggle && !this.#span) return
      event.stopPropagation()
      if (event.type === 'pointerdown') return
      event.preventDefault()
      if (event.type === 'click') return
      if (isToggle) grid.expansion.toggle(hit.row)
      else if (this.#point(hit)) onPoint()
      else grid.notify(grid.labels.noReference, 'info')
    }
    const types = ['pointerdown', 'mousedown', 'click'] as const
    for (const type of types) element.addEventListener(type, press, true)
    return () => {
      for (const type of types) element.removeEventListener(type, press, true)
    }
  }

  /** Up and Down start pointing. Left and Right move the caret until then. False if the key is not taken. */
  move(rows: number, columns: number): boolean {
    const grid = this.#grid
    const from = this.#current?.position ?? (rows === 0 ? undefined : grid.focus.current)
    if (!from?.column || !this.#span) return false
    for (let step = 1; step <= MOST_SKIPPED; step++) {
      const index = from.row.index + rows * step
      const row = index >= 0 && index < grid.rows.count ? grid.rows.at(index) : undefined
      const column = grid.columns.layout.columns[from.column.place + columns * step]
      if (!row || !column) break
      if (!this.#point({ row, column })) continue
      grid.viewport.show(() => index, column.id)
      break
    }
    return true
  }

  get #current(): { position: Position; start: number; end: number; draft: string } | undefined {
    const { value, selectionStart } = this.#input
    return this.#last?.draft === value && this.#last.end === selectionStart ? this.#last : undefined
  }

  /** The part of the draft that a new reference would replace, or `undefined` if none can go at the caret. */
  get #span(): { start: number; end: number } | undefined {
    const { value, selectionStart, selectionEnd } = this.#input
    const span = { start: selectionStart ?? 0, end: selectionEnd ?? 0 }
    return this.#current ?? (this.#drafting.expectsValue(value, span.start) ? span : undefined)
  }

  #referenceTo({ row, column }: Position): string | undefined {
    const grid = this.#grid
    const own = grid.state.editing && grid.resolve(grid.state.editing.row)
    if (!column || column.isDrawnOnly || own === undefined) return undefined
    const kind = grid.rows.kindOf(row)
    const node = kind === 'footer' ? grid.rows.root : kind === 'node' ? row.node : undefined
    if (node === undefined) return undefined
    if (node !== null)
      return this.#drafting.referenceTo(column.id, node === own ? undefined : String(grid.source.id(node)))
    // The grand total has no id, but it is the parent of a top row.
    let text = `PARENT(${this.#drafting.referenceTo(column.id)})`
    for (let above = parentOf(grid, own); above !== null; above = parentOf(grid, above)) text = `PARENT(${text})`
    return text
  }

  #point(position: Position): boolean {
    const span = this.#span
    const text = this.#referenceTo(position)
    if (!span || text === undefined) return false
    typeOver(this.#input, span.start, span.end, text)
    this.#last = { position, start: span.start, end: span.start + text.length, draft: this.#input.value }
    return true
  }
}

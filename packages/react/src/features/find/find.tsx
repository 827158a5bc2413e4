import type { KeyboardEvent, ReactNode } from 'react'
import type { Grid, GridPlugin } from '../../core/contract/grid.ts'
import { goTo } from '../../core/keyboard/navigation.ts'
import { claimEscape } from '../../ui/escape.ts'
import { Glyph, type GlyphName } from '../../ui/icons.tsx'
import { isComposing, keyName } from '../../ui/keys.ts'

/**
 * Opens and draws the find bar. Only the search waits for the tools. The box appears at once, so that nothing typed,
 * pasted or composed after Ctrl+F is lost.
 */
export class Find implements GridPlugin {
  readonly #grid: Grid
  #input: HTMLInputElement | null = null
  #takesFocus = false
  #lastText = ''

  constructor(grid: Grid) {
    this.#grid = grid
  }

  /** Listens on the scroller's parent, so that Ctrl+F works in an editor and in the bar too. */
  listen(element: HTMLElement): () => void {
    const grid = this.#grid
    const root = element.parentElement
    const listener = (event: globalThis.KeyboardEvent): void => {
      if (!grid.props.findable || event.defaultPrevented || keyName(event, false) !== 'Mod+F') return
      if ((event.target as Element).closest('.rowan-grid, [data-rowan=panel]') !== root) return
      event.preventDefault()
      if (!grid.finishInput()) return
      this.#takesFocus = true
      grid.set({ find: grid.state.find ?? this.#lastText })
      grid.invalidate()
      grid.tools.load()
    }
    root?.addEventListener('keydown', listener)
    const stop = root && claimEscape(root, (focused) => focused.closest('.rowan-find'))
    return () => {
      root?.removeEventListener('keydown', listener)
      stop?.()
    }
  }

  sync(): void {
    if (!this.#grid.props.findable) this.#grid.set({ find: undefined })
  }

  commit(): void {
    if (!this.#takesFocus || !this.#input) return
    this.#takesFocus = false
    this.#input.focus({ preventScroll: true })
    this.#input.select()
    // React sends no events during a commit, so the grid would not notice that it lost the focus.
    this.#grid.focus.within = false
  }

  drawOverlay(): ReactNode {
    const grid = this.#grid
    const { labels, state } = grid
    const button = (label: string, glyph: GlyphName, run: () => void): ReactNode => (
      <button type="button" aria-label={label} title={label} onClick={run}>
        <Glyph name={glyph} />
      </button>
    )
    return (
      state.find !== undefined && (
        <div role="group" aria-label={labels.find} className="rowan-find" onKeyDown={(event) => this.#onKeyDown(event)}>
          <input
            ref={this.#attach}
            role="searchbox"
            aria-label={labels.find}
            placeholder={labels.find}
            autoComplete="off"
            spellCheck={false}
            defaultValue={state.find}
            onChange={({ target }) => grid.set({ find: target.value })}
          />
          <span role="status">{state.findStatus}</span>
          {button(labels.findPrevious, 'ascending', () => this.#step(-1))}
          {button(labels.findNext, 'descending', () => this.#step(1))}
          {button(labels.dismiss, 'close', () => this.#close())}
        </div>
      )
    )
  }

  readonly #attach = (input: HTMLInputElement | null): void => {
    this.#input = input
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, target } = event
    if (isComposing(event.nativeEvent)) return
    if (key === 'Escape') this.#close()
    else if (key === 'F3' || (key === 'Enter' && target === this.#input)) this.#step(shiftKey ? -1 : 1)
    else return
    event.preventDefault()
    event.stopPropagation()
  }

  #step(by: number): void {
    const grid = this.#grid
    grid.tools.run(() => grid.findTools.step(by))
  }

  #close(): void {
    const grid = this.#grid
    const close = (): void => {
      const { current, header } = grid.focus
      // A range of cells begins at the current one, which a match may have moved.
      if (current && !header && this.#lastText && grid.ask('focusesCellsOnly')) goTo(grid, current.row, current.column)
      grid.set({ find: undefined })
      grid.focus.take()
    }
    this.#lastText = grid.state.find ?? ''
    // Text that was typed before the tools loaded should still lead to its match, so closing waits for them.
    if (grid.tools.isWaiting) grid.tools.run(close)
    else close()
  }
}

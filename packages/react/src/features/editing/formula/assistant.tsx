import { type ReactElement, useEffect, useInsertionEffect, useLayoutEffect, useMemo, useRef, useState } from 'react'
import type { FormulaDrafting, FormulaSuggestion } from '#model'
import type { Grid } from '../../../core/contract/grid.ts'
import { isActive } from '../../../ui/dom.ts'
import { claimEscape } from '../../../ui/escape.ts'
import { isComposing, keyName } from '../../../ui/keys.ts'
import type { OpenEditor } from '../state.ts'
import { HelpPopup, Signature } from './help-popup.tsx'
import { Highlights } from './highlights.tsx'
import { coloured, Outlines } from './outlines.ts'
import { Pointing, typeOver } from './pointing.ts'
import { adoptStyles } from './styles.ts'

interface AssistantProps {
  grid: Grid
  editing: OpenEditor
  input: HTMLInputElement
  /** Starts the ids of the list and the hint. */
  id: string
}

interface Caret {
  /** The field's text, and the caret's place in it. */
  text: string
  at: number
  /**
   * Why the list is open. Typing opens it only if there is something to complete, while the user can ask for it
   * anywhere.
   */
  list?: 'typed' | 'asked'
  active: number
}

const ARROWS: Record<string, readonly [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
}

function caretIn(input: HTMLInputElement, list?: Caret['list']): Caret {
  return { text: input.value, at: input.selectionEnd ?? 0, list, active: 0 }
}

/** Tracks whether the field has the focus, and whether it is in view or the grid has been scrolled away from it. */
function useFieldState(grid: Grid, input: HTMLInputElement): { hasFocus: boolean; isInView: boolean } {
  const [hasFocus, setHasFocus] = useState(() => input.matches(':focus'))
  const [isInView, setIsInView] = useState(true)
  useEffect(() => {
    const follow = (): void => setHasFocus(isActive(input))
    follow()
    const observer =
      typeof IntersectionObserver === 'undefined'
        ? undefined
        : new IntersectionObserver((all) => setIsInView(Boolean(all.at(-1)?.isIntersecting)), { root: grid.element })
    observer?.observe(input)
    for (const type of ['focus', 'blur']) input.addEventListener(type, follow)
    return () => {
      observer?.disconnect()
      for (const type of ['focus', 'blur']) input.removeEventListener(type, follow)
    }
  }, [grid, input])
  return { hasFocus, isInView }
}

/**
 * Adds help to the formula field: completion, signatures, picking cells, outlines of references, and the position of an
 * error.
 */
export function Assistant({ grid, editing, input, id }: AssistantProps): ReactElement {
  const { draft, error } = editing
  const drafting = editing.drafting as FormulaDrafting
  const mistake = error === undefined ? undefined : editing.mistake
  // Text that was typed before the assistant loaded gets suggestions too.
  const [caret, setCaret] = useState(() => caretIn(input, draft === editing.original ? undefined : 'typed'))
  const pointing = useMemo(() => new Pointing(grid, input, drafting), [grid, input, drafting])
  const references = useMemo(() => coloured(drafting.references(draft)), [drafting, draft])
  const { hasFocus, isInView } = useFieldState(grid, input)
  const isShown = hasFocus && error === undefined
  const { text, at, list, active } = caret
  const suggestions = useMemo(
    () => (list && isShown ? drafting.suggest(text, at, list === 'asked') : []),
    [drafting, text, at, list, isShown],
  )
  const chosen = suggestions[active]
  useInsertionEffect(() => adoptStyles(input), [input])

  function accept({ start, end, text }: FormulaSuggestion): void {
    typeOver(input, start, end, text())
    setCaret(caretIn(input))
  }

  /** Returns false for a key that the field, or the editor around it, should handle. */
  function press(key: string): boolean {
    const [rows = 0, columns = 0] = ARROWS[key] ?? []
    if (key === 'Alt+ArrowDown' || key === 'Mod+Space') setCaret(caretIn(input, 'asked'))
    else if (chosen && rows) setCaret({ ...caret, active: (active + rows + suggestions.length) % suggestions.length })
    else if (chosen && (key === 'Enter' || key === 'Tab')) accept(chosen)
    else if (chosen && key === 'Escape') setCaret(caretIn(input))
    else if ((rows || columns) && pointing.move(rows, columns)) setCaret(caretIn(input))
    else return false
    return true
  }

  const latestPress = useRef(press)
  useLayoutEffect(() => {
    latestPress.current = press
    input.setAttribute('aria-expanded', String(chosen !== undefined))
    for (const [name, value] of [
      ['aria-controls', `${id}-list`],
      ['aria-activedescendant', `${id}-${active}`],
    ] as const) {
      if (chosen) input.setAttribute(name, value)
      else input.removeAttribute(name)
    }
  })

  useLayoutEffect(() => {
    const controller = new window.AbortController()
    const { signal } = controller
    const onKeyDown = (event: KeyboardEvent): void => {
      if (isComposing(event) || !latestPress.current(keyName(event, grid.rtl))) return
      event.preventDefault()
      event.stopPropagation()
    }
    const onMove = (): void => {
      const now = caretIn(input)
      setCaret((before) => (before.at === now.at || before.text !== now.text ? before : now))
    }
    const { ownerDocument } = input
    input.addEventListener('keydown', onKeyDown, { signal })
    // React must hear of the input first: a render before that would put the old draft back in the field.
    ownerDocument.defaultView?.addEventListener('input', () => isActive(input) && setCaret(caretIn(input, 'typed')), {
      signal,
    })
    for (const target of [ownerDocument, input]) target.addEventListener('selectionchange', onMove, { signal })
    const stop = grid.element && pointing.listen(grid.element, () => setCaret(caretIn(input)))
    return () => {
      controller.abort()
      stop?.()
    }
  }, [grid, input, pointing])

  useLayoutEffect(() => claimEscape(input), [input])
  useLayoutEffect(() => Outlines.of(grid).show(references), [grid, references])
  useLayoutEffect(() => () => Outlines.of(grid).show([]), [grid])

  useLayoutEffect(() => {
    if (!mistake || !input.matches(':focus')) return
    input.setSelectionRange(mistake.end, mistake.end)
    const mark = input.parentElement?.querySelector<HTMLElement>('[data-mistake]')
    if (mark) input.scrollLeft = mark.offsetLeft - input.clientWidth / 2
  }, [input, mistake])

  const signature = drafting.signature(text, at)
  const hint = chosen
    ? chosen.summary
    : (pointing.description ?? (signature ? <Signature {...signature} /> : draft === '=' && grid.labels.formulaHint))
  return (
    <>
      <Highlights grid={grid} input={input} draft={draft} references={references} mistake={mistake} />
      {isShown && (
        <HelpPopup
          id={id}
          isInView={isInView}
          anchor={input.parentElement ?? input}
          label={grid.labels.formulaSuggestions}
          suggestions={suggestions}
          active={active}
          accept={accept}
        >
          {hint}
        </HelpPopup>
      )}
    </>
  )
}

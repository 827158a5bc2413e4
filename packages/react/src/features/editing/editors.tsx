import { type ChangeEvent, type FocusEvent, type KeyboardEvent, type ReactElement, type ReactNode, useRef } from 'react'
import { flushSync } from 'react-dom'
import { plainDigits } from '#model'
import { type CellKind, choiceOf, numberText } from '../../core/cells/cell-text.ts'
import type { Grid } from '../../core/contract/grid.ts'
import { Glyph } from '../../ui/icons.tsx'
import { isTyping } from '../../ui/keys.ts'
import { clamp } from '../../ui/numbers.ts'
import { Stars } from '../../ui/stars.tsx'
import { choiceStarting, readCell } from './read-cell.ts'
import { finishEditing, setDraft } from './session.ts'
import type { OpenEditor } from './state.ts'

export interface EditorProps {
  grid: Grid
  editing: OpenEditor
  kind: CellKind
  /** The name and the error state, for the element that takes the focus. */
  aria: { 'aria-label': string; 'aria-invalid': boolean; 'aria-describedby': string | undefined }
}

const SEARCH_PAUSE_MS = 1000

type Field = HTMLInputElement | HTMLTextAreaElement

/** What every text field of an editor shares. Its draft lives in the store, so it outlives the element. */
function useField({ grid, editing, aria }: EditorProps): object {
  const entered = useRef(false)
  return {
    ...aria,
    value: editing.draft,
    autoComplete: 'off',
    onChange: (event: ChangeEvent<Field>) => setDraft(grid, event.target.value),
    onFocus({ target }: FocusEvent<Field>) {
      if (entered.current) return
      entered.current = true
      const untouched = editing.typed === undefined && editing.draft === editing.original
      target.setSelectionRange(untouched ? 0 : target.value.length, target.value.length)
    },
  }
}

function draftValue({ grid, editing, kind }: EditorProps): unknown {
  const reading = readCell(grid, editing.draft, kind)
  return reading.error === undefined ? reading.value : undefined
}

function TextEditor(props: EditorProps): ReactElement {
  const field = useField(props)
  const { grid, editing } = props
  const breakLine = (event: KeyboardEvent<Field>): void => {
    if (event.key !== 'Enter' || !event.altKey) return
    event.preventDefault()
    const { value, selectionStart, selectionEnd } = event.currentTarget
    const draft = `${value.slice(0, selectionStart ?? 0)}\n${value.slice(selectionEnd ?? 0)}`
    flushSync(() => {
      grid.set({ editing: { ...editing, draft, lines: true } })
      grid.focus.take()
    })
    const caret = (selectionStart ?? 0) + 1
    grid.element?.querySelector<Field>('[data-editor] textarea')?.setSelectionRange(caret, caret)
  }
  // An input would drop the line breaks.
  return editing.lines || /[\r\n]/.test(editing.original) ? (
    <textarea {...field} rows={Math.min(6, editing.draft.split('\n').length)} onKeyDown={breakLine} />
  ) : (
    <input {...field} onKeyDown={breakLine} />
  )
}

function FieldButton({ press, children }: { press(): void; children: ReactNode }): ReactElement {
  return (
    <span aria-hidden onMouseDown={(event) => event.preventDefault()} onClick={press}>
      {children}
    </span>
  )
}

/** Adds in decimal digits, so that 0.1 and 0.2 make 0.3 and a long number keeps its last places. */
function stepped(value: number | bigint | string, by: number): string {
  const places = Math.max(...[value, by].map((part) => plainDigits(part).split('.')[1]?.length ?? 0))
  return plainDigits(BigInt(plainDigits(value, places)) + BigInt(plainDigits(by, places)), -places)
}

function NumberEditor(props: EditorProps): ReactElement {
  const { grid, kind } = props
  const { min, max, percent } = kind
  const { step = percent === 'scaled' ? 0.01 : 1 } = kind
  const { draft } = props.editing
  const value = draftValue(props) as number | bigint | string | null | undefined
  const spin = (steps: number): void => {
    const next = stepped(value ?? 0, Number((steps * step).toPrecision(15)))
    const bounded = min !== undefined && Number(next) < min ? min : max !== undefined && Number(next) > max ? max : next
    setDraft(grid, numberText(bounded, grid.props.locale, kind))
  }
  const onKeyDown = (event: KeyboardEvent): void => {
    const steps = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 }[event.key]
    if (!steps) return
    event.preventDefault()
    spin(steps)
  }
  return (
    <>
      <input
        {...useField(props)}
        role="spinbutton"
        inputMode={min !== undefined && min >= 0 ? 'decimal' : undefined}
        aria-valuemin={min}
        aria-valuemax={max}
        aria-valuenow={value == null ? undefined : Number(value)}
        aria-valuetext={value != null && percent === 'scaled' ? numberText(value, grid.props.locale, kind) : undefined}
        onKeyDown={onKeyDown}
      />
      {percent && !/[%％٪]/.test(draft) && (
        <span aria-hidden style={{ marginInline: '-7px 8px' }}>
          %
        </span>
      )}
      <span className="rowan-spin">
        <FieldButton press={() => spin(1)}>
          <Glyph name="chevron" />
        </FieldButton>
        <FieldButton press={() => spin(-1)}>
          <Glyph name="chevron" />
        </FieldButton>
      </span>
    </>
  )
}

/** Text, so that a date can be typed as the locale writes it, with the browser's calendar beside it (Alt+Down). */
function DateEditor(props: EditorProps): ReactElement {
  const { grid } = props
  const picker = useRef<HTMLInputElement>(null)
  const iso = String(draftValue(props) ?? '')
  const open = (): void => picker.current?.showPicker?.()
  return (
    <>
      <input {...useField(props)} onKeyDown={(event) => event.altKey && event.key === 'ArrowDown' && open()} />
      <span className="rowan-picker" title={grid.labels.pickDate}>
        <FieldButton press={open}>
          <Glyph name="calendar" />
        </FieldButton>
        <input
          ref={picker}
          type="date"
          tabIndex={-1}
          aria-hidden
          value={iso.slice(0, 10)}
          onChange={(event) => setDraft(grid, event.target.value && event.target.value + iso.slice(10))}
        />
      </span>
    </>
  )
}

function ChoiceEditor(props: EditorProps): ReactElement {
  const { grid, editing, kind, aria } = props
  const pointed = useRef(false)
  // The browser's own search would miss the letter that opened the editor.
  const search = useRef({ text: editing.typed ?? '', at: Date.now() })
  if (!kind.choices) return <TextEditor {...props} />
  const labels = new Set(['', ...kind.choices.map((choice) => choiceOf(choice).label), editing.original])
  return (
    <select
      {...aria}
      value={editing.draft}
      onPointerDown={() => {
        pointed.current = true
      }}
      onKeyDown={(event) => {
        pointed.current = false
        const before = Date.now() - search.current.at < SEARCH_PAUSE_MS ? search.current.text : ''
        if (!isTyping(event) || (event.key === ' ' && !before)) return
        event.preventDefault()
        search.current = { text: before + event.key, at: Date.now() }
        setDraft(grid, choiceStarting(kind, search.current.text) ?? editing.draft)
      }}
      onChange={(event) => {
        setDraft(grid, event.target.value)
        // A click on an option commits it. An arrow key does not, because it may only be passing over the option.
        if (pointed.current && finishEditing(grid, 'stay')) grid.focus.take()
      }}
    >
      {[...labels].map((label) => (
        <option key={label}>{label}</option>
      ))}
    </select>
  )
}

function RatingEditor({ grid, editing, kind, aria }: EditorProps): ReactElement {
  const { min = 0, max = 5 } = kind
  const value = Number(editing.draft.replace(',', '.')) || 0
  const set = (stars: number): void => setDraft(grid, numberText(clamp(stars, min, max), grid.props.locale))
  const onKeyDown = (event: KeyboardEvent): void => {
    const along = grid.rtl ? -1 : 1
    const moves = {
      ArrowRight: value + along,
      ArrowLeft: value - along,
      ArrowUp: value + 1,
      ArrowDown: value - 1,
      Home: min,
      End: max,
    }
    const stars = /^\d$/.test(event.key) ? Number(event.key) : moves[event.key as keyof typeof moves]
    if (stars === undefined) return
    event.preventDefault()
    set(stars)
  }
  return (
    <span
      {...aria}
      role="slider"
      tabIndex={0}
      aria-valuemin={min}
      aria-valuemax={max}
      aria-valuenow={value}
      aria-valuetext={grid.labels.stars(value, max)}
      onKeyDown={onKeyDown}
      onClick={(event) =>
        set(Number((event.target as Element).closest<HTMLElement>('[data-value]')?.dataset.value ?? value))
      }
    >
      <Stars value={value} max={max} />
    </span>
  )
}

export const EDITORS: Record<string, (props: EditorProps) => ReactElement> = {
  text: TextEditor,
  number: NumberEditor,
  date: DateEditor,
  choice: ChoiceEditor,
  rating: RatingEditor,
}

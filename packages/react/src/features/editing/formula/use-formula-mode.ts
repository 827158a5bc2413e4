import { type DOMAttributes, type RefObject, useLayoutEffect, useRef, useState } from 'react'
import type { OpenEditor } from '../state.ts'
import { isFormula } from './drafting.ts'

interface FormulaMode {
  isOn: boolean
  /** For the element around the editor. */
  host: DOMAttributes<HTMLElement> & { ref: RefObject<HTMLSpanElement | null> }
}

/** Says when the formula field stands in for a cell's usual editor, and hands the focus and the caret from one to the other. */
export function useFormulaMode(editing: OpenEditor): FormulaMode {
  const ref = useRef<HTMLSpanElement>(null)
  const caret = useRef<number | null>(null)
  // Changing the element would break off what an input method is composing.
  const [whileComposing, setWhileComposing] = useState<boolean>()
  // An input would drop line breaks, so a formula that has any is edited as plain text.
  const isOn = whileComposing ?? (isFormula(editing) && !/[\r\n]/.test(editing.draft))
  const was = useRef(isOn)
  useLayoutEffect(() => {
    if (was.current === isOn) return
    was.current = isOn
    const field = ref.current?.querySelector<HTMLInputElement>('input, textarea, select, [tabindex]')
    field?.focus({ preventScroll: true })
    if (caret.current !== null) field?.setSelectionRange?.(caret.current, caret.current)
  }, [isOn])
  const host: FormulaMode['host'] = {
    ref,
    onInputCapture: ({ target }) => {
      caret.current = (target as HTMLInputElement).selectionStart ?? null
    },
    onCompositionUpdate: () => setWhileComposing(isOn),
    onCompositionEnd: () => setWhileComposing(undefined),
  }
  return { isOn, host: editing.drafting ? host : { ref } }
}

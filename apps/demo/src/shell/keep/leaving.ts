import { useEffect } from 'react'

const questions = new Set<{ text: string }>()
const unsavedChecks = new Set<() => boolean>()

/** While there is a `question`, it is asked before another page shows, and the browser asks before the tab goes. */
export function useLeaveQuestion(question: string | undefined): void {
  useEffect(() => {
    if (!question) return
    const entry = { text: question }
    questions.add(entry)
    return () => void questions.delete(entry)
  }, [question])
}

/** Has the browser ask before the tab closes or reloads, whenever `isUnsaved`. This outlasts a change of page. */
export function askBeforeUnload(isUnsaved: () => boolean): void {
  unsavedChecks.add(isUnsaved)
}

function focusedField(): HTMLElement | undefined {
  const field = document.activeElement
  return field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement ? field : undefined
}

let typedIn: EventTarget | null = null
function noteTyping({ target }: Event): void {
  typedIn = target
}

addEventListener('input', noteTyping, true)

/** Whether a field may hold text that its page has yet to hear of. A cell's editor stays open in a hidden tab. */
export function isTyping(): boolean {
  const field = focusedField()
  return field !== undefined && (field === typedIn || field.closest('[role=treegrid]') !== null)
}

export function noteTypingKept(): void {
  typedIn = null
}

/** An editor hands over its text when it loses the focus, which a reload or the Back button would not make it do. */
function finishTyping(): void {
  const field = focusedField()
  field?.blur()
  // In a tab that is in the background, that sends no event.
  if (!document.hasFocus()) field?.dispatchEvent(new FocusEvent('focusout', { bubbles: true }))
  field?.focus()
}

/** Whether the page may go. Asks its question, if it has one. */
export function mayLeave(): boolean {
  if (![...questions].every(({ text }) => confirm(text))) return false
  finishTyping()
  return true
}

addEventListener('beforeunload', (event) => {
  finishTyping()
  if (questions.size > 0 || [...unsavedChecks].some((isUnsaved) => isUnsaved())) event.preventDefault()
})

import { type ReactElement, useLayoutEffect, useRef } from 'react'
import type { CellEditorProps } from 'rowan-grid'
import type { FileNode } from 'rowan-grid/files'
import { isActive } from '#react'

interface NameEditorProps extends CellEditorProps<FileNode> {
  label: string
}

/** Starts with the name selected up to its suffix, and stays on the row after Enter or Tab. */
export function NameEditor({ node, text, label, commit, cancel }: NameEditorProps): ReactElement {
  const ref = useRef<HTMLInputElement>(null)
  const tried = useRef(text)
  useLayoutEffect(() => {
    const dot = node.kind === 'folder' ? -1 : text.lastIndexOf('.')
    ref.current?.focus({ preventScroll: true })
    ref.current?.setSelectionRange(0, dot > 0 ? dot : text.length)
  }, [node, text])

  function finish(input: HTMLInputElement): void {
    const name = input.value.trim()
    tried.current = input.value
    if (input.value === node.name || name === node.name) cancel()
    else commit(name)
  }

  function leave(input: HTMLInputElement): void {
    if (input.value === tried.current) cancel()
    else finish(input)
  }

  return (
    <input
      ref={ref}
      aria-label={label}
      defaultValue={text}
      spellCheck={false}
      autoCapitalize="off"
      onKeyDown={(event) => {
        // The grid would take Tab to the row after the place where the old name stood, or out of the explorer.
        if (!['Enter', 'Tab'].includes(event.key) || event.nativeEvent.isComposing || event.keyCode === 229) return
        event.preventDefault()
        finish(event.currentTarget)
      }}
      onBlur={({ currentTarget }) => {
        // Switching to another window leaves the input active.
        if (!isActive(currentTarget)) leave(currentTarget)
      }}
    />
  )
}

import { type ReactElement, useLayoutEffect, useRef } from 'react'
import type { CellEditorProps } from 'rowan-grid'
import type { FileNode } from 'rowan-grid/files'
import { useOutsidePress } from '#react'

interface NameEditorProps extends CellEditorProps<FileNode> {
  label: string
}

/** Starts with the name selected up to its suffix, and stays on the row after Enter. */
export function NameEditor({ node, label, commit, cancel }: NameEditorProps): ReactElement {
  const ref = useRef<HTMLInputElement>(null)
  const tried = useRef<string>(undefined)
  useLayoutEffect(() => {
    const dot = node.kind === 'folder' ? -1 : node.name.lastIndexOf('.')
    ref.current?.focus({ preventScroll: true })
    ref.current?.setSelectionRange(0, dot > 0 ? dot : node.name.length)
  }, [node])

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

  // A press on another row closes the editor before it can lose the focus.
  useOutsidePress(ref, () => ref.current && leave(ref.current))

  return (
    <input
      ref={ref}
      aria-label={label}
      defaultValue={node.name}
      spellCheck={false}
      autoCapitalize="off"
      onKeyDown={(event) => {
        if (event.key !== 'Enter' || event.nativeEvent.isComposing || event.keyCode === 229) return
        event.preventDefault()
        finish(event.currentTarget)
      }}
      onBlur={({ currentTarget }) => {
        // Switching to another window leaves the input active.
        if (currentTarget.ownerDocument.activeElement !== currentTarget) leave(currentTarget)
      }}
    />
  )
}

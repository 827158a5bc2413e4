import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { bracketMatching, HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language'
import { xml } from '@codemirror/legacy-modes/mode/xml'
import { xQuery } from '@codemirror/legacy-modes/mode/xquery'
import { type Diagnostic, lintGutter, setDiagnostics } from '@codemirror/lint'
import { EditorState, type Extension } from '@codemirror/state'
import { EditorView, keymap, lineNumbers } from '@codemirror/view'
import { tags } from '@lezer/highlight'
import { type ReactElement, useEffect, useEffectEvent, useRef } from 'react'
import type { Problem } from './query-worker.ts'

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, class: 'code-keyword' },
  { tag: [tags.string, tags.number, tags.atom], class: 'code-literal' },
  { tag: [tags.tagName, tags.definition(tags.variableName)], class: 'code-name' },
  { tag: [tags.variableName, tags.attributeName], class: 'code-variable' },
  { tag: [tags.comment, tags.meta, tags.angleBracket], class: 'code-quiet' },
])

// The mode takes every "<" for the start of a tag.
const XQUERY = StreamLanguage.define({
  ...xQuery,
  token: (stream, state) => (stream.match(/^<[<=]?(?![\p{L}_/!?])/u) ? 'keyword' : xQuery.token(stream, state)),
})

interface CodeEditorProps {
  label: string
  value: string
  /** With it, this edits XQuery. Without, it shows XML. */
  onChange?: (value: string) => void
  /** Called on Ctrl or ⌘ with Enter. */
  onSubmit?: () => void
  problem?: Problem
  hints?: readonly Problem[]
}

function diagnose(
  { doc }: EditorState,
  { reason, line = 1, column = 1 }: Problem,
  severity: Diagnostic['severity'],
): Diagnostic {
  const row = doc.line(Math.min(line, doc.lines))
  const from = Math.min(row.from + column - 1, row.to)
  const word = /^[$@]?[\p{L}\d_:-]+|^./u.exec(doc.sliceString(from, row.to))?.[0] ?? ''
  return { from, to: from + word.length, severity, message: reason }
}

export function CodeEditor({ label, value, onChange, onSubmit, problem, hints }: CodeEditorProps): ReactElement {
  const holder = useRef<HTMLDivElement>(null)
  const editor = useRef<EditorView>(undefined)
  const changed = useEffectEvent((text: string) => text !== value && onChange?.(text))
  const submit = useEffectEvent(() => {
    onSubmit?.()
    return true
  })
  const editable = onChange !== undefined

  useEffect(() => {
    const editing: Extension = [
      XQUERY,
      lintGutter(),
      lineNumbers(),
      history(),
      bracketMatching(),
      keymap.of([{ key: 'Mod-Enter', run: () => submit() }, ...historyKeymap]),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && changed(state.doc.toString())),
    ]
    const view = new EditorView({
      parent: holder.current as HTMLElement,
      extensions: [
        editable ? editing : [StreamLanguage.define(xml), EditorState.readOnly.of(true)],
        keymap.of(defaultKeymap),
        syntaxHighlighting(COLOURS),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      ],
    })
    editor.current = view
    return () => view.destroy()
  }, [label, editable])

  useEffect(() => {
    const view = editor.current as EditorView
    const { doc } = view.state
    if (doc.toString() !== value) view.dispatch({ changes: { from: 0, to: doc.length, insert: value } })
  }, [value])

  useEffect(() => {
    const view = editor.current as EditorView
    const marks = (hints ?? []).map((hint) => diagnose(view.state, hint, 'warning'))
    if (problem?.line) marks.push(diagnose(view.state, problem, 'error'))
    view.dispatch(setDiagnostics(view.state, marks))
  }, [problem, hints])

  return <div ref={holder} className="query-code" />
}

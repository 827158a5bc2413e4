import { type ReactElement, use, useState } from 'react'
import { highlight } from 'sugar-high'
import type { SourceFile } from './pages.ts'

const loaded = new WeakMap<SourceFile[], Promise<string[]>>()

function loadAll(files: SourceFile[]): Promise<string[]> {
  const texts = loaded.get(files) ?? Promise.all(files.map((file) => file.load()))
  loaded.set(files, texts)
  return texts
}

export default function SourcePanel({ files }: { files: SourceFile[] }): ReactElement {
  const [index, setIndex] = useState(0)
  const text = use(loadAll(files))[index] ?? ''
  const lang = files[index]?.name.endsWith('.css') ? 'css' : 'typescript'

  return (
    <>
      <div className="demo-toolbar">
        <select
          className="demo-input"
          aria-label="File"
          value={index}
          onChange={(event) => setIndex(Number(event.target.value))}
        >
          {files.map((file, position) => (
            <option key={file.name} value={position}>
              {file.name}
            </option>
          ))}
        </select>
        <span className="demo-spacer" />
        <CopyButton key={index} text={text} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <pre key={index} className="shell-code" dir="ltr" tabIndex={0}>
        {/* biome-ignore lint/security/noDangerouslySetInnerHtml: the highlighter escapes its input */}
        <code dangerouslySetInnerHTML={{ __html: highlight(text.trimEnd(), { lang }) }} />
      </pre>
    </>
  )
}

function CopyButton({ text }: { text: string }): ReactElement {
  const [label, setLabel] = useState('Copy')

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text)
      setLabel('Copied')
    } catch {
      setLabel('Could not copy')
    }
  }

  return (
    <button type="button" className="demo-button" aria-live="polite" onClick={copy}>
      {label}
    </button>
  )
}

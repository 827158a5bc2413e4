import { type ReactElement, useDeferredValue, useMemo } from 'react'
import { formatOutline, parseOutline, TreeGrid, TreeModel } from 'rowan-grid'
import { ErrorLine } from '../../controls/error-line.tsx'
import { DropPage, OpenButton } from '../../controls/files.tsx'
import { RecentWork, useKept, useStateFor } from '../../shell/keep/index.ts'
import './page.css'
import { texts } from './texts.ts'

export default function SimpleTree(): ReactElement {
  const { value: text, turn, entry, problem } = useKept(texts)
  const [error, setError] = useStateFor<string | undefined>(turn, undefined)
  const shownText = useDeferredValue(text)
  const model = useMemo(() => new TreeModel(parseOutline(shownText)), [shownText])
  const rowCount = useMemo(() => shownText.match(/^.*\S/gm)?.length ?? 0, [shownText])

  function edit(next: string): void {
    texts.update(next.replaceAll('\0', ''))
    setError(undefined)
  }

  async function open(file: File): Promise<void> {
    try {
      // Given bytes, the parser finds the encoding.
      texts.open(file.name, formatOutline(new TreeModel(parseOutline(await file.arrayBuffer()))))
    } catch (cause) {
      setError(`${file.name}: ${(cause as Error).message}`)
    }
  }

  return (
    <DropPage onFile={open}>
      <div className="demo-toolbar">
        <RecentWork work={texts} />
        <OpenButton onFile={open} />
        <button type="button" className="demo-button" disabled={!entry} onClick={() => texts.showSample()}>
          Show the sample
        </button>
      </div>
      <ErrorLine error={problem} />
      <ErrorLine error={error} />
      <div className="demo-split">
        <textarea
          className="outline-text"
          aria-label="Outline text"
          placeholder="Paste an outline here"
          dir="auto"
          wrap="off"
          spellCheck={false}
          value={text}
          onChange={({ target }) => edit(target.value)}
        />
        <div className="demo-fill">
          <TreeGrid aria-label="Outline" model={model} defaultExpanded="all" defaultColumn={{ flex: 1, width: 150 }} />
        </div>
      </div>
      <div className="demo-status" role="status">
        <span>
          Rows <b>{rowCount.toLocaleString()}</b>
        </span>
        <span>
          Columns <b>{model.columnCount()}</b>
        </span>
      </div>
    </DropPage>
  )
}

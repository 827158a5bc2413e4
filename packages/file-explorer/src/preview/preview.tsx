import { type ReactElement, useEffect, useState } from 'react'
import type { FileNode } from 'rowan-grid/files'
import { CellIcon } from '#react'
import type { Explorer } from '../controller/explorer.ts'
import { type PreviewContent, readPreview } from './read-preview.ts'

// Long enough that holding an arrow key reads no file.
const PAUSE_MS = 60

/** Give it a key that changes with the file. */
export function Preview({ explorer, file }: { explorer: Explorer; file: FileNode }): ReactElement {
  const { model, labels } = explorer
  const [shown, setShown] = useState<PreviewContent>()
  useEffect(() => {
    let isWanted = true
    let reading: Promise<PreviewContent> | undefined
    const timer = setTimeout(async () => {
      // The model puts the cause of a failure on the file's row.
      reading = readPreview(model, file).catch(() => ({ type: 'none' }))
      const content = await reading
      if (isWanted) setShown(content)
    }, PAUSE_MS)
    return () => {
      isWanted = false
      clearTimeout(timer)
      void reading?.then((content) => content.type === 'image' && URL.revokeObjectURL(content.url))
    }
  }, [model, file])

  return (
    <div className="rowan-explorer-preview" data-type={shown?.type}>
      {shown?.type === 'image' && (
        <img src={shown.url} alt={file.name} draggable={false} onError={() => setShown({ type: 'none' })} />
      )}
      {shown?.type === 'text' && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must be able to reach it
        <pre tabIndex={0} dir="auto">
          {shown.text}
          {shown.isCut && <i>{labels.previewCut}</i>}
        </pre>
      )}
      {shown?.type === 'none' && (
        <>
          <CellIcon icon={model.data(file, 0, 'icon') ?? 'file'} />
          <p>{labels.noPreview}</p>
        </>
      )}
    </div>
  )
}

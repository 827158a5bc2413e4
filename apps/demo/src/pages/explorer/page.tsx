import { type ReactElement, useEffect, useRef, useState } from 'react'
import { FileExplorer } from 'rowan-grid/file-explorer'
import { droppedSource, type FileSource, FileSystemModel, handleSource, zipSource } from 'rowan-grid/files'
import { openSample, type Sample } from './sample.ts'

interface Opened {
  model: FileSystemModel
  note: string
  isSample: boolean
}

// Only Chromium browsers have the picker.
const picker = window as { showDirectoryPicker?(options: { mode: string }): Promise<FileSystemDirectoryHandle> }

function own(source: FileSource, note: string): Opened {
  return { model: new FileSystemModel(source), note, isSample: false }
}

function sample({ source, isKept }: Sample): Opened {
  const note = isKept ? 'Changes are kept in this browser.' : 'This browser keeps changes only until you leave.'
  return { ...own(source, note), isSample: true }
}

export default function ExplorerPage(): ReactElement {
  const [opened, setOpened] = useState<Opened>()
  const [error, setError] = useState<string>()
  const folderInput = useRef<HTMLInputElement>(null)
  const zipInput = useRef<HTMLInputElement>(null)

  useEffect(() => {
    void openSample().then((first) => setOpened((current) => current ?? sample(first)))
  }, [])

  function show(next: Opened): void {
    setOpened(next)
    setError(undefined)
  }

  async function pickFolder(): Promise<void> {
    if (!picker.showDirectoryPicker) return folderInput.current?.click()
    try {
      const handle = await picker.showDirectoryPicker({ mode: 'readwrite' })
      show(own(handleSource(handle), 'This is your real folder: what you delete here is gone.'))
    } catch (cause) {
      if ((cause as Error).name !== 'AbortError') setError(`Could not open the folder. ${(cause as Error).message}`)
    }
  }

  async function showSample(): Promise<void> {
    const reset = opened?.isSample === true
    if (reset && !confirm('Delete everything in the sample folder, and fill it afresh?')) return
    show(sample(await openSample(reset)))
  }

  return (
    <div className="demo-page">
      <div className="demo-toolbar">
        <button type="button" className="demo-button" onClick={pickFolder}>
          Open a folder…
        </button>
        <button type="button" className="demo-button" onClick={() => zipInput.current?.click()}>
          Open a ZIP…
        </button>
        <button type="button" className="demo-button quiet" onClick={showSample}>
          {opened?.isSample === false ? 'Back to the sample' : 'Reset'}
        </button>
        <span className="demo-spacer" />
        <span className="demo-field" style={{ whiteSpace: 'normal' }}>
          {opened?.note}
        </span>
        <input
          ref={folderInput}
          type="file"
          hidden
          {...{ webkitdirectory: '' }}
          onChange={({ target }) => {
            if (target.files?.length) show(own(droppedSource(target.files), 'This browser opens folders read-only.'))
            target.value = ''
          }}
        />
        <input
          ref={zipInput}
          type="file"
          accept=".zip"
          hidden
          onChange={({ target }) => {
            if (target.files?.[0]) show(own(zipSource(target.files[0]), 'An archive is read-only.'))
            target.value = ''
          }}
        />
      </div>
      {error && (
        <p className="demo-error" role="alert">
          {error}
        </p>
      )}
      <div className="demo-fill">{opened && <FileExplorer model={opened.model} />}</div>
    </div>
  )
}

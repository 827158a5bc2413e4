import { type ReactElement, useRef } from 'react'
import { FileExplorer } from 'rowan-grid/file-explorer'
import { ErrorLine } from '../../controls/error-line.tsx'
import { RecentWork, useKept, useLeaveQuestion, useStateFor } from '../../shell/keep/index.ts'
import { busy, folders, openArchive, openChosenFiles, openFolder, resetSample, showSample } from './folders.ts'

// Only Chromium browsers have the picker.
const picker = window as { showDirectoryPicker?(options: { mode: string }): Promise<FileSystemDirectoryHandle> }

export default function ExplorerPage(): ReactElement {
  const { value: opened, turn, problem } = useKept(folders)
  const isBusy = useKept(busy)
  const [error, setError] = useStateFor<string | undefined>(turn, undefined)
  const folderInput = useRef<HTMLInputElement>(null)
  const zipInput = useRef<HTMLInputElement>(null)
  const isSample = opened.kind === 'sample'
  useLeaveQuestion(
    isBusy ? 'Files are still being changed. That goes on, but you will not see if it fails. Leave anyway?' : undefined,
  )

  async function pickFolder(): Promise<void> {
    if (!picker.showDirectoryPicker) return folderInput.current?.click()
    try {
      openFolder(await picker.showDirectoryPicker({ mode: 'readwrite' }))
    } catch (cause) {
      if ((cause as Error).name !== 'AbortError') setError(`Could not open the folder. ${(cause as Error).message}`)
    }
  }

  function reset(): void {
    const question = 'Delete everything in the sample folder, and fill it afresh?'
    if (!confirm(isBusy ? `Files are still being changed. When that has ended: ${question}` : question)) return
    resetSample().catch((cause) => setError(`The sample was not reset. Is another tab using it? ${cause.message}`))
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
        <RecentWork work={folders} />
        <button type="button" className="demo-button quiet" onClick={isSample ? reset : showSample}>
          {isSample ? 'Reset' : 'Back to the sample'}
        </button>
        <span className="demo-spacer" />
        <span className="demo-field" style={{ whiteSpace: 'normal' }}>
          {opened.note}
        </span>
        <input
          ref={folderInput}
          type="file"
          hidden
          {...{ webkitdirectory: '' }}
          onChange={({ target }) => {
            if (target.files?.length) openChosenFiles(target.files)
            target.value = ''
          }}
        />
        <input
          ref={zipInput}
          type="file"
          accept=".zip"
          hidden
          onChange={({ target }) => {
            if (target.files?.[0]) openArchive(target.files[0])
            target.value = ''
          }}
        />
      </div>
      <ErrorLine error={problem} />
      <ErrorLine error={error} />
      <div className="demo-fill">
        <FileExplorer model={opened.model} onBusyChange={busy.count} />
      </div>
    </div>
  )
}

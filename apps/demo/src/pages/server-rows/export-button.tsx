import { type ReactElement, useEffect, useState } from 'react'
import type { ItemModel } from 'rowan-grid'
import { exportModel } from 'rowan-grid/table'
import { download } from '../../controls/files.tsx'

interface ExportButtonProps<N> {
  name: string
  shown(): ItemModel<N> | undefined
  onError(message: string | undefined): void
}

/** Exports the rows as they are arranged. While they are fetched, it shows how far that is and can stop it. */
export function ExportButton<N>({ name, shown, onError }: ExportButtonProps<N>): ReactElement {
  const [running, setRunning] = useState<AbortController>()
  const [done, setDone] = useState(0)
  useEffect(() => () => running?.abort(), [running])

  async function start(): Promise<void> {
    const model = shown()
    if (!model) return
    const controller = new AbortController()
    setRunning(controller)
    setDone(0)
    onError(undefined)
    try {
      const bytes = await exportModel(model, { format: 'csv', signal: controller.signal, onProgress: setDone })
      download(name, bytes, 'text/csv')
    } catch (error) {
      if (!controller.signal.aborted) onError((error as Error).message)
    }
    setRunning(undefined)
  }

  return (
    <>
      {running && <progress aria-label="Export" value={done} style={{ width: 80 }} />}
      <button type="button" className="demo-button" onClick={running ? () => running.abort() : start}>
        {running ? 'Stop export' : 'Export CSV'}
      </button>
    </>
  )
}

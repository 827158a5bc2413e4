import { useEffect, useRef, useState } from 'react'
import { workerSource } from 'rowan-grid/pivot'
import { showFile } from './work.ts'

export interface Opening {
  open(file: File): void
  /** The file that is being tried. */
  reading?: { name: string; done: number; cancel(): void }
}

/** Opens files, and text that is pasted. Each is read once first, so that a broken one changes nothing. */
export function useOpening(onError: (message: string | undefined) => void): Opening {
  const [reading, setReading] = useState<Opening['reading']>()
  const latest = useRef<AbortController>(undefined)
  const copied = useRef<string>(undefined)

  async function open(file: File): Promise<void> {
    latest.current?.abort()
    const controller = new AbortController()
    latest.current = controller
    const { name } = file
    const onProgress = (done: number): void => setReading({ name, done, cancel: () => controller.abort() })
    const source = workerSource(file, { name, onProgress, signal: controller.signal })
    onProgress(0)
    onError(undefined)
    try {
      await source.ready
      showFile(file)
    } catch (error) {
      if (!controller.signal.aborted) onError((error as Error).message)
    } finally {
      source.dispose()
      if (latest.current === controller) setReading(undefined)
    }
  }

  useEffect(() => {
    const textOf = ({ clipboardData }: ClipboardEvent): string =>
      clipboardData?.getData('text/plain').replaceAll('\r', '').trim() ?? ''
    function onCopy(event: ClipboardEvent): void {
      copied.current = textOf(event)
    }
    function onPaste(event: ClipboardEvent): void {
      if ((event.target as Element).closest?.('input, textarea, dialog')) return
      const text = textOf(event)
      // Cells of this very pivot are no new data.
      if (text && text === copied.current) return
      // A spreadsheet puts a picture of the cells beside their text.
      const file = /\n|^[[{]/.test(text) ? new File([text], 'Pasted data') : event.clipboardData?.files[0]
      if (file) void open(file)
    }
    addEventListener('copy', onCopy)
    addEventListener('paste', onPaste, true)
    return () => {
      removeEventListener('copy', onCopy)
      removeEventListener('paste', onPaste, true)
    }
  })

  return { open, reading }
}

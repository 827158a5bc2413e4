import { type FileSource, FileSystemModel, handleSource, memorySource } from 'rowan-grid/files'
import { SAMPLE_FILES } from './sample-files.ts'

const FOLDER = 'Sample'
const FILLED = 'Sample is filled'

export interface Sample {
  source: FileSource
  /** False where the browser has no private file system that a page can write to. */
  isKept: boolean
}

/** Empties the stored sample, so that `openSample` fills it afresh. Rejects if it cannot, as while another tab writes. */
export function emptySample(): Promise<void> {
  return navigator.locks.request(FOLDER, async () => {
    const storage = await navigator.storage.getDirectory()
    for (const name of [FOLDER, FILLED]) {
      await storage.removeEntry(name, { recursive: true }).catch((error) => {
        if (error.name !== 'NotFoundError') throw error
      })
    }
  })
}

/** The sample folder, which is filled on the first visit. */
export async function openSample(): Promise<Sample> {
  const original = memorySource(SAMPLE_FILES, { name: FOLDER })
  try {
    // Two tabs must not fill it at once.
    return { source: await navigator.locks.request(FOLDER, () => openKept(original)), isKept: true }
  } catch {
    return { source: original, isKept: false }
  }
}

async function openKept(original: FileSource): Promise<FileSource> {
  const storage = await navigator.storage.getDirectory()
  const source = handleSource(await storage.getDirectoryHandle(FOLDER, { create: true }))
  if (!source.write) throw new Error('This browser cannot write files.')
  if (!(await handleSource(storage).stat(FILLED))) {
    await new FileSystemModel(source).add(original, null, { onClash: 'replace' })
    await storage.getFileHandle(FILLED, { create: true })
  }
  return source
}

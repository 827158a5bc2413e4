import { type FileSource, FileSystemModel, handleSource, memorySource } from 'rowan-grid/files'
import { SAMPLE_FILES } from './sample-files.ts'

const FOLDER = 'Sample'
const FILLED = 'Sample is filled'

export interface Sample {
  source: FileSource
  /** False where the browser has no private file system that a page can write to. */
  isKept: boolean
}

/** The sample folder, which is filled on the first visit, and again with `reset`. */
export async function openSample(reset = false): Promise<Sample> {
  const original = memorySource(SAMPLE_FILES, { name: FOLDER })
  try {
    // Two tabs must not fill it at once.
    return { source: await navigator.locks.request(FOLDER, () => openKept(original, reset)), isKept: true }
  } catch {
    return { source: original, isKept: false }
  }
}

async function openKept(original: FileSource, reset: boolean): Promise<FileSource> {
  const storage = await navigator.storage.getDirectory()
  if (reset) for (const name of [FILLED, FOLDER]) await storage.removeEntry(name, { recursive: true })
  const source = handleSource(await storage.getDirectoryHandle(FOLDER, { create: true }))
  if (!(await handleSource(storage).stat(FILLED))) {
    await new FileSystemModel(source).add(original, null, { onClash: 'replace' })
    await storage.getFileHandle(FILLED, { create: true })
  }
  return source
}

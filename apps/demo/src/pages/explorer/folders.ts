import { droppedSource, FileSystemModel, handleSource, zipSource } from 'rowan-grid/files'
import { KeptWork } from '../../shell/keep/index.ts'
import { askBeforeUnload } from '../../shell/keep/leaving.ts'
import { Store } from '../../shell/keep/store.ts'
import { emptySample, openSample } from './sample.ts'

interface Opened {
  kind: 'sample' | 'archive' | 'folder' | 'chosen'
  model: FileSystemModel
  note: string
  handle?: FileSystemDirectoryHandle
}

interface Permitted {
  requestPermission?(options: { mode: string }): Promise<PermissionState>
}

/** One model for as long as the tab lives, so that work which outlasts a visit to another page shows on return. */
let sample: Promise<Opened & { isKept: boolean }> | undefined

function currentSample(): NonNullable<typeof sample> {
  sample ??= openSample().then(({ source, isKept }) => {
    if (!isKept) askBeforeUnload(() => busy.hasBeen)
    const note = isKept ? 'Changes are kept in this browser.' : 'This browser keeps changes only until the tab closes.'
    return { kind: 'sample', model: new FileSystemModel(source), note, isKept }
  })
  return sample
}

function archive(file: File): Opened {
  return { kind: 'archive', model: new FileSystemModel(zipSource(file)), note: 'An archive is read-only.' }
}

function folder(handle: FileSystemDirectoryHandle): Opened {
  const note = 'This is your real folder: what you delete here is gone.'
  return { kind: 'folder', model: new FileSystemModel(handleSource(handle)), note, handle }
}

export const folders = new KeptWork<Opened, FileSystemDirectoryHandle | undefined>({
  name: 'explorer',
  version: 1,
  sample: async () => ({ name: 'Sample', value: await currentSample() }),
  save: ({ handle }) => handle,
  async load({ data: handle, file }) {
    if (!handle) return archive(file as File)
    // The browser asks for permission only after a click, which a reload is not.
    const permission = await (handle as Permitted).requestPermission?.({ mode: 'readwrite' }).catch(() => 'prompt')
    if (permission && permission !== 'granted') throw new Error('Choose it under Recent to give permission again.')
    return folder(handle)
  },
})

export const showSample = (): Promise<void> => folders.showSample()
export const openArchive = (file: File): void => folders.open(file.name, archive(file), file)
export const openFolder = (handle: FileSystemDirectoryHandle): void => folders.open(handle.name, folder(handle))

/** To keep such a folder would be to copy all of it into the browser. */
export function openChosenFiles(files: FileList): void {
  const model = new FileSystemModel(droppedSource(files))
  const note = 'This browser opens folders read-only, until the next reload.'
  folders.preview(model.storage.name, { kind: 'chosen', model, note })
}

export async function resetSample(): Promise<void> {
  const { model, isKept } = await currentSample()
  // Writes run in turn, so this ends after those in progress.
  await model.remove([])
  try {
    if (isKept) await emptySample()
  } catch (error) {
    await model.reload(null)
    throw error
  }
  sample = undefined
  await showSample()
}

/** Whether any explorer, even one that is no longer shown, is changing files. */
class Busy extends Store<boolean> {
  #explorers = 0
  /** Whether any files have been changed in this tab. */
  hasBeen = false

  readonly count = (isBusy: boolean): void => {
    this.#explorers += isBusy ? 1 : -1
    this.hasBeen = true
    this.notify()
  }

  protected async start(): Promise<void> {}

  protected describe(): boolean {
    return this.#explorers > 0
  }
}

export const busy = new Busy()

import { droppedSource, handleSource } from 'rowan-grid/files'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { readOnlyContract, writableContract } from '../contract.fixture.ts'
import { type Contents, contentsOf, open } from '../files.fixture.ts'

async function privateFolder(contents: Contents) {
  const storage = await navigator.storage.getDirectory()
  const root = await storage.getDirectoryHandle(crypto.randomUUID(), { create: true })
  onTestFinished(() => storage.removeEntry(root.name, { recursive: true }))
  for (const [path, text] of Object.entries(contents)) {
    const names = path.split('/')
    const name = names.pop()
    let folder = root
    for (const step of names) folder = await folder.getDirectoryHandle(step, { create: true })
    if (name)
      await new Blob([text])
        .stream()
        .pipeTo(await (await folder.getFileHandle(name, { create: true })).createWritable())
  }
  return root
}

const canDrop = 'webkitRequestFileSystem' in window

/** A script cannot put a folder in a DataTransfer, but Chromium shows the private file system as the same entries. */
async function dropOf(contents: Contents) {
  const { name } = await privateFolder(contents)
  const system = await new Promise<FileSystem>((resolve, reject) =>
    Reflect.get(window, 'webkitRequestFileSystem')(0, 0, resolve, reject),
  )
  const entry = await new Promise((resolve, reject) => system.root.getDirectory(name, {}, resolve, reject))
  return { items: [{ kind: 'file', webkitGetAsEntry: () => entry }], files: [] } as unknown as DataTransfer
}

function chosenFiles(contents: Contents) {
  return Object.entries(contents).map(([path, text]) =>
    Object.defineProperty(new File([text], path.split('/').pop() as string), 'webkitRelativePath', {
      value: `chosen/${path}`,
    }),
  )
}

describe('handleSource', () => writableContract(async (contents) => handleSource(await privateFolder(contents))))
describe.runIf(canDrop)('a dropped folder', () =>
  readOnlyContract(async (contents) => droppedSource(await dropOf(contents))),
)
describe('a folder from a file input', () => readOnlyContract((contents) => droppedSource(chosenFiles(contents))))

test.runIf(canDrop)('a dropped folder is read past its first hundred entries', async () => {
  const contents = Object.fromEntries(Array.from({ length: 130 }, (_, index) => [`f${index}/`, '']))
  const { names } = await open(droppedSource(await dropOf(contents)))
  expect(names()).toHaveLength(130)
})

test.runIf(canDrop)('a single folder is the root, unless it is to be added whole', async () => {
  expect(droppedSource(chosenFiles({ f: '1' })).name).toBe('chosen')
  expect(await contentsOf(droppedSource(chosenFiles({ f: '1' }), { unwrap: false }))).toEqual({ 'chosen/f': '1' })
  const dropped = droppedSource(await dropOf({ f: '1' }), { unwrap: false })
  expect(Object.keys(await contentsOf(dropped))).toEqual([expect.stringMatching(/^.+\/f$/)])
})

test('dropped files with one name are both kept', async () => {
  const transfer = new DataTransfer()
  transfer.items.add(new File(['1'], 'a.txt'))
  transfer.items.add(new File(['2'], 'a.txt'))
  expect(await contentsOf(droppedSource(transfer))).toEqual({ 'a.txt': '1', 'a (2).txt': '2' })
})

test('a file that is open for writing says that it is in use, and stays', async () => {
  const root = await privateFolder({ f: '1' })
  const { model, at, errorOf } = await open(handleSource(root))
  const writer = await (await root.getFileHandle('f')).createWritable()
  await expect(model.remove([await at('f')])).rejects.toThrow()
  await writer.abort()
  expect(errorOf(await at('f'))).toBe('Could not delete “f”: it is locked or in use.')
})

test('a file that another program fills while it is being written is kept', async () => {
  const root = await privateFolder({})
  const content = new ReadableStream(
    {
      async pull(controller) {
        await new Blob(['theirs']).stream().pipeTo(await (await root.getFileHandle('f')).createWritable())
        controller.enqueue(Uint8Array.of(1))
        controller.close()
      },
    },
    { highWaterMark: 0 },
  )
  const source = handleSource(root)
  await expect(source.write?.('f', content, { expected: null })).rejects.toMatchObject({ code: 'exists' })
  expect(await contentsOf(source)).toEqual({ f: 'theirs' })
})

test('what a closed page left of a move is taken away, but for files that are nowhere else', async () => {
  const kept = { 'old/a': 'same', 'old/b': 'one', 'old/e/c': 'late', 'new/b': 'two', 'new/own': 'own' }
  const root = await privateFolder({ ...kept, 'new/a': 'same', 'new/e/c': '' })
  const note = { version: 1, root: root.name, whole: 'old', spare: 'new' }
  localStorage.setItem('rowan-files-unfinished/test', JSON.stringify(note))
  expect(await contentsOf(handleSource(root))).toEqual(kept)
  expect(localStorage.getItem('rowan-files-unfinished/test')).toBe(null)
})

test('a disk that is full at the last chunk says so, and no file stays', async () => {
  const full = new DOMException('', 'QuotaExceededError')
  let sender: ReadableStreamDefaultController
  const content = new ReadableStream({
    start(controller) {
      sender = controller
      controller.enqueue(Uint8Array.of(1))
    },
  })
  function write() {
    sender.close()
    return new Promise<void>((_, reject) => setTimeout(() => reject(full)))
  }
  const spy = vi.spyOn(FileSystemFileHandle.prototype, 'createWritable')
  onTestFinished(() => spy.mockRestore())
  spy.mockResolvedValue(new WritableStream({ write }) as FileSystemWritableFileStream)
  const source = handleSource(await navigator.storage.getDirectory())
  await expect(source.write?.('too much', content)).rejects.toBe(full)
  expect(await source.stat('too much')).toBeUndefined()
})

test('without createWritable, as in Safari before 26, a folder is read-only', async () => {
  const root = await privateFolder({ f: 'kept' })
  const { prototype } = FileSystemFileHandle
  const described = Object.getOwnPropertyDescriptors(prototype)
  onTestFinished(() => void Object.defineProperties(prototype, described))
  Reflect.deleteProperty(prototype, 'createWritable')
  const source = handleSource(root)
  expect([source.write, source.remove, source.move]).toEqual([undefined, undefined, undefined])
  expect(await source.list('')).toEqual([{ name: 'f', kind: 'file' }])
})

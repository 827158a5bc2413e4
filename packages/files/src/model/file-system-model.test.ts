import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { type FileEntry, type FileNode, type FileSource, FileSystemModel, memorySource } from 'rowan-grid/files'
import { SortFilterModel } from 'rowan-grid/model'
import { describe, expect, test } from 'vitest'
import { hasSharedData, sharedFile } from '#testing/shared-data'
import { asFiles, byCopying, contentsOf, gate, intercept, open, systemError } from '../files.fixture.ts'

/** Lists names only, as real disks do. */
function withLateMetadata(source: FileSource): FileSource {
  return { ...source, list: async (path) => (await source.list(path)).map(({ name, kind }) => ({ name, kind })) }
}

describe('loading', () => {
  test('a folder of 100,000 files shows its rows before their metadata, and reads the rows in sight first', async () => {
    const files = Array.from({ length: 100_000 }, (_, index) => ({ path: `f${index}`, size: index }))
    const asked: string[] = []
    const first = gate()
    const source = intercept(withLateMetadata(memorySource(files)), (method, path) => {
      if (method === 'stat' && asked.push(path) < 100) return first.passed
    })
    const model = new FileSystemModel(source)
    const loading = model.fetchMore(null)
    await expect.poll(() => model.rowCount(null), { timeout: 20_000 }).toBe(100_000)
    const last = model.child(null, 99_999) as FileNode
    expect([last.name, model.data(last, 1, 'display'), model.loadState(null)]).toEqual(['f99999', '', 'loading'])

    first.release()
    await loading
    expect(asked.indexOf('f99999')).toBeLessThan(200)
    expect([asked.length, last.size, model.loadState(null)]).toEqual([100_000, 99_999, 'idle'])
  })

  test.each(['answer', 'error'])('a slow %s is dropped once a reload has overtaken it', async (outcome) => {
    const slow = gate()
    const storage = memorySource(['d/new'])
    let calls = 0
    const list = async (path: string): Promise<FileEntry[]> => {
      if (path !== 'd' || calls++ > 0) return storage.list(path)
      await slow.passed
      if (outcome === 'error') throw systemError('EIO')
      return [{ name: 'old', kind: 'file', size: 1 }]
    }
    const { model, at, names } = await open({ ...storage, list })
    const folder = await at('d')
    await Promise.all([model.fetchMore(folder), model.reload(folder)])
    slow.release()
    await new Promise((resolve) => setTimeout(resolve))
    expect([names(folder), model.loadState(folder)]).toEqual([['new'], 'idle'])
  })

  test('a folder that is renamed or deleted while it loads ends up right', async () => {
    const slow = gate()
    let held = 0
    const hold = (method: string, path: string) => method === 'list' && path !== '' && held++ < 2 && slow.passed
    const { model, at, names } = await open(intercept(memorySource(['a/x', 'b/y']), hold))
    const [a, b] = [await at('a'), await at('b')]
    const loads = [model.fetchMore(a), model.fetchMore(b)]
    await Promise.all([model.rename(a, 'c'), model.remove([b])])
    slow.release()
    await Promise.all(loads)
    expect([names(), names(a), model.loadState(a), model.rowCount(b)]).toEqual([['c'], ['x'], 'idle', 0])
  })

  test('an aborted wait ends at once', async () => {
    const model = new FileSystemModel(intercept(memorySource(['a']), () => gate().passed))
    const stop = new AbortController()
    const loading = model.fetchMore(null, stop.signal)
    stop.abort()
    await loading
    expect(model.rowCount(null)).toBe(0)
  })

  test('many scattered changes arrive in order', async () => {
    const paths = Array.from({ length: 120 }, (_, index) => (index % 2 ? `f${index}` : `f${index}.h`))
    const storage = memorySource(paths)
    const list = async (path: string) =>
      (await storage.list(path)).map((entry) => ({ ...entry, hidden: entry.name.endsWith('.h') }))
    const { model, names } = await open({ ...storage, list })
    await model.setShowHidden(true)
    expect(names()).toEqual(paths)
    await model.setShowHidden(false)
    expect(names()).toEqual(paths.filter((path) => !path.endsWith('.h')))
  })
})

describe('failures', () => {
  test('an unreadable folder shows its cause, leaves the rest working, and can be tried again', async () => {
    let locked = true
    const source = intercept(memorySource(asFiles({ 'locked/a': '1', 'open/a': '22' })), (method, path) => {
      if (locked && method === 'list' && path === 'locked') throw new DOMException('', 'NotAllowedError')
    })
    const { model, at, errorOf, names } = await open(source)
    const folder = await at('locked')
    await model.fetchMore(folder)
    expect(errorOf(folder)).toBe('Could not read “locked”: permission was denied.')
    expect(model.loadState(folder)).toMatchObject({ code: 'denied' })
    expect(await model.measure([null])).toMatchObject({ bytes: 2, unreadable: 1 })

    const seen: string[] = []
    for await (const node of model.search(null, 'a', { onError: (error) => seen.push(error.code) }))
      seen.push(node.path)
    expect(seen).toEqual(['denied', 'open/a'])
    await expect(model.remove([folder, await at('open')])).rejects.toThrow('permission was denied')
    expect(names()).toEqual(['locked'])

    locked = false
    await model.reload(folder)
    expect([names(folder), errorOf(folder)]).toEqual([['a'], undefined])
  })

  test('a file that vanishes before its metadata is read says so', async () => {
    const storage = memorySource(['a', 'b'])
    const source = intercept(withLateMetadata(storage), (_, path) => path === 'a' && storage.remove?.('a'))
    const { at, errorOf } = await open(source)
    expect([errorOf(await at('a')), (await at('b')).size]).toEqual(['“a” no longer exists.', 0])
  })

  test('a full disk shows on the folder that was to take the file', async () => {
    const source = intercept(memorySource(['d/']), (method) => {
      if (method === 'write') throw new DOMException('', 'QuotaExceededError')
    })
    const { model, at, errorOf } = await open(source)
    await expect(model.add(memorySource(['f']), await at('d'))).rejects.toMatchObject({ code: 'full' })
    expect(errorOf(await at('d'))).toBe('Could not copy “f”: the disk is full.')
  })
})

test('search takes patterns, and can be cancelled', async () => {
  const { model } = await open(memorySource(['a.png', 'a.png.txt', 'd/ab.PNG', 'd/b.png', '.git/a.png']))
  const paths = []
  for await (const node of model.search(null, 'a*.png')) paths.push(node.path)
  expect(paths).toEqual(['a.png', 'd/ab.PNG'])
  const stop = new AbortController()
  const search = model.search(null, 'png', { signal: stop.signal })
  await search.next()
  stop.abort()
  await expect(search.next()).rejects.toMatchObject({ name: 'AbortError' })
})

test('a measured size is dropped when the folder changes', async () => {
  const { model, at } = await open(memorySource([{ path: 'a/b/f', size: 999_600 }]))
  await model.measure([await at('a')])
  expect(model.data(await at('a'), 1, 'display')).toBe('1 MB')
  await model.createFile(await at('a/b'), 'g', 'x')
  expect((await at('a')).size).toBeUndefined()
})

test('folders stay first whichever way a view sorts', async () => {
  const { model } = await open(memorySource(['a/', 'b/', 'c', 'd']))
  const sorted = new SortFilterModel(model, { sort: [{ column: 'name', descending: true }] })
  expect([0, 1, 2, 3].map((row) => sorted.child(null, row)?.name)).toEqual(['b', 'a', 'd', 'c'])
})

test('random writes, run all at once, lose no file and leave the rows equal to the storage', async () => {
  const step = fc.tuple(fc.constantFrom('move', 'rename', 'copy', 'reload'), fc.nat(), fc.nat(), fc.boolean())
  const contents = { 'a/a/x': '1', 'a/b/x': '2', 'b/a/y': '3', 'b/x': '4', x: '5', y: '6' }
  const property = fc.asyncProperty(fc.array(step, { maxLength: 8 }), fc.boolean(), async (steps, copying) => {
    const storage = memorySource(asFiles(contents))
    const { model, at, names } = await open(withLateMetadata(copying ? byCopying(storage) : storage))
    const folders = [null, ...(await Promise.all(['a', 'a/a', 'a/b', 'b', 'b/a'].map(at)))]
    const nodes = [...folders.slice(1), ...(await Promise.all(Object.keys(contents).map(at)))] as FileNode[]
    const writes = steps.map(([type, from, to, keep]) => {
      const node = nodes[from % nodes.length] as FileNode
      const folder = folders[to % folders.length] ?? null
      if (type === 'reload') return model.reload(folder)
      if (type === 'rename') return model.rename(node, 'abxy'.charAt(to % 4))
      return model[type]([node], folder, {
        onClash: ({ existing }) => (keep || existing.kind === 'file' ? 'keepBoth' : 'replace'),
      })
    })
    await Promise.allSettled(writes)

    const texts = new Set(Object.values(await contentsOf(storage)))
    expect(Object.values(contents).filter((text) => !texts.has(text))).toEqual([])
    for (const folder of folders.filter((node) => node === null || model.row(node) >= 0)) {
      const stored = (await storage.list(folder?.path ?? '')).map((entry) => entry.name)
      expect(names(folder).sort()).toEqual(stored.sort())
    }
  })
  await fc.assert(property, { seed: 6, numRuns: 150 })
})

test.skipIf(!hasSharedData)('the files of the Svelte repository add up', async () => {
  const lines = readFileSync(sharedFile('svelte-files.tsv'), 'utf8').trim().split('\n').slice(1)
  const files = lines.map((line) => line.split('\t')).map(([path = '', size]) => ({ path, size: Number(size) }))
  const { model, at } = await open(memorySource(files))
  const { files: fileCount, folders } = await model.measure([null])
  expect([fileCount + folders, (await model.measure([await at('packages')])).bytes]).toEqual([12_850, 6_188_361])
})

import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { BlobReader, TextWriter, ZipReader } from '@zip.js/zip.js'
import { memorySource, zipSource } from 'rowan-grid/files'
import { nodeSource } from 'rowan-grid/files/node'
import { describe, expect, onTestFinished, test } from 'vitest'
import { readOnlyContract, writableContract } from '../contract.fixture.ts'
import { byCopying, type Contents, contentsOf, open } from '../files.fixture.ts'

function folderWith(contents: Contents) {
  const root = fs.mkdtempSync(join(tmpdir(), 'rowan-files-'))
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }))
  for (const [path, text] of Object.entries(contents)) {
    fs.mkdirSync(join(root, path.endsWith('/') ? path : dirname(path)), { recursive: true })
    if (!path.endsWith('/')) fs.writeFileSync(join(root, path), text)
  }
  return root
}

describe('nodeSource', () => writableContract((contents) => nodeSource(folderWith(contents))))
describe('a read-only nodeSource', () => readOnlyContract((files) => nodeSource(folderWith(files), { readOnly: true })))

test('a root that is not there shows as a failed load', async () => {
  const { model } = await open(nodeSource(join(folderWith({}), 'nope')))
  expect(model.loadState(null)).toMatchObject({ code: 'notFound' })
})

test.skipIf(process.platform === 'win32')('what may not be read says so on its row', async () => {
  const root = folderWith({ 'locked/a': '1', private: '2', open: '3' })
  fs.chmodSync(root, 0o755)
  for (const name of ['locked', 'private']) fs.chmodSync(join(root, name), 0)
  // The superuser may read anything.
  const isRoot = process.geteuid?.() === 0
  if (isRoot) process.seteuid?.(65534)
  try {
    const { model, at, errorOf } = await open(nodeSource(root))
    await model.fetchMore(await at('locked'))
    expect(errorOf(await at('locked'))).toBe('Could not read “locked”: permission was denied.')
    await expect(model.read(await at('private'))).rejects.toMatchObject({ code: 'denied' })
    expect(await (await model.read(await at('open'))).text()).toBe('3')
  } finally {
    if (isRoot) process.seteuid?.(0)
    fs.chmodSync(join(root, 'locked'), 0o700)
  }
})

test('a copy keeps its time', async () => {
  const root = folderWith({ f: '1' })
  fs.utimesSync(join(root, 'f'), new Date(2020, 0, 2, 15, 4), new Date(2020, 0, 2, 15, 4))
  const { model, at } = await open(nodeSource(root))
  const [copy] = await model.copy([await at('f')], null)
  expect(model.data(copy as never, 3, 'display')).toMatch(/^Jan 2, 2020, 3:04\sPM$/)
})

test.skipIf(process.platform === 'win32').each([
  ['add', 0o600, 0o600],
  ['add', 0o775, 0o775],
  ['copy', 0o600, 0o600],
  ['move', 0o600, 0o600],
  // The incoming file has 640, and must not lie open either.
  ['copy', 0o666, 0o640],
])('a file that is replaced by %s keeps its permissions (%i)', async (verb, before, after) => {
  const root = folderWith({ f: 'new', 'to/f': 'old' })
  fs.chmodSync(join(root, 'f'), 0o640)
  fs.chmodSync(join(root, 'to/f'), before)
  const { model, at } = await open(nodeSource(root))
  const incoming = verb === 'add' ? memorySource([{ path: 'f', content: 'new' }]) : [await at('f')]
  await model[verb](incoming, await at('to'), { onClash: 'replace' })
  expect([fs.readFileSync(join(root, 'to/f'), 'utf8'), fs.statSync(join(root, 'to/f')).mode & 0o777]).toEqual([
    'new',
    after,
  ])
})

test.runIf(process.platform === 'linux')('names that are not UTF-8 are read, copied, renamed and deleted', async () => {
  const root = folderWith({ 'to/': '', '💀': 'a pair of surrogates' })
  const latin1 = (path: string) => Buffer.concat([Buffer.from(`${root}/`), Buffer.from(path, 'latin1')])
  fs.mkdirSync(latin1('été'))
  for (const path of ['café', 'cafè', 'été/août']) fs.writeFileSync(latin1(path), path)
  const { model, at, names } = await open(nodeSource(root))
  const [acute, grave, folder] = [await at('caf\udce9'), await at('caf\udce8'), await at('\udce9t\udce9')]
  expect([await (await model.read(acute)).text(), (await at('💀')).size]).toEqual(['café', 20])
  await model.copy([folder], await at('to'))
  expect(fs.readFileSync(latin1('to/été/août'), 'utf8')).toBe('été/août')
  await model.rename(grave, 'mended')
  await model.remove([acute, folder, await at('to'), await at('💀')])
  expect([fs.readdirSync(root), names()]).toEqual([['mended'], ['mended']])
})

test('a name that is listed but cannot be reached is not said to be deleted', async () => {
  const { model, at } = await open({ ...nodeSource(folderWith({ f: '1' })), stat: async () => undefined })
  await expect(model.remove([await at('f')])).rejects.toThrow('cannot be reached')
})

test('opened folders follow the disk, also after they are renamed or replaced', async () => {
  const root = folderWith({ 'd/e/a': '1' })
  const { model, at, names } = await open(nodeSource(root), { watch: true })
  const [e, a] = [await at('d/e'), await at('d/e/a')]
  const options = { timeout: 10_000 }
  fs.writeFileSync(join(root, 'd/e/a'), 'longer')
  await expect.poll(() => a.size, options).toBe(6)

  await model.rename(await at('d'), 'x')
  fs.renameSync(join(root, 'x/e/a'), join(root, 'x/e/b'))
  await expect.poll(() => names(e), options).toEqual(['b'])

  fs.rmSync(join(root, 'x'), { recursive: true })
  fs.mkdirSync(join(root, 'x/e'), { recursive: true })
  await expect.poll(() => names(e), options).toEqual([])
  fs.writeFileSync(join(root, 'x/e/c'), '')
  await expect.poll(() => names(e), options).toEqual(['c'])
})

describe.skipIf(process.platform === 'win32')('symbolic links', () => {
  function linked() {
    const outer = folderWith({ 'root/d/f': 'mine', 'root/to/': '', 'outside/secret': 'secret' })
    const root = join(outer, 'root')
    fs.symlinkSync(join(outer, 'outside'), join(root, 'd/out'))
    fs.symlinkSync(join(outer, 'outside/secret'), join(root, 'd/leak'))
    fs.symlinkSync('..', join(root, 'd/up'))
    fs.symlinkSync('self', join(root, 'd/self'))
    fs.symlinkSync('f', join(root, 'd/alias'))
    return { root, outside: () => contentsOf(nodeSource(join(outer, 'outside'))) }
  }

  test('are measured, searched, copied and deleted as themselves', async () => {
    const { root, outside } = linked()
    const { model, at } = await open(nodeSource(root))
    expect(await model.measure([null])).toEqual({ files: 6, folders: 2, bytes: 4, unreadable: 0 })
    expect((await model.search(null, 'secret').next()).done).toBe(true)
    expect(model.hasChildren(await at('d/out'))).toBe(false)
    await model.copy([await at('d')], await at('to'))
    expect(fs.readlinkSync(join(root, 'to/d/up'))).toBe('..')
    await model.remove([await at('d'), await at('to')])
    expect([fs.readdirSync(root), await outside()]).toEqual([[], { secret: 'secret' }])
  })

  test('go into a ZIP archive as links, or are reported', async () => {
    const source = nodeSource(linked().root)
    const { model, at } = await open(source)
    const entries = await new ZipReader(new BlobReader(await model.zip([await at('d')]))).getEntries()
    const links = entries.filter(({ externalFileAttributes }) => externalFileAttributes >>> 28 === 0o12)
    expect(links.map(({ filename }) => filename).sort()).toEqual(['d/alias', 'd/leak', 'd/out', 'd/self', 'd/up'])
    const up = links.find(({ filename }) => filename === 'd/up')
    expect(up?.directory === false && (await up.getData(new TextWriter()))).toBe('..')

    const other = await open({ ...source, readLink: undefined })
    const reader = new ZipReader(new BlobReader(await other.model.zip([await other.at('d')])))
    expect((await reader.getEntries()).map(({ filename }) => filename)).toEqual(['d/', 'd/f'])
    const [count, ...named] = new TextDecoder().decode(reader.comment).split('\n')
    expect([count, named.sort()]).toEqual(['Links left out: 5', links.map(({ filename }) => filename).sort()])
    const leftOut: string[] = []
    const zip = await other.model.zip([await other.at('d')], { onError: ({ path }) => leftOut.push(path) })
    expect([leftOut.length, await contentsOf(zipSource(zip))]).toEqual([5, { 'd/f': 'mine' }])
  })

  test('are links in an archive too, and are unpacked as files that hold their targets', async () => {
    const disk = await open(nodeSource(linked().root))
    const packed = await open(zipSource(await disk.model.zip([await disk.at('d')])))
    const archive = zipSource(await packed.model.zip([await packed.at('d')]))
    const { model, at } = await open(archive)
    expect((await at('d/alias')).kind).toBe('link')
    expect(await (await model.read(await at('d/alias'))).text()).toBe('mine')
    expect(await (await archive.read('d/up/d/alias')).text()).toBe('mine')
    await expect(model.read(await at('d/self'))).rejects.toThrow('loop')
    await expect(model.read(await at('d/leak'))).rejects.toMatchObject({ code: 'denied' })
    await expect(archive.read('d/up/../f')).rejects.toMatchObject({ code: 'denied' })

    const target = nodeSource(folderWith({ 'd/alias': 'old' }))
    await (await open(target)).model.add(archive, null, { onClash: 'replace' })
    expect(await contentsOf(target)).toMatchObject({ 'd/f': 'mine', 'd/alias': 'f', 'd/up': '..', 'd/self': 'self' })
  })

  test('can be read only when they stay inside the root', async () => {
    const { model, at, errorOf } = await open(nodeSource(linked().root))
    expect(await (await model.read(await at('d/alias'))).text()).toBe('mine')
    await expect(model.read(await at('d/self'))).rejects.toThrow('loop')
    await expect(model.read(await at('d/leak'))).rejects.toMatchObject({ code: 'denied' })
    expect(errorOf(await at('d/leak'))).toBe('“d/leak” leads outside the root folder.')
  })

  test('lead no call out of the root, and neither does ..', async () => {
    const { root, outside } = linked()
    const source = nodeSource(root)
    for (const way of ['d/out', '../outside']) {
      const calls = [
        () => source.list(way),
        () => source.stat(`${way}/secret`),
        () => source.read(`${way}/secret`),
        () => source.write?.(`${way}/new`, new Blob().stream()),
        () => source.createFolder?.(`${way}/new`),
        () => source.remove?.(`${way}/secret`),
        () => source.move?.('d/f', `${way}/f`),
        () => source.copy?.(`${way}/secret`, 'stolen'),
      ]
      for (const call of calls) await expect(call()).rejects.toThrow('outside the root')
    }
    await source.write?.('d/leak', new Blob(['replaced']).stream())
    expect(await outside()).toEqual({ secret: 'secret' })
  })

  test('do not lead out when a listed folder turns into one', async () => {
    const { root, outside } = linked()
    const { model, at } = await open(nodeSource(root))
    const to = await at('to')
    fs.rmdirSync(join(root, 'to'))
    fs.symlinkSync('../outside', join(root, 'to'))
    await expect(model.move([await at('d/f')], to)).rejects.toMatchObject({ code: 'denied' })
    expect(await outside()).toEqual({ secret: 'secret' })
  })

  test('stop a move that could not make them again', async () => {
    const { root } = linked()
    const before = await contentsOf(nodeSource(root))
    const { model, at } = await open(byCopying(nodeSource(root)))
    await expect(model.move([await at('d')], await at('to'))).rejects.toThrow('a link cannot be made there')
    expect(await contentsOf(nodeSource(root))).toEqual(before)
  })
})

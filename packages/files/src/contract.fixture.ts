import { type Clash, type FileProgress, type FileSource, memorySource, zipSource } from 'rowan-grid/files'
import { describe, expect, test } from 'vitest'
import { asFiles, byCopying, contentsOf, intercept, type MakeSource, open, systemError } from './files.fixture.ts'

const SAMPLE = {
  'file10.txt': 'ten',
  'file2.txt': 'two!',
  'Photo.PNG': 'png',
  '.secret': 'hush',
  'src/main.ts': 'main',
  'src/deep/Résumé.md': 'about me',
  'src/deep/.keep': '',
  'zoo/__proto__': 'ordinary',
}

/** What every source must do. */
export function readingContract(make: MakeSource) {
  describe('reading', () => {
    test('lists folders first, in natural order, and each only when it is opened', async () => {
      const listed: string[] = []
      const source = intercept(await make(SAMPLE), (method, path) => method === 'list' && listed.push(path))
      const { model, at, names } = await open(source)
      expect(names()).toEqual(['src', 'zoo', 'file2.txt', 'file10.txt', 'Photo.PNG'])
      const src = await at('src')
      expect([model.rowCount(src), model.hasChildren(src), listed]).toEqual([0, true, ['']])
      await Promise.all([model.fetchMore(src), model.fetchMore(src)])
      expect([names(src), model.canFetchMore(src), listed]).toEqual([['deep', 'main.ts'], false, ['', 'src']])
    })

    test('has whole metadata once fetchMore has resolved', async () => {
      const { model, at } = await open(await make(SAMPLE))
      const photo = await at('Photo.PNG')
      expect([0, 1, 2].map((column) => model.data(photo, column, 'display'))).toEqual(['Photo.PNG', '3 B', 'PNG image'])
      expect(model.data(photo, 0, 'icon')).toBe('image')
      const main = await at('src/main.ts')
      expect(model.data(main, 0, 'element')).toBe('file')
      expect(model.data(main, 0, 'attributes')).toEqual({
        filePath: 'src/main.ts',
        fileName: 'main.ts',
        suffix: 'ts',
        size: 4,
        mimeType: 'text/typescript',
      })
      expect(model.data(await at('src'), 0, 'element')).toBe('directory')
    })

    test('shows and hides hidden files, keeping the other nodes', async () => {
      const { model, at, names } = await open(await make(SAMPLE))
      const deep = await at('src/deep')
      await model.fetchMore(deep)
      await model.setShowHidden(true)
      expect(names()).toContain('.secret')
      expect(names(deep)).toEqual(['.keep', 'Résumé.md'])
      await model.setShowHidden(false)
      expect(names(deep)).toEqual(['Résumé.md'])
    })

    test('keeps its nodes through a reload', async () => {
      const { model, at } = await open(await make(SAMPLE))
      const before = await at('src/deep/Résumé.md')
      await model.reload(null)
      expect(model.find('src/deep/Résumé.md')).toBe(before)
    })

    test('reads, measures, searches and zips', async () => {
      const { model, at, source } = await open(await make(SAMPLE))
      expect(await contentsOf(source)).toEqual(SAMPLE)
      const src = await at('src')
      expect(await model.measure([src])).toEqual({ files: 3, folders: 2, bytes: 12, unreadable: 0 })
      expect(model.data(src, 1, 'display')).toBe('12 B')

      const found = []
      for await (const node of model.search(null, 'RESUME')) found.push(node)
      expect(found.map((node) => node.path)).toEqual(['src/deep/Résumé.md'])
      expect(model.canFetchMore(await at('zoo'))).toBe(true)
      expect(await (await model.read(found[0] as never)).text()).toBe('about me')

      const zip = await model.zip([await at('src/deep'), await at('file2.txt')])
      const packed = { 'deep/Résumé.md': 'about me', 'deep/.keep': '', 'file2.txt': 'two!' }
      expect(await contentsOf(zipSource(zip))).toEqual(packed)
    })

    test('can be added to another source', async () => {
      const { model, source } = await open(memorySource())
      await model.add(await make(SAMPLE), null)
      expect(await contentsOf(source)).toEqual(SAMPLE)
    })

    test('finds nothing at a path that is not there', async () => {
      const { model, source } = await open(await make(SAMPLE))
      for (const path of ['nope', 'nope/deeper', 'file2.txt/inside']) {
        expect([await source.stat(path), await model.locate(path)]).toEqual([undefined, undefined])
      }
    })
  })
}

export function readOnlyContract(make: MakeSource) {
  readingContract(make)
  test('refuses every write', async () => {
    const { model, at } = await open(await make(SAMPLE))
    const file = await at('file2.txt')
    expect(model.flags(file, 0)).toMatchObject({ editable: false, draggable: false })
    expect(model.supports('moveRows')).toBe(false)
    const results = [
      model.setData(file, 0, 'x'),
      model.removeRows(null, 0, 1),
      model.moveRows([file], await at('src'), 0),
    ]
    expect(results).toEqual([false, false, false])
    await expect(model.createFolder(null, 'x')).rejects.toThrow('is read-only')
  })
}

export function writableContract(make: MakeSource) {
  readingContract(make)

  describe('writing', () => {
    test('creates, renames and deletes', async () => {
      const { model, at, names, source } = await open(await make({ 'a/x': '1', 'a/y/z': '2', 'b.txt': 'b' }))
      const folder = await model.createFolder(null, 'c')
      await model.createFile(folder ?? null, 'new.txt', 'new')
      const [a, z] = [await at('a'), await at('a/y/z')]
      expect(await model.setData(a, 0, 'd')).toBe(true)
      expect([names(), z.path, model.id(z)]).toEqual([['c', 'd', 'b.txt'], 'd/y/z', 'a/y/z'])
      expect(await contentsOf(source)).toEqual({ 'd/x': '1', 'd/y/z': '2', 'b.txt': 'b', 'c/new.txt': 'new' })

      await model.createFolder(null, 'a')
      expect(await model.removeRows(null, 2, 2)).toBe(true)
      expect([names(), model.row(z)]).toEqual([['a', 'c'], -1])
      expect(await contentsOf(source)).toEqual({ 'a/': '', 'c/new.txt': 'new' })
    })

    test('moves nodes, with hidden files and empty folders, into a folder that was never listed', async () => {
      const { model, at, names, source } = await open(await make({ 'a/.h': '1', 'a/e/': '', f: '2', 'to/old': '3' }))
      const [a, f, to] = [await at('a'), await at('f'), await at('to')]
      expect(await model.moveRows([a, f, await at('a/e')], to, 0)).toBe(true)
      expect([model.parent(a), model.parent(f), names(to)]).toEqual([to, to, ['a', 'f', 'old']])
      expect(await contentsOf(source)).toEqual({ 'to/a/.h': '1', 'to/a/e/': '', 'to/f': '2', 'to/old': '3' })
    })

    test('copies with progress, and numbers a copy beside its original', async () => {
      const { model, at, source } = await open(await make({ 'a/x': '1', 'n.tar.gz': '2' }))
      const steps: FileProgress[] = []
      const nodes = [await at('a'), await at('n.tar.gz')]
      const copies = await model.copy(nodes, null, { onProgress: (step) => steps.push(step) })
      expect(copies.map((node) => node.name)).toEqual(['a (2)', 'n (2).tar.gz'])
      expect(await contentsOf(source)).toEqual({ 'a/x': '1', 'a (2)/x': '1', 'n.tar.gz': '2', 'n (2).tar.gz': '2' })
      expect(steps.at(-1)).toMatchObject({ fraction: 1, count: 3 })
    })

    test.each(['', ' ', '.', '..', 'a/b', '../x', 'a\\b', 'a\0', 7])('refuses the name %j', async (name) => {
      const { model, at, source } = await open(await make({ f: '1' }))
      const file = await at('f')
      expect(model.validate(file, 0, name)).toMatch(/^A name cannot/)
      expect(model.setData(file, 0, name)).toBe(false)
      await expect(model.rename(file, name as string)).rejects.toMatchObject({ code: 'invalid' })
      await expect(model.createFile(null, name as string)).rejects.toMatchObject({ code: 'invalid' })
      expect(await contentsOf(source)).toEqual({ f: '1' })
    })

    test('refuses to put a folder inside itself', async () => {
      const { model, at, source } = await open(await make({ 'a/b/x': '1' }))
      expect(await model.moveRows([await at('a')], await at('a/b'), 0)).toBe(false)
      await expect(model.copy([await at('a')], await at('a'))).rejects.toThrow('inside itself')
      expect(await contentsOf(source)).toEqual({ 'a/b/x': '1' })
    })

    test('says on its row that a file has vanished, and moves the others', async () => {
      const { model, at, errorOf, names, source } = await open(await make({ a: '1', b: '2', 'to/': '' }))
      const [a, b] = [await at('a'), await at('b')]
      await source.remove?.('a')
      await expect(model.move([a, b], await at('to'))).rejects.toMatchObject({ code: 'notFound' })
      expect([errorOf(a), b.path]).toEqual(['“a” no longer exists.', 'to/b'])
      await model.reload(null)
      expect(names()).toEqual(['to'])
    })
  })

  describe('a name clash', () => {
    const CLASHING = { 'free.txt': 'free', 'n.txt': 'new', '.h': 'hidden', 'to/n.txt': 'old' }

    test('is refused with nothing changed, also in a folder that was never listed', async () => {
      const { model, at, errorOf, source } = await open(await make(CLASHING))
      const [free, file] = [await at('free.txt'), await at('n.txt')]
      expect(await model.moveRows([free, file], await at('to'), 0)).toBe(false)
      expect(errorOf(file)).toBe('“to/n.txt” already exists.')
      expect(await model.setData(free, 0, 'n.txt')).toBe(false)
      expect(await model.setData(free, 0, '.h')).toBe(false)
      await expect(model.createFile(await at('to'), 'n.txt')).rejects.toMatchObject({ code: 'exists' })
      await expect(model.createFolder(null, 'to')).rejects.toMatchObject({ code: 'exists' })
      expect(await contentsOf(source)).toEqual(CLASHING)
    })

    test.each([
      ['keepBoth', { 'to/n.txt': 'old', 'to/n (2).txt': 'new' }, ['n (2).txt', 'n.txt']],
      ['replace', { 'to/n.txt': 'new' }, ['n.txt']],
      ['skip', { 'n.txt': 'new', 'to/n.txt': 'old' }, ['n.txt']],
    ] as const)('is settled by %s', async (onClash, expected, rows) => {
      const { model, at, names, source } = await open(await make({ 'n.txt': 'new', 'to/n.txt': 'old' }))
      await at('to/n.txt')
      await model.move([await at('n.txt')], await at('to'), { onClash })
      expect([await contentsOf(source), names(await at('to'))]).toEqual([expected, rows])
    })

    test('of two folders merges them, and asks about each file that both have', async () => {
      const contents = { 'd/a': 'new', 'd/b': 'new', 'd/c': 'new', 'to/d/a': 'old', 'to/d/b': 'old', 'to/d/z': 'old' }
      const { model, at, names, source } = await open(await make(contents))
      await Promise.all([at('d/a'), at('to/d/a')])
      const onClash = ({ path }: Clash) => (path === 'to/d/b' ? 'skip' : 'replace')
      await model.move([await at('d')], await at('to'), { onClash })
      const merged = { 'd/b': 'new', 'to/d/a': 'new', 'to/d/b': 'old', 'to/d/c': 'new', 'to/d/z': 'old' }
      expect(await contentsOf(source)).toEqual(merged)
      expect([names(await at('d')), names(await at('to/d'))]).toEqual([['b'], ['a', 'b', 'c', 'z']])
    })

    test('never replaces a folder by a file, or by something inside it', async () => {
      const contents = { 'a/a/x': '1', 'a/b': '2', 'b/y': '3' }
      const { model, at, source } = await open(await make(contents))
      const moving = model.move([await at('a/a'), await at('a/b')], null, { onClash: 'replace' })
      await expect(moving).rejects.toThrow('“a” cannot be replaced by “a/a”, which is inside it. 1 more failed.')
      expect(await contentsOf(source)).toEqual(contents)
    })

    test('leaves the old file whole when its replacement breaks off', async () => {
      const { model, source } = await open(await make({ f: 'old' }))
      const blob = new Blob(['new'])
      blob.stream = () => new ReadableStream({ pull: (controller) => controller.error(systemError('EIO')) })
      const broken = { ...memorySource(asFiles({ f: 'new', g: 'new' })), read: async () => blob }
      await expect(model.add(broken, null, { onClash: 'replace' })).rejects.toThrow('Could not copy “f”')
      expect(await contentsOf(source)).toEqual({ f: 'old' })
    })
  })

  describe('another program', () => {
    const put = (source: FileSource, path: string, text: string) => source.write?.(path, new Blob([text]).stream())

    /** Writes a file just before the model's first write, after all its checks. */
    function racing(storage: FileSource, source: FileSource, path: string) {
      let hasRaced = false
      return intercept(source, async (method, at) => {
        if (hasRaced || !['write', 'copy', 'move'].includes(method) || at.endsWith('d')) return
        hasRaced = true
        await put(storage, path, 'theirs')
      })
    }

    test.each(['move', 'copy'] as const)(
      'keeps a file that it makes during a %s, also in a new folder',
      async (verb) => {
        for (const wrap of [(source: FileSource) => source, byCopying]) {
          const storage = await make({ f: 'ours', 'to/': '' })
          const { model, at } = await open(racing(storage, wrap(storage), 'to/f'))
          await expect(model[verb]([await at('f')], await at('to'))).rejects.toMatchObject({ code: 'exists' })
          expect(await contentsOf(storage)).toEqual({ f: 'ours', 'to/f': 'theirs' })
        }
        const storage = await make({ 'd/f': 'ours', 'to/': '' })
        const { model, at } = await open(racing(storage, byCopying(storage), 'to/d/f'))
        await expect(model[verb]([await at('d')], await at('to'))).rejects.toMatchObject({ code: 'exists' })
        expect(await contentsOf(storage)).toEqual({ 'd/f': 'ours', 'to/d/f': 'theirs' })
      },
    )

    test('has its late file treated as any other clash', async () => {
      const storage = await make({ f: 'ours', 'to/': '' })
      const { model, at } = await open(racing(storage, storage, 'to/f'))
      await model.move([await at('f')], await at('to'), { onClash: 'keepBoth' })
      expect(await contentsOf(storage)).toEqual({ 'to/f': 'theirs', 'to/f (2)': 'ours' })
    })

    test('that changes a file while the user is asked about it has the question asked again', async () => {
      const { model, at, source } = await open(await make({ f: 'ours', 'to/f': 'old' }))
      const sizes: unknown[] = []
      async function onClash({ existing }: Clash) {
        if (sizes.push(existing.size) > 1) return 'skip' as const
        await put(source, 'to/f', 'theirs')
        return 'replace' as const
      }
      await model.move([await at('f')], await at('to'), { onClash })
      expect([sizes, await contentsOf(source)]).toEqual([[3, 6], { f: 'ours', 'to/f': 'theirs' }])
    })

    test('that is a second model never takes the same name', async () => {
      const storage = await make({})
      const models = await Promise.all([open(storage), open(storage)])
      const texts = ['one', 'two']
      const sources = texts.map((f) => memorySource(asFiles({ f })))
      await Promise.all(
        models.map(({ model }, at) => model.add(sources[at] as FileSource, null, { onClash: 'keepBoth' })),
      )
      expect(Object.values(await contentsOf(storage)).sort()).toEqual(texts)
    })

    test('keeps a folder that has taken the name of a row’s file', async () => {
      const { model, at, source } = await open(await make({ f: '1', 'to/': '' }))
      const [file, to] = [await at('f'), await at('to')]
      await source.remove?.('f')
      await source.createFolder?.('f')
      await put(source, 'f/precious', '2')
      for (const act of [() => model.remove([file]), () => model.move([file], to), () => model.rename(file, 'g')]) {
        await expect(act()).rejects.toThrow('“f” no longer exists as a file: a folder has its name now.')
      }
      expect(await contentsOf(source)).toEqual({ 'f/precious': '2', 'to/': '' })
    })
  })

  describe('a move that must copy', () => {
    const BEFORE = { 'd/a': '1', 'd/e/b': '22', 'to/': '' }
    const AFTER = { 'to/d/a': '1', 'to/d/e/b': '22' }

    // Whichever call fails, and whether the storage then recovers or not, one whole tree must stand.
    test.each(['fails once', 'fails for good', 'is cancelled'])('loses no file when any call %s', async (mishap) => {
      for (let fatal = 0, done = false; !done; fatal++) {
        const storage = await make(BEFORE)
        const stop = new AbortController()
        let calls = -Infinity
        const source = intercept(byCopying(storage), () => {
          const call = calls++
          if (mishap === 'is cancelled') return call === fatal && stop.abort()
          if (mishap === 'fails once' ? call === fatal : call >= fatal) throw systemError('ENOSPC')
        })
        const { model, at, errorOf } = await open(source)
        const [folder, to] = [await at('d'), await at('to')]
        calls = 0
        const failure = await model.move([folder], to, { signal: stop.signal }).then(() => undefined, String)
        done = calls <= fatal

        const contents = await contentsOf(storage)
        if (!failure) expect(contents).toEqual(AFTER)
        else if (mishap === 'is cancelled') expect(contents).toEqual(BEFORE)
        else {
          const holds = (tree: object) => Object.entries(tree).every(([path, text]) => !text || contents[path] === text)
          expect(holds(BEFORE) || holds(AFTER), `after call ${fatal}: ${JSON.stringify(contents)}`).toBe(true)
          expect(failure).toContain('the disk is full')
          if (fatal > 0) expect(errorOf(folder)).toContain('the disk is full')
        }
        if (done) expect(fatal).toBeGreaterThan(15)
      }
    })

    test('spares a file that is added or changed while it runs', async () => {
      const storage = await make(BEFORE)
      const source = intercept(byCopying(storage), async (method, path) => {
        if (method !== 'write' || path !== 'to/d/e/b') return
        await storage.write?.('d/a', new Blob(['edited']).stream())
        await storage.write?.('d/e/late', new Blob(['late']).stream())
      })
      const { model, at } = await open(source)
      await expect(model.move([await at('d')], await at('to'))).rejects.toThrow('A whole copy is at “to/d”.')
      expect(await contentsOf(storage)).toEqual({ ...AFTER, 'd/a': 'edited', 'd/e/late': 'late' })
    })

    test('spares a changed file behind a wrapper that passes no options on', async () => {
      const storage = await make(BEFORE)
      async function remove(path: string) {
        if (path === 'd/e/b') await storage.write?.('d/a', new Blob(['edited']).stream())
        await storage.remove?.(path)
      }
      const { model, at } = await open({ ...byCopying(storage), remove })
      await expect(model.move([await at('d')], await at('to'))).rejects.toThrow('“d/a” was changed meanwhile')
      expect(await contentsOf(storage)).toEqual({ ...AFTER, 'd/a': 'edited' })
    })

    test('keeps the original of a copy that came out short', async () => {
      const storage = await make(BEFORE)
      const write = (path: string) => storage.write?.(path, new Blob(['1']).stream()) as Promise<void>
      const { model, at } = await open({ ...byCopying(storage), write })
      await expect(model.move([await at('d')], await at('to'))).rejects.toThrow('size differs')
      expect(await contentsOf(storage)).toEqual(BEFORE)
    })
  })
}

import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { FileSystemModel, memorySource } from 'rowan-grid/files'
import { nodeSource } from 'rowan-grid/files/node'
import { expect, onTestFinished, test, vi } from 'vitest'
import { byCopying } from '../files.fixture.ts'

// A step is a call to the disk, so the second writer also gets in between those of one call to the source.
const disk = vi.hoisted(() => ({ beforeStep: () => {} }))
vi.mock('node:fs/promises', async (original) => {
  const entries = Object.entries(await original<object>()).map(([name, call]) => {
    if (typeof call !== 'function' || name === 'realpath') return [name, call]
    const stepping = async (...args: unknown[]) => {
      disk.beforeStep()
      const result = await call(...args)
      // Flushing changes nothing that another program can see, and would take most of the time.
      return name === 'open' ? Object.assign(result, { sync: async () => {} }) : result
    }
    return [name, stepping]
  })
  return Object.fromEntries(entries)
})

const FILES = ['f', 'd/a', 'd/b', 'm/old', 'to/m/old', 'other/a']

/** The path of each file by its text, which is unique but for copies. */
function filesIn(folder: string, found = new Map<string, string>()) {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) filesIn(path, found)
    else if (entry.isFile()) found.set(fs.readFileSync(path, 'utf8'), path)
  }
  return found
}

const THEIRS = 'what the second writer wrote'

/** What another program may do to a path. Each gives up if the path does not allow it at that moment. */
const WRITERS = {
  writes: (file) => fs.writeFileSync(file, THEIRS),
  'saves by renaming'(file) {
    fs.writeFileSync(`${file}~`, THEIRS)
    fs.renameSync(`${file}~`, file)
  },
  'makes a folder'(file) {
    if (fs.lstatSync(file, { throwIfNoEntry: false })?.isFile()) fs.unlinkSync(file)
    fs.mkdirSync(file, { recursive: true })
    fs.writeFileSync(join(file, 'theirs'), THEIRS)
  },
}

const incoming = () => memorySource([{ path: 'f', content: 'incoming' }])
const replace = { onClash: 'replace' } as const

function stopAtSecondEntry() {
  const stop = new AbortController()
  return { signal: stop.signal, onProgress: ({ count }) => count === 2 && stop.abort() }
}

// `paths` are where the second writer acts. A file at a path in `asked` is one that the user asked to be rid of.
const JOBS = [
  { name: 'create', paths: ['new'], run: (model) => model.createFile(null, 'new', 'created') },
  { name: 'rename a file', paths: ['f', 'g'], run: (model, { f }) => model.rename(f, 'g') },
  { name: 'move a folder', paths: ['to/d', 'd/a'], run: (model, { d, to }) => model.move([d], to) },
  { name: 'copy a folder', paths: ['to/d', 'to/d/a'], run: (model, { d, to }) => model.copy([d], to) },
  {
    name: 'cancel a copy',
    paths: ['to/d/a'],
    run: (model, { d, to }) => model.copy([d], to, stopAtSecondEntry()),
  },
  { name: 'keep both', paths: ['f (2)'], run: (model) => model.add(incoming(), null, { onClash: 'keepBoth' }) },
  { name: 'replace', paths: ['f'], asked: ['f'], run: (model) => model.add(incoming(), null, replace) },
  {
    name: 'merge',
    paths: ['m', 'm/new', 'to/m/old'],
    asked: ['to/m/old'],
    run: (model, { m, to }) => model.move([m], to, replace),
  },
  { name: 'delete a file', paths: ['f'], asked: ['f'], run: (model, { f }) => model.remove([f]) },
  {
    name: 'delete a folder',
    paths: ['d/a'],
    asked: ['d/a', 'd/b', 'd/a/theirs'],
    run: (model, { d }) => model.remove([d]),
  },
  {
    name: 'move a folder by copying',
    copying: true,
    paths: ['d/a', 'd/new', 'to/d', 'to/d/a'],
    run: (model, { d, to }) => model.move([d], to),
  },
]

async function setUp(root: string, copying = false) {
  disk.beforeStep = () => {}
  fs.rmSync(root, { recursive: true, force: true })
  for (const path of FILES) {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true })
    fs.writeFileSync(join(root, path), path)
  }
  const model = new FileSystemModel(copying ? byCopying(nodeSource(root)) : nodeSource(root), { watch: false })
  await model.fetchMore(null)
  return { model, nodes: Object.fromEntries(['f', 'd', 'm', 'to'].map((name) => [name, model.find(name)])) }
}

function scratchFolder() {
  const root = fs.mkdtempSync(join(tmpdir(), 'rowan-second-writer-'))
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }))
  return root
}

const cases = JOBS.flatMap((job) => job.paths.map((path) => ({ ...job, path })))

test.each(cases)(
  '$name: a second writer at $path, between any two steps, loses nothing',
  async (job) => {
    const root = scratchFolder()
    const file = join(root, job.path)
    let wrote = 0
    let steps = 0
    const undisturbed = await setUp(root, job.copying)
    disk.beforeStep = () => steps++
    await job.run(undisturbed.model, undisturbed.nodes).catch((error) => expect(error.name).toBe('AbortError'))

    for (const [how, act] of Object.entries(WRITERS)) {
      for (let turn = 0; turn < steps; turn++) {
        const { model, nodes } = await setUp(root, job.copying)
        const owed = new Set(FILES.filter((path) => !job.asked?.includes(path)))
        let step = 0
        disk.beforeStep = () => {
          if (step++ !== turn) return
          const overwritten = fs.lstatSync(file, { throwIfNoEntry: false })?.isFile() && fs.readFileSync(file, 'utf8')
          try {
            act(file)
          } catch {
            fs.rmSync(`${file}~`, { force: true })
            return
          }
          wrote++
          if (overwritten) owed.delete(overwritten)
          if (!job.asked?.includes(how === 'makes a folder' ? `${job.path}/theirs` : job.path)) owed.add(THEIRS)
        }
        await job.run(model, nodes).catch((error) => expect(error.name).toMatch(/^(File|Abort)Error$/))
        const left = filesIn(root)
        const lost = [...owed].filter((text) => !left.has(text))
        const strays = [...left.values()].filter((path) => path.includes('.rowan-'))
        expect({ lost, strays }, `it ${how} before step ${turn}`).toEqual({ lost: [], strays: [] })
      }
    }
    expect(wrote).toBeGreaterThanOrEqual(steps)
  },
  120_000,
)

test.skipIf(process.platform === 'win32')(
  'a folder that becomes a link while it is deleted leads to no other',
  async () => {
    const root = scratchFolder()
    await setUp(root)
    const source = nodeSource(root)
    const model = new FileSystemModel({
      ...source,
      remove(path, options) {
        if (basename(path) === 'a') {
          fs.renameSync(join(root, 'd'), join(root, 'elsewhere'))
          fs.symlinkSync('other', join(root, 'd'))
        }
        return source.remove?.(path, options) as Promise<void>
      },
    })
    await expect(model.remove([(await model.locate('d')) as never])).rejects.toThrow('behind a link')
    expect(filesIn(root).has('other/a')).toBe(true)
    model.dispose()
  },
)

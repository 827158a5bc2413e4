import { FileSystemModel, memorySource } from 'rowan-grid/files'
import { checkModel, ItemModel, SortFilterModel, TreeModel } from 'rowan-grid/model'
import { pivot } from 'rowan-grid/pivot'
import { Query } from 'rowan-grid/xml'
import { describe, expect, test, vi } from 'vitest'
import { answer, failure } from './query.fixture.ts'
import { facade } from './trees/facade.ts'

/** A folder that records what is listed, and fails to list those named `locked`. */
function folder(paths) {
  const source = memorySource(paths)
  const listed = []
  const list = async (path) => {
    listed.push(path)
    if (path.endsWith('locked')) throw new Error('no entry')
    return source.list(path)
  }
  const focus = new FileSystemModel({ ...source, list })
  return { focus, listed }
}

const PROJECT = ['docs/deep/a.md', 'src/io/read.cpp', 'src/main.cpp', { path: 'src/main.h', size: 12 }, 'top.txt']

describe('a folder', () => {
  test('is directories and files, loaded as needed', async () => {
    const { focus } = folder(PROJECT)
    checkModel(focus)
    const query = new Query('//file[@suffix = $s] ! string(@fileName)')
    expect(await query.strings({ focus, variables: { s: 'cpp' } })).toEqual(['read.cpp', 'main.cpp'])
    expect(await answer('//file[@size > 0]/@filePath', { focus })).toBe('src/main.h')
  })

  test('a query into one folder leaves the others unlisted', async () => {
    const { focus, listed } = folder(PROJECT)
    expect(await answer('count(/directory[@fileName = "src"]//file)', { focus })).toBe('3')
    expect(listed).toEqual(['', 'src', 'src/io'])
  })

  test('a search for the first match does not open every folder', async () => {
    const paths = Array.from({ length: 1000 }, (_, i) => `${[...String(i).padStart(3, '0')].join('/')}/f.txt`)
    const { focus, listed } = folder(paths)
    expect(await answer('(//file[@suffix = "txt"])[1]/@filePath', { focus })).toBe('0/0/0/f.txt')
    expect(listed.length).toBeLessThan(100)
  })

  test('writing a folder out loads it, and naming it does not', async () => {
    const { focus, listed } = folder(PROJECT)
    const query = new Query('/directory[1]')
    for await (const { id } of query.items({ focus })) expect(focus.find(id).name).toBe('docs')
    expect(listed).toEqual([''])
    expect(await query.xml({ focus })).toMatch(
      /^<directory .*\n {2}<directory .*\n {4}<file filePath="docs\/deep\/a.md"/,
    )
    const names = []
    await new Query('/directory[2]').send({ startElement: (_, { id }) => names.push(id) }, { focus })
    expect(names).toEqual(['src', 'src/io', 'src/io/read.cpp', 'src/main.cpp', 'src/main.h'])
  })

  test('what goes wrong only for want of rows is no error, and opens no document', async () => {
    const resolver = vi.fn()
    const source = 'if (//file) then exactly-one(//file[@suffix = "h"])/@size else doc("fallback")'
    expect(await answer(source, { focus: folder(PROJECT).focus, resolver })).toBe('12')
    expect(resolver).not.toHaveBeenCalled()
  })

  test('a folder that cannot be listed fails the queries that need it, and no others', async () => {
    const { focus } = folder(['a/f.txt', 'b/locked/g.txt', 'locked/h.txt'])
    expect(await answer('(//file)[1]/@fileName', { focus })).toBe('f.txt')
    expect(await failure('count(//file)', { focus })).toMatchObject({
      code: 'FODC0002',
      reason: expect.stringMatching(/^Cannot load "b\/locked": .*no entry/),
    })
  })

  test('queries can run at once', async () => {
    const { focus } = folder(PROJECT)
    expect(await Promise.all([answer('count(//file)', { focus }), answer('count(//*)', { focus })])).toEqual(['5', '9'])
  })

  test.each([
    'for $f in //file order by $f/@suffix, $f/@fileName descending return $f/@size',
    '//directory/file/@fileName',
    '//file/.. | //file[@suffix = "a"] except //file[@size = 1]',
    'count(<r>{ /* }</r>//file/@size)',
  ])('ten times the files cost ten times the visits: %s', async (source) => {
    const visits = async (count) => {
      const { focus } = folder(Array.from({ length: count }, (_, i) => `d/${(i * 7) % count}.${i % 2 ? 'a' : 'b'}`))
      const wide = vi.spyOn(facade, 'getChildNodes')
      const steps = vi.spyOn(facade, 'getParentNode')
      await answer(source, { focus })
      const total = wide.mock.results.reduce((sum, { value }) => sum + value.length, steps.mock.calls.length + count)
      vi.restoreAllMocks()
      return total
    }
    expect(await visits(1000)).toBeLessThanOrEqual(10 * (await visits(100)))
  })
})

describe('plain data', () => {
  const data = [
    { id: 'a', name: 'Ash', 'unit price': 2.5, 2024: true, children: [{ id: 0, name: 'Bud', when: new Date(0) }] },
    { id: 'c', name: '', 'unit price': 10 },
  ]
  const columns = [{ field: 'name' }, { field: 'unit price' }, { field: '2024' }, { field: 'when', type: 'date' }]

  test('is items with their raw values as attributes', async () => {
    const focus = new TreeModel({ data, columns })
    checkModel(focus)
    expect(await new Query('/').xml({ focus })).toBe(
      '<item name="Ash" unit_price="2.5" _2024="true">\n  <item name="Bud" when="1970-01-01T00:00:00.000Z"/>\n</item>\n<item unit_price="10"/>',
    )
    for await (const item of new Query('//item/item/@name').items({ focus })) expect(item.id).toBe(0)
  })

  test('a query sees edits, and a sorted or filtered model as it shows', async () => {
    const model = new TreeModel({ data, columns })
    const query = new Query('/item/@unit_price')
    await query.strings({ focus: model })
    model.setData(model.find('a'), 1, 3)
    const focus = new SortFilterModel(model, { sort: [{ column: 'unit price', descending: true }] })
    expect(await query.strings({ focus })).toEqual(['10', '3'])
  })

  test('pages are loaded only as far as the query reads', async () => {
    const loadChildren = vi.fn(async (_, { cursor = 0 }) => ({ children: [{ n: cursor }], cursor: cursor + 1 }))
    const focus = new TreeModel({ columns: [{ field: 'n' }], hasChildren: () => false, loadChildren })
    expect(await answer('/item[6]/@n', { focus })).toBe('5')
    expect(loadChildren).toHaveBeenCalledTimes(8)
  })
})

test('a pivot guide has an attribute for each column', async () => {
  const facts = [
    { tree: 'Ash', year: 2023, n: 1 },
    { tree: 'Ash', year: 2024, n: 2 },
    { tree: 'Elm', year: 2024, n: 5 },
  ]
  const { rows } = pivot(facts, { rows: ['tree'], columns: ['year'], values: [{ field: 'n', aggregate: 'sum' }] })
  expect(await answer('/item/item[@_2024 > @_2023]/@head, /item/@Grand_Total', { focus: rows })).toBe('Ash|8')
})

describe('a model of four methods', () => {
  class Chain extends ItemModel {
    rowCount = (parent) => Number((parent ?? 0) < 100_000)
    child = (parent, row) => (row < this.rowCount(parent) ? (parent ?? 0) + 1 : undefined)
    parent = (node) => node - 1 || null
    data = (node, _, role) => (role === 'display' ? String(node) : undefined)
  }

  test('can be searched and sent however deep it is', async () => {
    const focus = new Chain()
    expect(await answer('/*/*/@column1', { focus })).toBe('2')
    let depth = 0
    await new Query('/').send({ startElement: () => depth++ }, { focus })
    expect(depth).toBe(100_000)
  })

  test('that promises rows and never loads any is an error, not a hang', async () => {
    const focus = Object.assign(new Chain(), { canFetchMore: (parent) => parent === null })
    expect((await failure('count(/*)', { focus })).reason).toContain('loads nothing')
  })
})

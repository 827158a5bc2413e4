import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { hasSharedData, sharedFile } from '#testing/shared-data'
import { descendants } from '../contract/walk.ts'
import { checkModel, formatOutline, nestByPath, parseJsonTree, parseOutline, TreeModel } from '../index.ts'

const tidy = (text: string | Uint8Array) => formatOutline(new TreeModel(parseOutline(text)))

describe('outlines', () => {
  test('indentation gives depth, and runs of tabs part the cells', () => {
    expect(parseOutline('Soup\t\t\tHot\n\n  Leek\tGreen\t2\nBread')).toEqual({
      data: [
        {
          id: 1,
          title: 'Soup',
          description: 'Hot',
          children: [{ id: 2, title: 'Leek', description: 'Green', column3: '2' }],
        },
        { id: 3, title: 'Bread' },
      ],
      columns: [{ field: 'title' }, { field: 'description' }, { field: 'column3' }],
    })
  })

  test.each([
    ['tabs', 'a\n\tb\n\t\tc\n\td'],
    ['tabs and spaces', 'a\n    b\n\t\tc\n\td'],
    ['uneven steps', '  a\n       b\n        c\n    d'],
    ['Windows line ends and a byte order mark', '\ufeffa\r\n b\r\n  c \t\r\n \t \r\n d\r\n'],
    ['UTF-16', Buffer.from('\ufeffa\r b\r  c\r d', 'utf16le')],
  ])('reads %s', (_, text) => {
    expect(tidy(text)).toBe('a\n    b\n        c\n    d\n')
  })

  test('empty cells and empty rows survive saving', () => {
    const data = [{ title: '', description: '', children: [{ title: '', description: 'two\nlines' }] }]
    const text = formatOutline(new TreeModel({ data }))
    expect(parseOutline(text).data).toMatchObject([{ title: '', children: [{ title: '', description: 'two lines' }] }])
  })

  test('binary data is refused', () => {
    expect(() => parseOutline('a\nPK\0\0')).toThrow('Line 2 holds binary data')
  })

  test.skipIf(!hasSharedData)('Qt’s example has 35 rows', () => {
    const outline = parseOutline(readFileSync(sharedFile('xml/qt-simpletree-default.txt')))
    const model = new TreeModel(outline)
    checkModel(model)
    expect([...descendants(model, null)]).toHaveLength(35)
    expect(parseOutline(formatOutline(model))).toEqual(outline)
  })
})

describe('nestByPath', () => {
  test('adds the implied folders, and lets a row stand for a folder', () => {
    const rows = [{ path: '/a/b/c', size: 1 }, { path: 'a/', size: 2 }, { path: 'a/d' }].map(Object.freeze)
    expect(nestByPath(rows)).toEqual([
      {
        id: 'a',
        name: 'a',
        path: 'a/',
        size: 2,
        children: [
          { id: 'a/b', name: 'b', children: [{ id: 'a/b/c', name: 'c', path: '/a/b/c', size: 1 }] },
          { id: 'a/d', name: 'd', path: 'a/d' },
        ],
      },
    ])
  })

  test('any text is an ordinary part', () => {
    const paths = ['constructor/__proto__/0', 'a//b', '', ['a/b'], ['a', 'b']]
    const model = new TreeModel({ data: nestByPath(paths.map((path) => ({ path }))) })
    checkModel(model)
    expect([...descendants(model, null)].map((node) => node.item.name).join()).toBe(
      'constructor,__proto__,0,a,,b,b,,a/b',
    )
  })

  test('bad rows are named', () => {
    expect(() => nestByPath([{ path: 'a' }, { path: 'a/' }])).toThrow('Rows 0 and 1 have the same path, "a".')
    expect(() => nestByPath([{ file: 'a' }])).toThrow('Row 0 has no path')
  })

  test.skipIf(!hasSharedData)('Svelte’s files make 12,850 nodes', () => {
    const lines = readFileSync(sharedFile('svelte-files.tsv'), 'utf8').trim().split('\n').slice(1)
    const rows = lines.map((line) => line.split('\t')).map(([path, size]) => ({ path, size: Number(size) }))
    const data = nestByPath(rows, { path: 'path', separator: '/' })
    const model = new TreeModel({ data, columns: [{ field: 'name' }, { field: 'size', aggregate: 'sum' }] })
    expect(model.data(model.find('packages') as never, 1, 'display')).toBe('6,188,361')
    checkModel(model)
    expect([...descendants(model, null)]).toHaveLength(12_850)
  })
})

describe('parseJsonTree', () => {
  test('reads a list or a single top item, and finds every field', () => {
    const top = { id: 1, cost: 2, name: 'a', children: [{ id: 2, note: 'b', extra: { x: 1 } }] }
    const expected = { data: [top], columns: [{ field: 'name' }, { field: 'cost' }, { field: 'note' }] }
    expect(parseJsonTree(JSON.stringify([top]))).toEqual(expected)
    expect(parseJsonTree(Buffer.from(`\ufeff${JSON.stringify(top)}`))).toEqual(expected)
  })

  test('opens version 1 of a saved tree', () => {
    const file = '{"version":1,"columns":[{"field":"title","header":"Step"}],"data":[{"id":1,"title":"Boil"}]}'
    const model = new TreeModel(parseJsonTree(file))
    expect([model.headerData(0, 'display'), formatOutline(model)]).toEqual(['Step', 'Boil\n'])
  })

  test.each([
    ['[{"a":1},\n{"a":}]', /line 2/i],
    ['5', 'but this is a number'],
    ['[{"id":1,"children":["x"]}]', 'row 0 under id 1 is a string'],
    ['[{"id":1,"children":{}}]', 'children of the row with id 1 must be an array'],
    ['[{"id":1},{"id":1}]', 'Duplicate id 1'],
    ['[[1]]', 'one is a list'],
    ['{"rows":[{"a":1}]}', 'belong in a "children" list'],
    ['{"version":2,"columns":[],"data":[]}', 'version 2'],
    ['{"columns":[3],"data":[]}', 'Column 0'],
  ])('refuses %j', (text, message) => {
    expect(() => parseJsonTree(text)).toThrow(message)
  })
})

describe('pasted outlines', () => {
  test.each([
    ['dashes', '- a\n  - b\n    - c\n  - d'],
    ['stars and pluses', '* a\n\t+ b\n\t\t* c\n\t+ d'],
    ['bullets and tabs', '•\ta\n\to\tb\n\t\t\uf0a7\tc\n\to\td'],
    ['numbers and tabs', '1.\ta\n\ta.\tb\n\t\ti.\tc\n\tb.\td'],
    ['sections', '1.\ta\n  1.1\tb\n    1.1.1\tc\n  1.2\td'],
    ['numbers and spaces', '1. a\n   1) b\n      - c\n   2) d'],
    ['a heading', 'a\n  - b\n    - c\n  - d'],
  ])('a list with %s has titles without them', (_, text) => {
    expect(tidy(text)).toBe('a\n    b\n        c\n    d\n')
  })

  test.each([
    'a\n- b\nc\n',
    '-5\n-6\n',
    'Thesis\n    1. Aim\n    2. Method\n',
    'J. Smith\nK. Jones\n',
    '1.5\ta\n2.5\tb\n',
  ])('%j is no list, and keeps its text', (text) => {
    expect(tidy(text)).toBe(text)
  })

  test('titles that look like a list survive saving', () => {
    const data = ['- a', '1.', '• c'].map((title) => ({ title, description: 'x' }))
    expect(parseOutline(formatOutline(new TreeModel({ data }))).data).toMatchObject(data)
  })

  const cells = (text) => tidy(text).replaceAll('\u200b', '').replaceAll('\t', '|').trimEnd().split('\n')

  test.each([
    ['a\t\t1\r\nb\tx\t2\r\n', ['a||1', 'b|x|2']],
    ['a\t\t1\nb\tx\t\n', ['a||1', 'b|x']],
    ['a\tx\t1\n  b\t\t2\nc', ['a|x|1', '    b||2', 'c']],
    ['a\t\tx\t1\n\tb\t\t2\n\tc\ty\t\n', ['a|x|1', '    b||2', '    c|y']],
    ['a\t\tx\t1\nlonger\tx\t\t2\n', ['a|x|1', 'longer|x|2']],
  ])('the cells of %j stay in their columns', (text, expected) => {
    expect(cells(text)).toEqual(expected)
  })

  test.each(['[]', '{"data":[]}', '{"version":1,"columns":[],"data":[]}'])(
    '%s is a tree that can be typed in',
    (text) => {
      const model = new TreeModel(parseJsonTree(text))
      model.insertRows(null, 0, 1)
      model.setData(model.child(null, 0), 0, 'First')
      expect(formatOutline(model)).toBe('First\n')
    },
  )
})

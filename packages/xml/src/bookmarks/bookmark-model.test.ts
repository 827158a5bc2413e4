import fc from 'fast-check'
import { checkModel } from 'rowan-grid/model'
import { BookmarkModel } from 'rowan-grid/xml'
import { expect, test } from 'vitest'
import { allNodes, checked, named, outline } from '../document/models.fixture.ts'
import { XBEL } from './samples.fixture.ts'

function open(text = XBEL) {
  const model = checked(BookmarkModel.parse(text))
  return { model, at: (name) => named(model, name) }
}

test('folders, bookmarks, separators and aliases are rows; all else is kept unseen', () => {
  const { model, at } = open()
  expect(outline(model)).toBe(
    'Trees(Rowan & ash=https://example.org/?a=1&b=2 --- Café(Oak=https://example.org/oak)) Oak=https://example.org/oak',
  )
  expect([model.title, model.data(at('Trees'), 0, 'toolTip')]).toEqual(['Mine', 'Mostly native'])
  expect(model.toXbel()).toBe(XBEL)
})

test('a folder has only its title to edit, and a separator cannot be selected', () => {
  const { model } = open()
  const rows = allNodes(model).map((node) => {
    const [title, location] = [model.flags(node, 0), model.flags(node, 1)]
    return [model.kind(node), title.selectable, title.editable, location.editable, title.droppable].join(' ')
  })
  expect(new Set(rows)).toEqual(
    new Set([
      'folder true true false true',
      'bookmark true true true false',
      'separator false false false false',
      'alias true false false false',
    ]),
  )
})

test('edits change only their own text, and an alias follows its target', () => {
  const { model, at } = open()
  const alias = model.child(null, 1)
  const changed = []
  model.subscribe((change) => changed.push(...change.nodes))
  model.setData(at('Oak'), 1, 'https://example.org/?"q"')
  model.setData(at('Oak'), 0, '<Elm>')
  model.setData(at('Trees'), 0, 'All kinds', 'toolTip')
  expect(model.toXbel()).toBe(
    XBEL.replace('/oak', '/?&quot;q&quot;').replace('Oak', '&lt;Elm&gt;').replace('Mostly native', 'All kinds'),
  )
  expect([changed.includes(alias), model.data(alias, 0, 'display')]).toEqual([true, '<Elm>'])
  expect(model.validate(at('Trees'), 0, '\b')).toContain('U+0008')
})

test('an alias says when its target is gone, and a copy does not take over its id', () => {
  const { model, at } = open()
  const [alias, oak] = [model.child(null, 1), at('Oak')]
  model.insertCopies(null, 0, model.copyRows([oak]))
  model.removeRows(at('Café'), 0, 1)
  expect(model.data(alias, 0, 'error')).toContain('"b1", which does not exist')
  model.history.undo()
  expect([model.data(alias, 0, 'error'), model.toXbel().match(/id="b1"/g).length]).toEqual([undefined, 1])
})

test('folded follows the view, outside the history', () => {
  const { model, at } = open()
  expect(model.openBranches()).toEqual([model.id(at('Trees'))])
  model.setOpen(at('Trees'), false)
  model.setOpen(at('Café'), true)
  const saved = BookmarkModel.parse(model.toXbel())
  expect([saved.openBranches(), model.history.canUndo]).toEqual([[saved.id(named(saved, 'Café'))], false])
})

test('new rows come after the title and description of their folder', () => {
  const { model, at } = open('<xbel>\n  <folder>\n    <title>A</title>\n  </folder>\n</xbel>')
  model.insert(at('A'), 0, [{ kind: 'bookmark', title: 'B', location: 'b.org' }, { kind: 'separator' }])
  model.setData(at('A'), 0, 'about', 'toolTip')
  expect(model.toXbel().split('\n').slice(2, -2)).toEqual([
    '    <title>A</title>',
    '    <desc>about</desc>',
    '    <bookmark href="b.org"><title>B</title></bookmark>',
    '    <separator/>',
  ])
  expect(model.insertRows(at('B'), 0, 1)).toBe(false)
})

test('rows copied from another kind of model become bookmarks by their cells', () => {
  const { model } = open('<xbel/>')
  const link = { cells: { title: 'B', location: 'b.org' }, children: [] }
  expect(model.insertCopies(null, 0, [{ cells: { size: 1 }, children: [] }])).toBe(false)
  model.insertCopies(null, 0, [{ cells: { title: 'A' }, children: [link] }])
  expect(outline(model)).toBe('A(B=b.org)')
})

test.each([
  ['https://example.org/a b', 'https://example.org/a%20b'],
  ['mailto:a@example.org', 'mailto:a@example.org'],
  ['example.org:8080/x', 'https://example.org:8080/x'],
  ['javascript:alert(1)', undefined],
  [' JaVa\tScript:alert(1)', undefined],
  ['data:text/html,x', undefined],
  ['file:///home', undefined],
  ['place:sort=8', undefined],
  ['/path', undefined],
  ['', undefined],
])('the location %j opens %s', (location, link) => {
  const { model, at } = open()
  model.setData(at('Oak'), 1, location)
  expect(model.link(at('Oak'))).toBe(link)
})

test('after any edits the saved file reads as the model does, and undo restores every byte', () => {
  const step = fc.tuple(fc.nat(6), fc.noBias(fc.nat(99)), fc.noBias(fc.nat(99)), fc.nat(3), fc.string())
  fc.assert(
    fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (steps) => {
      const model = BookmarkModel.parse(XBEL)
      const stop = checkModel(model)
      for (const [kind, first, second, place, text] of steps) {
        const nodes = allNodes(model)
        const [node, target = null] = [nodes[first % nodes.length], nodes[second % (nodes.length + 1)]]
        const row = place % (model.rowCount(target) + 1)
        if (kind === 0 || !node) model.insert(target, row, [{ kind: 'folder', title: text, description: text }])
        else if (kind < 3) model.setData(node, kind - 1, text)
        else if (kind === 3) model.moveRows([node], target, row)
        else if (kind === 4) model.removeRows(model.parent(node), model.row(node), 1)
        else if (kind === 5) model.insertCopies(target, row, model.copyRows([node]))
        else model.history.undo()
      }
      expect(outline(BookmarkModel.parse(model.toXbel()))).toBe(outline(model))
      while (model.history.undo());
      expect(model.toXbel()).toBe(XBEL)
      stop()
    }),
    { seed: 7, numRuns: 100 },
  )
})

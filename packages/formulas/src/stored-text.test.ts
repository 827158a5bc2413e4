import { readFileSync } from 'node:fs'
import { formulas } from 'rowan-grid/formulas'
import { parseJsonTree, TreeModel } from 'rowan-grid/model'
import { expect, test } from 'vitest'
import { columnIds, descendants } from '#model'
import { FUNCTIONS } from './functions/index.ts'
import { parameterNames } from './syntax/check-call.ts'

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')

// People's saved data has this text. The fixture is never edited: a new version gets a file of its own.
test('text stored in version 1 keeps its values, and is given back as it came', () => {
  const { data, columns, shows } = JSON.parse(read('stored-text-1.fixture.json'))
  const model = new TreeModel({ data, columns, formulas, locale: 'en-US' })
  const cells = (node) => columnIds(model).map((id, column) => [id, model.data(node, column, 'display')])
  const rows = [...descendants(model, null)].map((node) => [model.id(node), Object.fromEntries(cells(node))])
  expect(Object.fromEntries(rows)).toMatchObject(shows)
  expect(model.toData()).toEqual(JSON.parse(read('stored-text-1.fixture.json')).data)
})

test('the manual lists every function with its parameters', () => {
  const manual = read('../../../docs/formulas.md')
  const signatures = [...FUNCTIONS].map(([name, definition]) => `\`${name}(${parameterNames(definition).join(', ')})\``)
  expect(signatures.filter((signature) => !manual.includes(signature))).toEqual([])
})

test('a saved JSON tree keeps its formula columns', () => {
  const columns = [{ field: 'hours' }, { id: 'cost', formula: '=[hours] * 2' }]
  const model = new TreeModel({ data: [{ id: 1, hours: 3 }], columns, formulas })
  const saved = JSON.stringify({ version: 1, columns: model.columns, data: model.toData() })
  const opened = new TreeModel({ ...parseJsonTree(saved), formulas })
  expect(opened.data(opened.find(1), 1, 'edit')).toBe(6)
  expect(() => new TreeModel(parseJsonTree(saved))).toThrow(
    'Column "cost" has "formula", which needs the "formulas" option',
  )
})

import { GroupModel, SortFilterModel, TreeModel } from 'rowan-grid/model'
import { exportModel } from 'rowan-grid/table'
import { beforeAll, describe, expect, test } from 'vitest'
import { descendants } from '#model'
import { findProgram } from '../../../../tools/find-program.mjs'
import { FUNCTIONS } from '../functions/index.ts'
import { formulas } from '../index.ts'
import { cellsOf, recalculate, withSheet } from './libreoffice.fixture.ts'
import { dice, KINDS, randomFormula, templatesOf } from './random-formulas.fixture.ts'

const soffice = findProgram(['soffice', 'libreoffice'], [])
if (!soffice)
  console.warn(
    'LibreOffice was not found, so exported formulas are not recalculated. On Debian: apt-get install libreoffice-calc',
  )

const SEED = Number(process.env.SEED ?? 0)
const FORMULA_COLUMNS = ['number', 'number', 'number', 'number', 'number', 'number', 'number', 'text', 'text', 'truth']
const COLUMNS = [
  { field: 'name' },
  { field: 'n', type: 'number', aggregate: 'sum' },
  { field: 'p', type: 'number', aggregate: 'avg' },
  { field: 'k', type: 'number', aggregate: 'max' },
  { field: 'd', type: 'date', aggregate: 'min' },
  { field: 'own', type: 'number', aggregate: 'sum', includeOwn: true },
  { field: 'note', aggregate: 'count' },
  { field: 'chain', type: 'number', aggregate: 'sum', allowFormulas: true },
  { id: 'share', type: 'number', formula: '=[n] / PARENT([n])' },
  { id: 'cost', type: 'number', aggregate: 'sum', formula: '=[p] * [k]' },
  { field: 't' },
  { field: 'flag', type: 'boolean' },
  { field: 'flow', type: 'number' },
  ...FORMULA_COLUMNS.map((kind, at) => ({
    field: `f${at}`,
    type: kind === 'truth' ? 'boolean' : kind,
    allowFormulas: true,
  })),
]

/** Templates are dealt in turn, so that every one is used. */
const dealt = Object.fromEntries(KINDS.map((kind) => [kind, 0]))

function randomModel(seed, parentOf, count = 45) {
  const roll = dice(SEED * 100 + seed)
  const { below, pick } = roll
  const ids = Array.from({ length: count }, (_, at) => `r${at}`)
  const hasChild = new Set()
  const data = ids.map((id, at) => {
    const parentId =
      parentOf?.(at) ??
      (at === 0 || parentOf ? null : at < 6 ? 'r0' : pick([null, ids[6 + below(at - 6)], ids[6 + below((at - 6) / 3)]]))
    const isFirst = !hasChild.has(parentId)
    hasChild.add(parentId)
    const item = {
      id,
      parentId: parentId === id ? null : parentId,
      name: `${pick(['alpha', 'Bravo two', 'café', '=1+1', "o'clock"])} ${at}`,
      n: below(5) === 0 ? null : (below(20_000) - 5000) / 100,
      p: 1 + below(900) / 10,
      k: 1 + below(4),
      d: new Date(Date.UTC(2023, 10, 1 + below(500))).toISOString().slice(0, 10),
      own: pick([null, below(500)]),
      note: pick([null, 'x']),
      chain: at < 6 ? at : `=[chain]@"r${1 + below(5)}" + [k]`,
      t: pick(['apple', 'Pear', 'plum', 'Banana split', null]),
      flag: below(2) === 0,
      flow: isFirst ? -100 : 90 + below(60),
    }
    for (const [column, kind] of parentOf ? [] : FORMULA_COLUMNS.entries()) {
      const templates = templatesOf(kind)
      item[`f${column}`] = `=${randomFormula(templates[dealt[kind]++ % templates.length], roll, ids)}`
    }
    return item
  })
  const wide = '=AVERAGE(CHILDREN([p])) + LARGE(CHILDREN([p]), 2) + SUMIF(CHILDREN([k]), 2)'
  if (parentOf) data[0].f0 = wide
  return new TreeModel({ data, parentId: 'parentId', columns: COLUMNS, formulas })
}

const CASES = [
  ...[1, 2, 3, 4, 5].map((seed) => ({ name: `tree ${seed}`, make: () => randomModel(seed) })),
  { name: 'sorted', make: () => new SortFilterModel(randomModel(6), { sort: [{ column: 'p' }] }) },
  { name: 'searched', make: () => new SortFilterModel(randomModel(7), { filter: 'alpha' }) },
  { name: 'filtered', make: () => new SortFilterModel(randomModel(8), { columnFilters: [{ column: 'p', min: 30 }] }) },
  { name: 'grouped', make: () => new GroupModel(randomModel(9), { groupBy: ['flag', 't'] }) },
  { name: 'partly closed', make: () => randomModel(10), expanded: ({ id }) => !/[6-8]$/.test(id) },
  {
    name: 'some columns',
    make: () => randomModel(11),
    columns: COLUMNS.map((each) => each.field ?? each.id)
      .filter((id) => id !== 'k')
      .reverse(),
  },
  {
    name: '300 branches in one',
    make: () => randomModel(12, (at) => (at === 0 ? null : at % 2 ? 'r0' : `r${at - 1}`), 601),
  },
]

/** What the model says, in the terms in which LibreOffice is compared: it has no booleans, and error codes of its own. */
function expected(model, node, column) {
  const value = node ? model.data(node, column, 'edit') : model.headerData(column, 'total')
  const text = node ? model.data(node, column, 'display') : model.headerData(column, 'totalText')
  if (value === undefined && /^#/.test(text)) return 'an error'
  if (model.headerData(column, 'type') === 'date' && value) return Date.parse(value) / 86_400_000 + 25_569
  return typeof value === 'boolean' ? Number(value) : (value ?? '')
}

function differences({ model, expanded, columns, written }, workbook) {
  const cells = cellsOf(workbook)
  const ids = COLUMNS.map((each) => each.field ?? each.id)
  const found = []
  for (const [row, node] of [...descendants(model, null, expanded), null].entries())
    for (const [place, id] of (columns ?? ids).entries()) {
      const address = String.fromCharCode(65 + place) + (row + 2)
      const column = ids.indexOf(id)
      const isLabel = id === 'name' && (!node || model.data(node, 0, 'group'))
      if (isLabel || (!node && model.headerData(column, 'totalText') === undefined)) continue
      const { formula } = written.get(address) ?? {}
      const { value = null } = cells.get(address) ?? {}
      const theirs = value?.error ? 'an error' : typeof value === 'boolean' ? Number(value) : (value ?? '')
      // The sum of nothing but blanks is blank in a grid, and zero in a sheet.
      const ours =
        expected(model, node, column) === '' && /^(SUBTOTAL\(9|SUM\()/.test(formula) ? 0 : expected(model, node, column)
      const isNear =
        typeof ours === 'number' &&
        typeof theirs === 'number' &&
        Math.abs(ours - theirs) <= 1e-9 * Math.max(1, Math.abs(ours))
      if (ours !== theirs && !isNear)
        found.push(`${address} =${formula}: ours is ${ours}, theirs ${value?.error ?? theirs}`)
    }
  return found
}

describe.skipIf(!soffice)('LibreOffice recalculates an export', () => {
  const books = []
  let spoiled = new Uint8Array()
  beforeAll(async () => {
    for (const { make, expanded, columns } of CASES) {
      const model = make()
      const bytes = await exportModel(model, { format: 'xlsx', formulas: true, expanded, columns })
      books.push({ model, expanded, columns, bytes, written: cellsOf(bytes) })
    }
    // The cached results are overwritten, so that none can be read back in place of a calculation.
    const blanked = books.map(({ bytes }) =>
      withSheet(bytes, (xml) => xml.replace(/t="\w+">(<f>[^<]*<\/f>)<v[^>]*>[^<]*/g, 't="n">$1<v>-987654')),
    )
    const wrong = withSheet(books[0].bytes, (xml) => xml.replace('SUBTOTAL(9,', 'SUBTOTAL(4,'))
    const results = recalculate(soffice, [...blanked, wrong])
    for (const [at, book] of books.entries()) book.result = results[at]
    spoiled = results.at(-1)
  }, 120_000)

  test.each(CASES.map(({ name }, at) => [name, at]))('%s: every cell is what the model says', (_, at) => {
    expect(differences(books[at], books[at].result)).toEqual([])
  })

  test('the cached results are those values too', () => {
    expect(books.flatMap((book) => differences(book, book.bytes))).toEqual([])
  })

  test('a wrong formula is noticed, though its cached result is right', () => {
    expect(differences(books[0], spoiled)[0]).toMatch(/^B2 =SUBTOTAL\(9,/)
  })

  test('every function was in a live formula', () => {
    const live = books.flatMap(({ written }) =>
      [...written.values()].filter(({ formula, value }) => formula && !value?.error),
    )
    const used = new Set(live.flatMap(({ formula }) => formula.match(/[A-Z][A-Z\d]*(?=\()/g) ?? []))
    expect([...FUNCTIONS.keys()].filter((name) => !used.has(name))).toEqual([
      'PARENT',
      'CHILDREN',
      'DESCENDANTS',
      'ANCESTORS',
    ])
  })

  test('of a whole tree, every total and nine formulas in ten are live', () => {
    for (const { model, written } of books.slice(0, 5)) {
      const dead = { totals: 0, formulas: 0 }
      let count = 0
      for (const [row, node] of [...descendants(model, null)].entries())
        for (const [column, { aggregate }] of COLUMNS.entries()) {
          const kind =
            aggregate && model.hasChildren(node) ? 'totals' : model.data(node, column, 'formula') && 'formulas'
          if (kind === 'formulas') count++
          if (kind && !written.get(String.fromCharCode(65 + column) + (row + 2))?.formula) dead[kind]++
        }
      expect(dead.totals).toBe(0)
      expect(dead.formulas).toBeLessThan(count / 10)
    }
    expect(books.at(-1).written.get('N2').formula).toMatch(/^AVERAGE\(\(C3,C5,.*LARGE\(\(C3,.*SUMIF\(D601,2\)\)$/)
  })
})

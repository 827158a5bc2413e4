// The formats that the kit's users store. `store` makes a file, and `open` gives a function that describes it opened.
import { BOOKMARKS, PART_COLUMNS, PARTS, SALE_COLUMNS, SALES, SALES_CSV, SALES_SPEC, TODAY } from './facts.mjs'
import { ESTIMATE, ESTIMATE_COLUMNS, FORMULAS } from './formula-facts.mjs'
import { cell, chooseInMenu, gridOn, header, pivotOn, press, typeInto } from './screen.mjs'

const json = (value) => `${JSON.stringify(value, null, 2)}\n`
const each = (names, make) => names.split(' ').map(make)
const amount = (more) => ({ field: 'amount', aggregate: 'sum', ...more })

const SPECS = [
  {
    rows: [
      { field: 'country', labelField: 'name', top: { count: 2 }, sort: { by: 'value', descending: true } },
      { field: 'units', title: 'Lot', bins: { size: 5, start: 1 }, sort: { by: 'label', descending: true } },
    ],
    columns: [{ field: 'city', categories: [{ name: 'Coast', in: ['Nice', 'Vigo'] }], otherwise: 'Inland' }],
    values: [amount({ title: 'Sales', format: { currency: 'EUR', decimals: 1 } })],
    filters: [
      { field: 'amount', min: 0, below: 2000 },
      { field: 'date', relative: { last: 20, unit: 'month' } },
    ],
    totals: { columns: false },
    subtotals: { rows: false },
  },
  {
    rows: [{ field: 'country', sort: { by: 'order', order: ['PL', null, 'FR'] } }],
    values: [
      ...each('sum count avg min max median distinct stdev', (aggregate) => amount({ aggregate })),
      amount({ aggregate: 'weightedAvg', weight: 'units' }),
      { aggregate: 'ratio', numerator: amount(), denominator: { aggregate: 'count' }, format: { percent: true } },
    ],
    filters: [{ field: 'city', notIn: ['Lyon'] }],
  },
  {
    rows: [{ field: 'city', top: { count: 2, bottom: true } }],
    columns: [{ field: 'date', by: 'fiscalYear', fiscalStart: 4 }],
    values: each('percentOfRow percentOfColumn percentOfParent percentOfTotal', (showAs) => amount({ showAs })),
    filters: [{ field: 'country', in: ['FR', 'ES', null] }],
  },
  {
    rows: each('year quarter', (by) => ({ field: 'date', by })),
    values: each('runningTotal change percentChange rank', (showAs) => amount({ showAs, along: 'rows' })),
  },
  ...each('half month weekYear week weekday day date', (by) => ({
    rows: [{ field: 'date', by }],
    filters: [
      { field: 'date', relative: 'thisYear' },
      { field: 'city', contains: 'i', startsWith: 'n', endsWith: 'e' },
    ],
  })),
]

const ACROSS_PARENTS = {
  rows: each('year half', (by) => ({ field: 'date', by })),
  values: [
    amount(),
    ...each('runningTotal change', (showAs) => amount({ showAs, along: 'rows', acrossParents: true })),
  ],
}

const filtered = (...columnFilters) => ({ version: 1, columnFilters, groupBy: ['city'] })

const ARRANGEMENTS = [
  filtered({ column: 'country', in: ['FR', null] }, { column: 'city', notIn: ['Lyon'] }),
  filtered({ column: 'units', min: 3, below: 6 }, { column: 'date', max: '2024-01-18' }),
  filtered({ column: 'city', contains: 'I' }),
  filtered({ column: 'city', startsWith: 'l', endsWith: 'N' }),
  // A period is reckoned from the clock, so these take all of the rows and none.
  filtered({ column: 'date', relative: { last: 100, unit: 'year' } }),
  filtered({ column: 'date', relative: 'thisYear' }),
  { version: 1, groupBy: [{ column: 'units', bins: { size: 5, start: 1 } }], sort: [{ column: 'amount' }] },
  { version: 1, groupBy: [{ column: 'date', by: 'fiscalYear', fiscalStart: 4 }] },
  ...each('year half quarter month weekYear week weekday day date', (by) => ({
    version: 1,
    columnFilters: [{ column: 'units', in: [1] }],
    groupBy: [{ column: 'date', by }],
  })),
]

/** A model's headers, and its rows with their depths. */
function contentOf(model, role) {
  const columns = Array.from({ length: model.columnCount() }, (_, column) => column)
  const rowsUnder = (parent, depth) =>
    Array.from({ length: model.rowCount(parent) }, (_, row) => model.child(parent, row)).flatMap((node) => [
      JSON.stringify([depth, ...columns.map((column) => model.data(node, column, role) ?? null)]),
      ...rowsUnder(node, depth + 1),
    ])
  return { headers: columns.map((column) => model.headerData(column, 'display')), rows: rowsUnder(null, 1) }
}

const partsOf = ({ model }) => new model.TreeModel({ data: PARTS, columns: PART_COLUMNS, locale: 'en-US' })

const estimateOf = ({ model, formulas }, options = { data: ESTIMATE, columns: ESTIMATE_COLUMNS }) =>
  new model.TreeModel({ ...options, formulas: formulas.formulas, locale: 'en-US' })

function specs(list) {
  return {
    store: ({ kit }) => json(list.map((spec) => kit.pivot.checkSpec(spec, kit.table.Table.from(SALES).fields))),
    open({ kit }, stored) {
      const cubes = JSON.parse(stored).map((spec) => kit.pivot.pivot(SALES, spec, { today: TODAY, locale: 'en-US' }))
      return () => cubes.map(({ spec, rows }) => ({ spec, ...contentOf(rows, 'display') }))
    },
  }
}

/** The id, the number of rows and the total amount of each top group. */
function groupsOf({ model }, { groupBy, columnFilters, sort }) {
  const source = new model.TreeModel({ data: SALES, columns: SALE_COLUMNS, locale: 'en-US' })
  const view = new model.SortFilterModel(new model.GroupModel(source, { groupBy }), { columnFilters, sort })
  return Array.from({ length: view.rowCount(null) }, (_, row) => view.child(null, row)).map((group) =>
    [view.id(group), view.rowCount(group), view.data(group, SALE_COLUMNS.length - 1, 'edit')].join(' | '),
  )
}

function openTree(parse) {
  return ({ kit }, stored) => {
    const model = new kit.model.TreeModel({ ...kit.model[parse](stored), locale: 'en-US' })
    return () => ({ values: contentOf(model, 'edit'), shown: contentOf(model, 'display') })
  }
}

function exported(format, reading) {
  return {
    store: ({ kit }) => kit.table.exportModel(partsOf(kit), { format }),
    async open({ kit }, stored) {
      const table = await kit.table.readTable(stored, reading)
      return () => ({ fields: table.fields, rows: table.toObjects() })
    },
  }
}

function copiedRows(component, from, into, firstRow, describe) {
  return {
    async store({ stage }) {
      const page = await stage(component, from)
      await page.getByText(firstRow).first().click()
      await page.evaluate(() =>
        addEventListener('copy', ({ clipboardData: data }) => {
          window.copied = Object.fromEntries(data.types.map((type) => [type, data.getData(type)]))
        }),
      )
      await page.keyboard.press('ControlOrMeta+c')
      return json(await page.evaluate(() => window.copied))
    },
    async open({ stage }, stored) {
      const page = await stage(component, into)
      await page.getByText('Here').click()
      await page.evaluate((flavours) => {
        const clipboardData = new DataTransfer()
        for (const [type, text] of Object.entries(flavours)) clipboardData.setData(type, text)
        document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
      }, JSON.parse(stored))
      return () => page.evaluate(describe)
    },
  }
}

const parts = { data: PARTS, columns: PART_COLUMNS }
const sales = { data: SALES, defaultSpec: SALES_SPEC }

export const KIT_FORMATS = {
  'grid-view.json': {
    async store({ stage }) {
      const page = await stage('tree', parts)
      await chooseInMenu(header(page, 'Due'), 'Move earlier')
      await chooseInMenu(header(page, 'Code'), 'Pin to end')
      await chooseInMenu(header(page, 'Done'), 'Hide column')
      await chooseInMenu(header(page, 'Cost'), 'Fit to content')
      return json(await page.evaluate(() => window.view))
    },
    async open({ stage }, stored) {
      const page = await stage('tree', { ...parts, defaultView: JSON.parse(stored) })
      return async () => ({ ...(await gridOn(page)), width: (await header(page, 'Cost').boundingBox()).width })
    },
  },
  'grid-arrangement.json': {
    async store({ stage }) {
      const defaultColumnFilters = [{ column: 'units', min: 9 }]
      const page = await stage('arranged', { data: SALES, columns: SALE_COLUMNS, defaultColumnFilters })
      await chooseInMenu(header(page, 'City'), 'Filter…')
      await page.getByRole('option', { name: 'Vigo' }).click()
      await press(page, 'Apply')
      await chooseInMenu(header(page, 'Country'), 'Group by this column')
      await chooseInMenu(header(page, 'Amount'), 'Sort descending')
      await chooseInMenu(header(page, 'Place'), 'Collapse')
      await chooseInMenu(header(page, 'Units'), 'Pin to end')
      await page.locator('[data-id*=FR] [data-part=toggle]').click()
      return json(await page.evaluate(() => ({ defaultState: window.state, defaultExpanded: window.expanded })))
    },
    async open({ stage }, stored) {
      const page = await stage('arranged', { data: SALES, columns: SALE_COLUMNS, ...JSON.parse(stored) })
      return () => gridOn(page, 12)
    },
  },
  'grid-filters-and-groups.json': {
    store: () => json(ARRANGEMENTS),
    open:
      ({ kit }, stored) =>
      () =>
        JSON.parse(stored).map((arrangement) => groupsOf(kit, arrangement)),
  },
  'pivot-view.json': {
    async store({ stage }) {
      const page = await stage('pivot', sales)
      await chooseInMenu(header(page, '2023'), 'Collapse')
      return json(await page.evaluate(() => window.view))
    },
    async open({ stage }, stored) {
      const page = await stage('pivot', { ...sales, defaultView: JSON.parse(stored) })
      return () => gridOn(page)
    },
  },
  'pivot-specs.json': specs(SPECS),
  'pivot-across-parents.json': specs([ACROSS_PARENTS]),
  'pivot-state.json': {
    async store({ stage }) {
      const spec = { ...SALES_SPEC, rows: ['name', 'city'] }
      const reading = { dateOrder: 'dmy', headerRow: 2, totalRows: 'skip' }
      const defaultState = { spec, reading, display: { version: 1, shading: 'heat' } }
      const page = await stage('pivotOfFile', { csv: SALES_CSV, defaultState })
      await cell(page, 'France', 1).locator('[data-part=toggle]').click()
      await chooseInMenu(cell(page, 'Lyon', 4), 'What if', 'Simulate a change')
      await press(page, 'Apply')
      await typeInto(cell(page, 'Nice', 5), '1000')
      await chooseInMenu(header(page, '2024'), 'Collapse')
      await chooseInMenu(header(page, 'H1'), 'Sort descending')
      return json(await page.evaluate(() => window.state))
    },
    async open({ stage }, stored) {
      const page = await stage('pivotOfFile', { csv: SALES_CSV, defaultState: JSON.parse(stored) })
      return async () => ({ ...(await pivotOn(page)), ...(await gridOn(page, 8, 8)) })
    },
  },
  'pivot-display.json': {
    async store({ stage }) {
      const page = await stage('pivot', sales)
      await press(page, 'Format')
      await page.getByLabel('Thousands').selectOption('.')
      await page.getByLabel('Decimal mark').selectOption(',')
      await page.getByLabel('Decimals').selectOption('1')
      await page.getByLabel('Shading').selectOption('bars')
      await page.keyboard.press('Escape')
      await press(page, 'Chart')
      await page.getByLabel('Kind of chart').selectOption('line')
      await press(page, 'Fields')
      return json(await page.evaluate(() => window.display))
    },
    async open({ stage }, stored) {
      const page = await stage('pivot', { ...sales, defaultDisplay: JSON.parse(stored) })
      const panel = page.getByRole('group', { name: 'Fields', exact: true })
      return async () => ({ ...(await pivotOn(page)), panel: await panel.isVisible() })
    },
  },
  'tree.json': {
    store: ({ kit }) => json({ version: 1, columns: partsOf(kit).columns, data: partsOf(kit).toData() }),
    open: openTree('parseJsonTree'),
  },
  'edits.json': {
    store({ kit }) {
      const model = partsOf(kit)
      const edits = []
      model.history.subscribe(({ type, step }) => {
        if (type === 'do') edits.push(...step.actions.flatMap((action) => action.edits(false)))
      })
      model.setData(model.find(2), 2, 7.5)
      model.insert(model.find(5), 0, [{ id: 6, name: 'Spoke', cost: 0.25 }])
      model.moveRows([model.find(4)], null, 0)
      model.removeRows(model.find(1), 1, 1)
      return json(edits)
    },
    open:
      ({ kit }, stored) =>
      () =>
        kit.model.applyEdits(PARTS, JSON.parse(stored), { columns: PART_COLUMNS }),
  },
  'formula-tree.json': {
    store: ({ kit }) => json({ version: 1, columns: ESTIMATE_COLUMNS, data: estimateOf(kit).toData() }),
    open({ kit }, stored) {
      const model = estimateOf(kit, kit.model.parseJsonTree(stored))
      return () => ({ shown: contentOf(model, 'display'), formulas: contentOf(model, 'formula').rows })
    },
  },
  'formulas.txt': {
    store({ kit }) {
      const model = estimateOf(kit)
      const note = ESTIMATE_COLUMNS.findIndex(({ field }) => field === 'note')
      const texts = FORMULAS.map((formula) => {
        if (!model.setData(model.find('build'), note, formula)) throw new Error(`${formula} was refused.`)
        return `${model.toData()[0].note}\n`
      })
      return texts.join('')
    },
    open({ kit }, stored) {
      // Each formula has a column of its own in the first row.
      const texts = String(stored).trim().split('\n')
      const fields = texts.map((_, at) => `result${at}`)
      const model = estimateOf(kit, {
        columns: [...ESTIMATE_COLUMNS, ...fields.map((field) => ({ field, allowFormulas: true }))],
        data: ESTIMATE.with(0, {
          ...ESTIMATE[0],
          ...Object.fromEntries(fields.map((field, at) => [field, texts[at]])),
        }),
      })
      function resultAt(at) {
        const read = (role) => model.data(model.find('build'), ESTIMATE_COLUMNS.length + at, role)
        const value = read('edit')
        if (typeof value === 'number') return Number(value.toPrecision(9))
        return typeof value === 'boolean' ? value : read('display')
      }
      return () => Object.fromEntries(texts.map((text, at) => [text, resultAt(at)]))
    },
  },
  'outline.txt': { store: ({ kit }) => kit.model.formatOutline(partsOf(kit)), open: openTree('parseOutline') },
  'export.json': { store: exported('json').store, open: openTree('parseJsonTree') },
  'export.csv': exported('csv'),
  'export.xlsx': exported('xlsx'),
  'export-formulas.xlsx': {
    store: ({ kit }) => kit.table.exportModel(estimateOf(kit), { format: 'xlsx', formulas: true }),
    open: exported('xlsx', { totalRows: 'keep' }).open,
  },
  'clipboard-formulas.json': copiedRows(
    'formulas',
    { data: ESTIMATE, columns: ESTIMATE_COLUMNS },
    { data: [{ id: 'here', name: 'Here', cost: 11 }], columns: ESTIMATE_COLUMNS },
    'Build',
    () => {
      const { model } = window
      const rowsUnder = (parent) =>
        Array.from({ length: model.rowCount(parent) }, (_, row) => model.child(parent, row)).map((node) => ({
          cells: [0, 3, 4, 5].map((column) => model.data(node, column, 'display')).join(' | '),
          costIsFormula: model.data(node, 3, 'formula') !== undefined,
          children: rowsUnder(node),
        }))
      return rowsUnder(null)
    },
  ),
  'clipboard-rows.json': copiedRows('tree', parts, { ...parts, data: [{ id: 1, name: 'Here' }] }, 'Frame', () =>
    JSON.parse(JSON.stringify(window.model.toData(), (key, value) => (key === 'id' ? undefined : value))),
  ),
  'clipboard-bookmarks.json': copiedRows(
    'bookmarks',
    { xbel: BOOKMARKS },
    { xbel: '<xbel version="1.0"><bookmark href="https://example.org/"><title>Here</title></bookmark></xbel>' },
    'News',
    () => window.model.toXbel().replace(/>\s+</g, '><'),
  ),
}

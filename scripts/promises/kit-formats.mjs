// The formats that the kit's users store. `store` makes a file, and `open` gives a function that describes it opened.
import { BOOKMARKS, PART_COLUMNS, PARTS, SALES, SALES_SPEC, TODAY } from './facts.mjs'
import { chooseInMenu, gridOn, header, pivotOn, press } from './screen.mjs'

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

function openTree(parse) {
  return ({ kit }, stored) => {
    const model = new kit.model.TreeModel({ ...kit.model[parse](stored), locale: 'en-US' })
    return () => ({ values: contentOf(model, 'edit'), shown: contentOf(model, 'display') })
  }
}

function exported(format) {
  return {
    store: ({ kit }) => kit.table.exportModel(partsOf(kit), { format }),
    async open({ kit }, stored) {
      const table = await kit.table.readTable(stored)
      return () => ({ fields: table.fields, rows: table.toObjects() })
    },
  }
}

function copiedRows(component, from, into, firstRow, describe) {
  return {
    async store({ stage }) {
      const page = await stage(component, from)
      await page.getByText(firstRow).click()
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
  'pivot-specs.json': {
    store: ({ kit }) => json(SPECS.map((spec) => kit.pivot.checkSpec(spec, kit.table.Table.from(SALES).fields))),
    open({ kit }, stored) {
      const cubes = JSON.parse(stored).map((spec) => kit.pivot.pivot(SALES, spec, { today: TODAY, locale: 'en-US' }))
      return () => cubes.map(({ spec, rows }) => ({ spec, ...contentOf(rows, 'display') }))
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
  'outline.txt': { store: ({ kit }) => kit.model.formatOutline(partsOf(kit)), open: openTree('parseOutline') },
  'export.json': { store: exported('json').store, open: openTree('parseJsonTree') },
  'export.csv': exported('csv'),
  'export.xlsx': exported('xlsx'),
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

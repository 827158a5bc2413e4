// What the stored fixtures are about. Those of past releases depend on it: add to this file, and change nothing in it.

export const TODAY = '2024-12-31'

const PLACES = [
  ['FR', 'France', 'Nice'],
  ['FR', 'France', 'Lyon'],
  ['ES', 'Spain', 'Vigo'],
  ['PL', 'Poland', 'Łódź'],
  [null, null, 'Afloat'],
]

export const SALES = Array.from({ length: 40 }, (_, index) => {
  const [country, name, city] = PLACES[index % PLACES.length]
  const date = new Date(Date.UTC(2023, 0, 5 + index * 18)).toISOString().slice(0, 10)
  return { country, name, city, date, units: 1 + ((index * 7) % 12), amount: ((index * 37) % 101) * 25.25 - 400 }
})

export const SALES_SPEC = {
  rows: ['name'],
  columns: [
    { field: 'date', by: 'year' },
    { field: 'date', by: 'half' },
  ],
  values: [{ field: 'amount', aggregate: 'sum' }],
}

export const PARTS = [
  {
    id: 1,
    name: 'Frame "A" <1>',
    code: '007',
    cost: 40.5,
    due: '2024-03-01',
    done: false,
    children: [
      { id: 2, name: 'Tube', code: '1-2', cost: -4, due: '2024-02-29', done: true },
      { id: 3, name: '=Łódź', code: "'x", cost: 1234.25, children: [{ id: 4, name: 'Two\nlines', cost: 0 }] },
    ],
  },
  { id: 5, name: 'Wheel', code: 'W', cost: 12, due: '2023-12-31', done: true },
]

export const PART_COLUMNS = [
  { field: 'name', header: 'Part' },
  { field: 'code', type: 'text' },
  { field: 'cost', type: 'number', format: { style: 'currency', currency: 'EUR' } },
  { field: 'due', type: 'date' },
  { field: 'done', type: 'boolean' },
]

export const BOOKMARKS = `<xbel version="1.0"><folder><title>News</title><desc>Daily</desc>
<bookmark href="https://example.org/?a=1&amp;b=2"><title>Example</title></bookmark><separator/></folder></xbel>`

export const SALE_COLUMNS = [
  { field: 'date', type: 'date' },
  { field: 'country' },
  { field: 'city', headerGroup: 'Place', summary: true },
  { field: 'name', headerGroup: 'Place' },
  { field: 'units' },
  { field: 'amount', aggregate: 'sum' },
]

/** It has to be read with corrections: its dates fit either order, and its total does not add up. */
export const SALES_CSV = `Shop,Town,Day,Euros
name,city,date,amount
France,Nice,01/08/2023,100
France,Nice,09/02/2023,200
France,Lyon,10/03/2023,300
France,Lyon,11/04/2024,400
Spain,Vigo,12/05/2023,700
Spain,Vigo,02/09/2024,50
Total,,,9999
`

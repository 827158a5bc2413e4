const PAGE = 100

/** One row in a hundred is a top row, and has the next ninety-nine as its children. */
export const setUp = (rows) => [
  `CREATE UNLOGGED TABLE orders AS SELECT
    CAST(i AS bigint) AS id,
    CASE WHEN i % 100 <> 1 THEN CAST((i - 1) / 100 * 100 + 1 AS bigint) END AS parent_id,
    'Customer ' || abs(hashint4(i)) % 500000 AS customer,
    CASE WHEN i % 50 > 0 THEN 'Country ' || abs(hashint4(i + 1)) % 40 END AS country,
    CASE WHEN i % 20 > 0 THEN CAST(abs(hashint4(i + 2)) % 1000000 / 100.0 AS numeric(9, 2)) END AS amount,
    timestamptz '2020-01-01Z' + abs(hashint4(i + 3)) % 150000000 * interval '1 second' AS placed,
    CAST(CAST(i - 1 AS bigint) * 10 / ${rows} AS integer) AS batch
  FROM generate_series(1, ${rows}) AS i`,
  'ALTER TABLE orders ADD PRIMARY KEY (id)',
  'CREATE INDEX ON orders (amount, id)',
  'CREATE INDEX ON orders (country, id)',
  'CREATE INDEX ON orders (batch, id)',
  'CREATE INDEX ON orders (parent_id, id)',
  'VACUUM ANALYZE orders',
]

const select = (rest) => `SELECT * FROM orders ${rest} LIMIT ${PAGE}`
const byAmount = [{ column: 'amount' }]
const inCountry = [{ column: 'country', in: ['Country 7'] }]

/**
 * Each case has a request, and the `bare` query that a person would write for the same answer. With `after`, the request
 * carries the cursor of the page that ends there, and `bare` gets that page's last row. `isScan` marks the slow ones.
 */
export const casesFor = (rows) => {
  const middle = Math.floor(rows / 2)
  const row = middle.toLocaleString('en-US')
  return [
    { title: 'The first page', bare: () => select('ORDER BY id') },
    { title: `The page after row ${row}`, after: middle, bare: ({ id }) => select(`WHERE id > ${id} ORDER BY id`) },
    { title: 'A sort', sort: byAmount, bare: () => select('ORDER BY amount, id') },
    {
      title: 'A sort, descending',
      sort: [{ column: 'amount', descending: true }],
      bare: () => select('WHERE amount IS NOT NULL ORDER BY amount DESC, id'),
    },
    {
      title: `A sort, the page after row ${row}`,
      sort: byAmount,
      after: middle,
      bare: ({ amount, id }) => select(`WHERE (amount, id) > (${amount}, ${id}) ORDER BY amount, id`),
    },
    {
      title: `A sort with 40 values, the page after row ${row}`,
      sort: [{ column: 'country' }],
      after: middle,
      bare: ({ country, id }) => select(`WHERE (country, id) > ('${country}', ${id}) ORDER BY country, id`),
    },
    {
      title: 'A sort with 10 values that rise with the id, where one of them ends',
      sort: [{ column: 'batch' }],
      after: middle - PAGE / 2,
      bare: ({ batch, id }) => select(`WHERE (batch, id) > (${batch}, ${id}) ORDER BY batch, id`),
    },
    { title: 'A filter', columnFilters: inCountry, bare: () => select("WHERE country = 'Country 7' ORDER BY id") },
    { title: 'The top of a tree', isTree: true, bare: () => select('WHERE parent_id IS NULL ORDER BY parent_id, id') },
    { title: "A row's children", isTree: true, parentId: 101, bare: () => select('WHERE parent_id = 101 ORDER BY id') },
    {
      title: 'The top of a tree, with totals of 9,900 rows',
      isTree: true,
      aggregates: { amount: 'sum' },
      bare: () =>
        select(
          'AS top, LATERAL (SELECT sum(amount) FROM orders WHERE parent_id = top.id) AS below WHERE parent_id IS NULL ORDER BY parent_id, id',
        ),
    },
    { title: `A jump to row ${row}`, isScan: true, start: middle, bare: () => select(`ORDER BY id OFFSET ${middle}`) },
    {
      title: `A sort, a jump to row ${row}`,
      isScan: true,
      sort: byAmount,
      start: middle,
      bare: () => select(`ORDER BY amount, id OFFSET ${middle}`),
    },
    { title: 'A count', isScan: true, count: 0, bare: () => 'SELECT count(*) FROM orders' },
    {
      title: 'A count under the filter',
      isScan: true,
      count: 0,
      columnFilters: inCountry,
      bare: () => "SELECT count(*) FROM orders WHERE country = 'Country 7'",
    },
    {
      title: 'A search that finds nothing',
      isScan: true,
      filter: 'nobody',
      bare: () => select("WHERE customer ILIKE '%nobody%' OR country ILIKE '%nobody%' ORDER BY id"),
    },
  ].map(({ title, bare, after, isTree, isScan, ...request }) => ({
    title,
    bare,
    after,
    isTree,
    isScan,
    request: { count: PAGE, ...request },
  }))
}

const RECEIVE = 'rowan-receive'
const ONE_COLUMN = 'rowan-one-column'

/**
 * Each case mounts a tree with its `options`, which an adapter must list in its `features`, and then takes its steps
 * in order. The steps are in steps.mjs and strain.mjs. `variants` names the other ways in which Rowan is measured too.
 */
export const treeCases = {
  tree: {
    title: 'A tree, all expanded',
    steps: ['heap', 'scroll', 'last', 'toggle', 'edit', 'insert', 'filter', 'sort'],
    variants: [RECEIVE, ONE_COLUMN],
  },
  wide: {
    title: 'One parent with all the children',
    shape: 'wide',
    steps: ['heap', 'insertMiddle', 'sort', 'sortNumber'],
    variants: [RECEIVE],
  },
  flat: {
    title: 'Flat rows with parent ids',
    options: { flat: true },
    steps: ['heap', 'toggle', 'edit', 'insert', 'sort'],
    variants: [RECEIVE],
  },
  refetch: { title: 'A refetch', steps: ['refetch', 'firstScroll'], variants: [ONE_COLUMN] },
  aggregate: {
    title: 'Sums on every branch',
    options: { aggregate: true },
    steps: ['heap', 'editTotal'],
    variants: [RECEIVE],
  },
  computed: {
    title: 'Sums, and a column computed from them',
    options: { aggregate: true, computed: 'fromTotals' },
    steps: ['heap', 'editTotal'],
  },
  // A top row's share needs the grand total, so this adds up every row. The others add up only the first top row's.
  computedShare: {
    title: 'Sums, and a computed share of the parent’s',
    options: { aggregate: true, computed: 'share' },
    steps: ['heap', 'editTotal'],
  },
  computedSum: {
    title: 'Sums, and a computed column that is summed too',
    options: { aggregate: true, computed: 'sum' },
    steps: ['heap', 'editTotal'],
  },
  sorted: { title: 'Scrolling after a sort', steps: ['sort', 'firstScroll'], variants: [ONE_COLUMN] },
  reveal: { title: 'Finding a row', steps: ['reveal'], variants: [RECEIVE, ONE_COLUMN] },
  select: { title: 'Selection', options: { select: true }, steps: ['selectAll'] },
  check: { title: 'Checkboxes', options: { check: true }, steps: ['checkAll'] },
  typing: {
    title: 'A filter typed letter by letter',
    steps: ['typing', 'narrow', 'predicate'],
    variants: [ONE_COLUMN],
  },
  wheel: { title: 'Steady wheel scrolling', steps: ['wheel'] },
  live: { title: '1,000 cell updates a second while scrolling', steps: ['live'], variants: [RECEIVE] },
  ticker: {
    title: '10,000 updates a second while scrolling, sorted by their totals',
    options: { aggregate: true },
    steps: ['ticker', 'heapUpdated'],
    variants: [RECEIVE],
  },
  smallTicker: {
    title: 'The same updates, at a hundredth of the size',
    size: (n) => Math.max(1e4, n / 100),
    options: { aggregate: true },
    steps: ['ticker'],
    variants: [RECEIVE],
  },
  columns: { title: '500 columns', options: { extraColumns: 495 }, steps: ['scroll', 'sideways'] },
  measured: { title: 'Measured row heights', options: { measured: true }, steps: ['scroll'] },
  small: {
    title: 'A hundredth of the size',
    size: (n) => Math.max(1e4, n / 100),
    steps: ['heap', 'toggle', 'filter', 'sort'],
    variants: [ONE_COLUMN],
  },
  // LyteNyte Grid sorts a parent's branches apart from its leaves, which shows on the first screen of so small a tree.
  tiny: {
    without: ['lytenyte'],
    title: 'A small tree',
    size: () => 100,
    steps: ['filter', 'sort'],
    variants: [ONE_COLUMN],
  },
  huge: {
    title: 'Ten times the size',
    size: (n) => n * 10,
    steps: ['heap', 'last', 'toggle', 'typing', 'filter', 'sort'],
    without: ['ag-grid-flat', 'arborist', 'lytenyte', 'mui', 'tanstack', 'wunderbaum'],
  },
  // A million rows are 40,000 screens, which would take the slower peers an hour.
  leaks: {
    title: 'Memory after long use, at a tenth of the size',
    size: (n) => Math.max(1e4, Math.round(n / 10)),
    steps: ['heap', 'heapScrolled', 'heapRemounted'],
  },
}

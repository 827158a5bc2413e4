/**
 * Each case mounts a tree with its `options`, which an adapter must list in its `features`, and then takes its steps
 * in order. The steps are in steps.mjs and strain.mjs.
 */
export const treeCases = {
  tree: {
    title: 'A tree, all expanded',
    steps: ['heap', 'scroll', 'last', 'toggle', 'edit', 'insert', 'filter', 'sort'],
  },
  wide: {
    title: 'One parent with all the children',
    shape: 'wide',
    steps: ['heap', 'insertMiddle', 'sort', 'sortNumber'],
  },
  flat: {
    title: 'Flat rows with parent ids',
    options: { flat: true },
    steps: ['heap', 'toggle', 'edit', 'insert', 'sort'],
  },
  refetch: { title: 'A refetch', steps: ['refetch', 'firstScroll'] },
  aggregate: { title: 'Sums on every branch', options: { aggregate: true }, steps: ['heap', 'editTotal'] },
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
  sorted: { title: 'Scrolling after a sort', steps: ['sort', 'firstScroll'] },
  reveal: { title: 'Finding a row', steps: ['reveal'] },
  select: { title: 'Selection', options: { select: true }, steps: ['selectAll'] },
  check: { title: 'Checkboxes', options: { check: true }, steps: ['checkAll'] },
  typing: { title: 'A filter typed letter by letter', steps: ['typing', 'predicate'] },
  wheel: { title: 'Steady wheel scrolling', steps: ['wheel'] },
  live: { title: '1,000 cell updates a second while scrolling', steps: ['live'] },
  columns: { title: '500 columns', options: { extraColumns: 495 }, steps: ['scroll', 'sideways'] },
  measured: { title: 'Measured row heights', options: { measured: true }, steps: ['scroll'] },
  small: {
    title: 'A hundredth of the size',
    size: (n) => Math.max(1e4, n / 100),
    steps: ['heap', 'toggle', 'filter', 'sort'],
  },
  huge: { title: 'Ten times the size', size: (n) => n * 10, steps: ['heap', 'last', 'toggle', 'filter', 'sort'] },
  // A million rows are 40,000 screens, which would take the slower peers an hour.
  leaks: {
    title: 'Memory after long use, at a tenth of the size',
    size: (n) => Math.max(1e4, Math.round(n / 10)),
    steps: ['heap', 'heapScrolled', 'heapRemounted'],
  },
}

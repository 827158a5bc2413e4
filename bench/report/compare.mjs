/** What each measure is called, and its unit if that is not milliseconds. Less is always better. */
const MEASURES = {
  mount: ['Mount, all expanded'],
  toggle: ['Collapse and expand a tenth'],
  insert: ['Insert a row'],
  sort: ['Sort by text'],
  sortNumber: ['Sort by number'],
  filterFirst: ['Filter: the first screen'],
  filter: ['Filter: the whole result'],
  unfilter: ['Clear the filter'],
  predicateFirst: ['Filter by a function: the first screen'],
  predicate: ['Filter by a function: the whole result'],
  edit: ['Edit a cell'],
  scroll: ['Scroll jump'],
  last: ['Reach the last row'],
  heap: ['Heap above the data', 'MB'],
  insertMiddle: ['Insert in the middle'],
  refetch: ['Refetch, every object new'],
  editTotal: ['Edit a cell under a total'],
  firstScroll: ['First scroll after it'],
  reveal: ['Reveal a far id'],
  selectAll: ['Select all'],
  checkAll: ['Check all'],
  typingStall: ['Longest stall while typing'],
  typingResult: ['Whole result after the last letter'],
  longestTask: ['Longest task'],
  droppedFrames: ['Dropped frames in 3 s', 'frames'],
  busyTime: ['Processor time in 3 s'],
  narrowFirst: ['Each further letter: the first screen'],
  narrow: ['Each further letter: the whole result'],
  sideways: ['Jump to the last column'],
  heapUpdated: ['Heap after the 30,000 updates', 'MB'],
  heapScrolled: ['Heap after scrolling through all', 'MB'],
  heapRemounted: ['Heap after 100 mounts and unmounts', 'MB'],
  columnFilter: ['Filter a column, with totals'],
  group: ['Group by two columns, with totals'],
  editGrouped: ['Edit a cell under groups and a footer'],
  openValues: ['Open the list of values'],
  openEdit: ['With 100 saves open: edit a cell'],
  openRefusal: ['… a refusal of that'],
  openRefusedRows: ['… a refused removal'],
  openReceive: ['… receive a cell'],
  openReceiveInsert: ['… receive a new row'],
  bulkRemove: ['Remove 100,000 scattered rows'],
  bulkUndoRemove: ['… undo that'],
  bulkMove: ['Move 100,000 scattered rows'],
  bulkUndoMove: ['… undo that'],
  firstPivot: ['Load and first pivot'],
  rePivot: ['Re-pivot'],
  read: ['Read every cell'],
  readItems: ['… row by row, through the guide'],
  readFile: ['Read'],
  writeFile: ['Write'],
  fileSize: ['The written file', 'MB'],
  pageRead: ['In a page: read'],
  readStall: ['… its longest stall'],
  pageWrite: ['In a page: export'],
  writeStall: ['… its longest stall'],
  abortExport: ['… abort it late'],
}

const NAMES = {
  rowan: 'Rowan',
  'rowan-receive': 'Rowan, told by receive',
  'rowan-one-column': 'Rowan, one column',
  lytenyte: 'LyteNyte Grid',
  'ag-grid': 'AG Grid',
  'ag-grid-flat': 'AG Grid (flat)',
  arborist: 'react-arborist',
  'headless-tree': 'Headless Tree',
  mui: 'MUI X Pro',
  tanstack: 'TanStack Table',
  wunderbaum: 'Wunderbaum',
  arquero: 'Arquero',
  duckdb: 'DuckDB-Wasm',
  perspective: 'Perspective',
  sheetjs: 'SheetJS',
  exceljs: 'ExcelJS',
}

const nameOf = (peer) => NAMES[peer] ?? peer
const distinct = (values) => [...new Set(values)]

export function figure(value) {
  if (typeof value !== 'number') return value ?? '–'
  return value.toLocaleString('en-US', { maximumFractionDigits: Math.abs(value) < 10 ? 1 : 0 })
}

/** The least number of some runs, else the reason why they gave none. */
function best(values) {
  const numbers = values.filter((value) => typeof value === 'number')
  return numbers.length ? Math.min(...numbers) : values.find(Boolean)
}

function compareMeasure(measure, runs, peers) {
  const [label, unit = 'ms'] = MEASURES[measure] ?? [measure]
  const values = peers.map((peer) => best(runs.filter((run) => run.peer === peer).map((run) => run.values[measure])))
  const rowan = values[peers.indexOf('rowan')]
  const [rival] = peers
    .map((peer, index) => ({ peer, name: nameOf(peer), value: values[index] }))
    .filter(({ peer, value }) => !peer.startsWith('rowan') && typeof value === 'number')
    .sort((a, b) => a.value - b.value)
  const ratio = rowan > 0 && rival?.value > 0 ? rival.value / rowan : undefined
  return { label, unit, values, rowan, rival, ratio }
}

/** A table for each case, with a row for each measure: every peer's best, and the best peer's over Rowan's. */
export function compare(allRuns, cases) {
  return distinct(allRuns.map((run) => run.case)).map((name) => {
    const runs = allRuns.filter((run) => run.case === name)
    const peers = distinct(runs.map((run) => run.peer))
    return {
      title: `${cases[name].title}: ${figure(runs[0].size)} ${cases[name].unit ?? (cases[name].members ? 'facts' : 'nodes')}`,
      peers: peers.map(nameOf),
      rows: distinct(runs.flatMap((run) => Object.keys(run.values))).map((each) => compareMeasure(each, runs, peers)),
    }
  })
}

export function verdict({ ratio, rowan, rival, unit }) {
  if (ratio === undefined) {
    if (typeof rowan !== 'number' || !rival) return '–'
    return rowan === rival.value ? 'level' : rowan < rival.value ? 'ahead' : 'behind'
  }
  if (Math.abs(ratio - 1) < 0.05) return 'level'
  const [better, worse] = unit === 'ms' ? ['faster', 'slower'] : ['less', 'more']
  return ratio > 1 ? `${figure(ratio)}× ${better}` : `${figure(1 / ratio)}× ${worse}`
}

import { ancestors, displayText, loadAllRanges } from '#model'
import { footerText } from '../../core/cells/footer-text.ts'
import type { Grid } from '../../core/contract/grid.ts'
import type { FeatureLabels } from '../../core/contract/registry.ts'
import type { GridNode, Row } from '../../core/contract/rows.ts'
import { exportedColumns } from './exported-columns.ts'

/** This many rows fill about 250 pages. A browser takes many seconds to lay out more. */
const MOST_ROWS = 10_000

/** These are here, and not with the feature's, to keep them out of the first load. */
const LABELS: Pick<FeatureLabels, 'tooMuchToPrint' | 'notPrinted'> = {
  tooMuchToPrint: (rows, most) =>
    `Cannot print ${rows} rows: the limit is ${most}. Filter them, close some branches, or export them.`,
  notPrinted: 'More rows are not loaded',
}

/** Text with more characters than this may wrap. */
const LONGEST_LINE = 28
/** About this many ems of the smallest readable type fit across a page. In a wider table, any text may wrap. */
const MOST_EMS = 110

const STYLE = `
.rowan-print { display: none }
@media print {
  @page { margin: 12mm }
  :root:has(.rowan-print), body:has(> .rowan-print) {
    display: block !important; height: auto !important; overflow: visible !important;
    background: none !important; color-scheme: light !important;
  }
  body:has(> .rowan-print) > :not(.rowan-print) { display: none !important }
  .rowan-print {
    display: table; width: 100%; border-collapse: collapse;
    color: #000; font: clamp(4.5pt, 100vw / var(--ems), 9pt)/1.35 system-ui, sans-serif; font-variant-numeric: tabular-nums;
  }
  .rowan-print caption { padding: 0 4pt 6pt; font-size: 12pt; font-weight: 600; text-align: start }
  .rowan-print thead { display: table-header-group }
  .rowan-print thead, .rowan-print tr { break-inside: avoid }
  .rowan-print :is(th, td) { padding: 0.3em 0.5em; border-bottom: 0.5pt solid #ccc; text-align: start; white-space: pre-line }
  .rowan-print th { border-color: #000; vertical-align: bottom }
  .rowan-print [data-align=end] { text-align: end }
  .rowan-print [data-align=center] { text-align: center }
  .rowan-print[data-fits] td:not([data-long]) { white-space: pre }
  .rowan-print:not([data-fits]) :is(th, td), .rowan-print [data-long] { overflow-wrap: anywhere }
  .rowan-print :is([data-kind=group], [data-kind=footer]) { font-weight: 600 }
  .rowan-print [data-kind=group] { break-after: avoid }
  .rowan-print [data-kind=footer] td { border-top: 1pt solid #000; border-bottom: 0 }
}`

let removeLastPrint: (() => void) | undefined

function textOf(grid: Grid, row: Row, column: number): string {
  const { model, labels } = grid
  const { node } = row
  if (row.kind === 'footer') return footerText(grid, column) || (column === 0 ? labels.total : '')
  if (node === undefined) return column === 0 ? (labels.notPrinted ?? LABELS.notPrinted) : ''
  const count = column === 0 ? model.data(node, 0, 'group')?.count : undefined
  return displayText(model, node, column) + (count === undefined ? '' : ` (${count.toLocaleString(grid.props.locale)})`)
}

/** Builds a table of all the open rows. Their text is never parsed as HTML. */
function tableOf(grid: Grid, document: Document): HTMLTableElement {
  const { layout } = grid.columns
  const columns = exportedColumns(grid)
  const table = document.createElement('table')
  table.className = 'rowan-print'
  table.dir = grid.rtl ? 'rtl' : 'ltr'
  table.createCaption().textContent = grid.props['aria-label'] ?? ''
  const head = table.createTHead()
  for (let level = 0; level < layout.levels; level++) head.insertRow()
  for (const { label, first, last, level, column } of layout.header) {
    const colSpan = columns.filter(({ place }) => place >= first && place <= last).length
    if (colSpan === 0) continue
    const rowSpan = column ? layout.levels - level : 1
    const cell = Object.assign(document.createElement('th'), { textContent: label, colSpan, rowSpan })
    cell.dataset.align = column ? column.align : 'center'
    head.rows[level]?.append(cell)
  }
  // The footer goes in the body too, as a tfoot would repeat the grand total on every page.
  const body = table.createTBody()
  const lengths = columns.map(({ label }) => label.length)
  for (const row of grid.rows.slice(0)) {
    const kind = grid.rows.kindOf(row)
    if (kind === 'detail') continue
    const line = body.appendChild(document.createElement('tr'))
    line.dataset.kind = kind
    for (const [at, { number, align = '' }] of columns.entries()) {
      const cell = line.insertCell()
      const text = textOf(grid, row, number)
      const indent = number === 0 ? Math.min(row.depth, 20) : 0
      cell.textContent = text
      cell.toggleAttribute('data-long', text.length > LONGEST_LINE)
      if (number > 0) cell.dataset.align = align
      else cell.style.paddingInlineStart = `${0.5 + indent}em`
      lengths[at] = Math.max(lengths[at] as number, Math.min(text.length, LONGEST_LINE) + 2 * indent)
    }
  }
  // The type shrinks until the table fits the page.
  const ems = lengths.reduce((sum, length) => sum + length * 0.62 + 1, 0)
  table.style.setProperty('--ems', String(ems))
  table.toggleAttribute('data-fits', ems <= MOST_EMS)
  return table
}

/** Puts a table of the open rows in the page, where only a printer sees it, and opens the browser's dialog. */
export async function printGrid(grid: Grid, document: Document): Promise<void> {
  grid.catchUp()
  const { model, rows, labels, props } = grid
  const refuseTooMany = (): void => {
    const count = rows.count - rows.fixed.filter(({ kind }) => kind).length
    if (count > MOST_ROWS)
      throw new RangeError(
        (labels.tooMuchToPrint ?? LABELS.tooMuchToPrint)(
          count.toLocaleString(props.locale),
          MOST_ROWS.toLocaleString(props.locale),
        ),
      )
  }
  refuseTooMany()
  const above = rows.root === null ? 0 : ancestors(model, rows.root).length + 1
  const enter = (node: GridNode): boolean => rows.isOpen(node, ancestors(model, node).length - above)
  const release = await loadAllRanges(model, rows.root, { enter, limit: MOST_ROWS })
  const view = document.defaultView
  try {
    if (!view) throw new Error('Cannot print, because the window that held the grid has closed.')
    grid.catchUp()
    refuseTooMany()
    removeLastPrint?.()
    const table = document.body.appendChild(tableOf(grid, document))
    // Unlike a style element, a constructed sheet is not blocked by a Content-Security-Policy.
    const sheet = new view.CSSStyleSheet()
    sheet.replaceSync?.(STYLE)
    document.adoptedStyleSheets = [...(document.adoptedStyleSheets ?? []), sheet]
    removeLastPrint = () => {
      table.remove()
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet)
    }
    view.addEventListener('afterprint', removeLastPrint, { once: true })
  } finally {
    release()
  }
  view.print()
}

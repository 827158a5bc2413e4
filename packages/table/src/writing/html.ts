import { displayText, escapeHtml } from '#model'
import { isEndAligned } from './cell.ts'
import { type HeaderCell, headerRows } from './columns.ts'
import type { ExportOptions } from './options.ts'
import { isBranch, type Outline } from './outline.ts'

const STYLE = `:root { color-scheme: light dark; font: 13px/1.4 system-ui, sans-serif }
body { margin: 24px }
table { border-collapse: collapse; font-variant-numeric: tabular-nums }
caption { padding: 0 10px 12px; font-size: 16px; font-weight: 600; text-align: start }
th, td { padding: 5px 10px; border-bottom: 1px solid #8884; font-weight: inherit; text-align: start; white-space: pre }
thead { position: sticky; top: 0; background: color-mix(in srgb, CanvasText 5%, Canvas); font-weight: 600 }
thead th { vertical-align: bottom }
thead th[colspan] { border-inline: 1px solid #8884; text-align: center }
.end { text-align: end }
.strong { font-weight: 600 }`

/** A page that stands alone, with each cell as people read it. */
export function* htmlParts<N>(outline: Outline<N>, { title }: ExportOptions<N>): Generator<string> {
  const { model, columns, rows } = outline
  const atEnd = columns.map(({ index }) => rows.slice(0, 50).some(({ node }) => isEndAligned(model, node, index)))
  const header = headerRows(columns).map((cells) => `<tr>${cells.map((cell) => th(cell, atEnd)).join('')}</tr>`)
  yield `<!doctype html>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${escapeHtml(title ?? 'Table')}</title>
<style>
${STYLE}
</style>
<table>${title ? `\n<caption>${escapeHtml(title)}</caption>` : ''}
<thead>
${header.join('\n')}
</thead>
<tbody>
`
  for (const [row, { node, depth }] of rows.entries()) {
    const cells = columns.map(({ index }, column) => {
      const text = escapeHtml(displayText(model, node, index))
      if (column > 0) return `<td${isEndAligned(model, node, index) ? ' class="end"' : ''}>${text}</td>`
      return `<th scope="row"${depth > 0 ? ` style="padding-inline-start:${10 + depth * 20}px"` : ''}>${text}</th>`
    })
    const isStrong = isBranch(outline, row) || model.data(node, 0, 'font')?.bold
    yield `<tr data-level="${depth + 1}"${isStrong ? ' class="strong"' : ''}>${cells.join('')}</tr>\n`
  }
  yield '</tbody>\n</table>\n'
}

function th({ text, column, columnSpan, rowSpan }: HeaderCell, atEnd: boolean[]): string {
  const across = columnSpan > 1 ? ` colspan="${columnSpan}"` : atEnd[column] ? ' class="end"' : ''
  return `<th scope="col"${across}${rowSpan > 1 ? ` rowspan="${rowSpan}"` : ''}>${escapeHtml(text)}</th>`
}

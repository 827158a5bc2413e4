import { figure, verdict } from './compare.mjs'

const WIDTH = 860
const MARGIN = 24
const BARS_START = 250
const BARS_WIDTH = 330
const ROW_HEIGHT = 38
const TITLE_HEIGHT = 40

const STYLE = `
  svg { font: 12px system-ui, sans-serif; fill: #1c1d21 }
  .paper { fill: #fff } .rowan { fill: #4f5bd5 } .peer { fill: #c4c6cf } .quiet { fill: #5f626b }
  .strong { font-size: 13px; font-weight: 600 }
  @media (prefers-color-scheme: dark) {
    svg { fill: #e8e9ec }
    .paper { fill: #17181b } .rowan { fill: #8f9aff } .peer { fill: #4a4d57 } .quiet { fill: #9da0aa }
  }`

function text(x, y, content, attributes = '') {
  return `<text x="${x}" y="${y}" ${attributes}>${content.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text>`
}

/** Two bars on a linear scale of their own, on which the longer one fills the width. */
function pair(row, top) {
  const longest = Math.max(row.rowan, row.rival.value) || 1
  const bar = (y, kind, name, value) => {
    const width = Math.max(1.5, Math.round((BARS_WIDTH * value) / longest))
    const label = text(BARS_START + width + 6, y + 10, `${name} ${figure(value)} ${row.unit}`, 'class="quiet"')
    return `<rect class="${kind}" x="${BARS_START}" y="${y}" width="${width}" height="12" rx="2"/>${label}`
  }
  return [
    text(MARGIN, top + 17, row.label),
    bar(top, 'rowan', 'Rowan', row.rowan),
    bar(top + 14, 'peer', row.rival.name, row.rival.value),
    text(WIDTH - MARGIN, top + 17, verdict(row), 'class="strong" text-anchor="end"'),
  ].join('')
}

/** An SVG of Rowan beside the best peer, for each measure that both have. */
export function chart(tables) {
  const parts = []
  let top = 8
  for (const { title, rows } of tables) {
    const compared = rows.filter((row) => row.rival && typeof row.rowan === 'number')
    if (!compared.length) continue
    parts.push(text(MARGIN, top + 24, title, 'class="strong"'))
    top += TITLE_HEIGHT
    for (const row of compared) {
      parts.push(pair(row, top))
      top += ROW_HEIGHT
    }
  }
  const height = top + 32
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" role="img">
<title>Rowan beside the best peer for each step</title>
<style>${STYLE}</style>
<rect class="paper" width="${WIDTH}" height="${height}" rx="8"/>
${parts.join('\n')}
${text(MARGIN, top + 14, 'Rowan beside the best peer for each step. Shorter is better; each pair has its own scale.', 'class="quiet"')}
</svg>
`
}

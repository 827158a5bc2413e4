import { CellError, escapeHtml } from '#model'
import type { SheetValue } from './sheet.ts'
import type { LiveCell } from './totals.ts'

function typeAndText(value: SheetValue, asText: (text: string) => string): [type: string, text: string] {
  if (value instanceof CellError) return ['e', value.code]
  if (typeof value === 'boolean') return ['b', value ? '1' : '0']
  return typeof value === 'string' ? ['str', escapeHtml(asText(value))] : ['n', String(value ?? 0)]
}

/**
 * write-excel-file has no formula with a value, which viewers that do not calculate need. So each formula cell is
 * written with its number in `cells`, and is completed here. Users' text is in another part of the file.
 */
export function completeFormulas(xml: string, cells: readonly LiveCell[], asText: (text: string) => string): string {
  return xml.replace(/<c ([^>]*)><f>(\d+)<\/f><\/c>/g, (_, attributes: string, number: string) => {
    const { formula, value } = cells[Number(number)] as LiveCell
    const [type, text] = typeAndText(value, asText)
    const space = /^\s|\s$/.test(text) ? ' xml:space="preserve"' : ''
    return `<c ${attributes} t="${type}"><f>${escapeHtml(formula)}</f><v${space}>${text}</v></c>`
  })
}

import { strToU8, zipSync } from 'fflate'
import { type ReadOptions, readTable, type Table, type Value } from 'rowan-grid/table'

/** The values of the field `x`, in a file that has these cells under it and a second column beside them. */
export async function column(cells: string[], options?: ReadOptions): Promise<{ table: Table; values: Value[] }> {
  const table = await readTable(`n\tx\n${cells.map((cell, row) => `r${row}\t${cell}\n`).join('')}`, options)
  return { table, values: table.toObjects().map((row) => row.x as Value) }
}

export function messages(table: Table): string {
  return table.notes.map((note) => note.message).join('\n')
}

interface Workbook {
  /** The XML inside each worksheet, by name. A name that starts with a dot is hidden. */
  sheets: Record<string, string>
  /** Format codes, or built-in numbers, of the styles from 1. */
  formats?: (string | number)[]
  strings?: string[]
  properties?: string
  /** The attributes of `calcPr`. */
  calculation?: string
  level?: 0 | 6
}

export function workbook(content: Workbook): Uint8Array {
  const { sheets, formats = [], strings = [], properties = '', calculation = '', level = 6 } = content
  const names = Object.keys(sheets)
  const relation = (id: string, type: string, target: string): string =>
    `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`
  const files: Record<string, string> = {
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/><sheets>${names
      .map((name, index) => `<sheet name="${name}" r:id="s${index}"${name[0] === '.' ? ' state="hidden"' : ''}/>`)
      .join('')}</sheets><calcPr ${calculation}/></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names
      .map((_, index) => relation(`s${index}`, 'worksheet', `/xl/sheet${index}.xml`))
      .join(
        '',
      )}${relation('a', 'styles', 'styles.xml')}${relation('b', 'sharedStrings', 'strings.xml')}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${formats
      .map((code, index) =>
        typeof code === 'string' ? `<numFmt numFmtId="${164 + index}" formatCode='${code}'/>` : '',
      )
      .join('')}</numFmts><cellXfs><xf numFmtId="0"/>${formats
      .map((code, index) => `<xf numFmtId="${typeof code === 'string' ? 164 + index : code}"/>`)
      .join('')}</cellXfs></styleSheet>`,
    'xl/strings.xml': `<sst>${strings.map((xml) => `<si>${xml}</si>`).join('')}</sst>`,
  }
  for (const [index, name] of names.entries()) files[`xl/sheet${index}.xml`] = `<worksheet>${sheets[name]}</worksheet>`
  const parts = Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])
  return zipSync(Object.fromEntries(parts), { level, mtime: '2024-01-01' })
}

/** A sheet's rows. A text that starts with `<` is a cell's own XML. */
export function sheetData(rows: (string | number | null)[][]): string {
  const cell = (value: string | number | null): string => {
    if (typeof value !== 'string') return value === null ? '<c/>' : `<c><v>${value}</v></c>`
    return value[0] === '<' ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`
  }
  return `<sheetData>${rows.map((cells) => `<row>${cells.map(cell).join('')}</row>`).join('')}</sheetData>`
}

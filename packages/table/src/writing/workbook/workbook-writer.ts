import { CellError } from '#model'
import type { ReportProgress } from '../../reading/progress.ts'
import type { LiveCell } from '../live/totals.ts'
import { Styles } from './styles.ts'
import { codeXml, DECLARATION, lettersOf, NAMESPACE, textElement, textXml } from './xml.ts'
import { ZipPart, zip } from './zip-writer.ts'

export interface SheetLayout {
  name: string
  /** Of each column, in characters. */
  widths: number[]
  frozenRows: number
  frozenColumns: number
  /** The greatest outline level of a row. */
  levels: number
}

const SCHEMAS = 'http://schemas.openxmlformats.org'
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`
const PARTS = { worksheet: 'worksheets/sheet1.xml', sharedStrings: 'sharedStrings.xml', styles: 'styles.xml' }
// A column with this many more new texts than repeats holds ids, and looking each one up costs more than it saves.
const MOST_SURPLUS = 50_000
// A larger map would hold the page each time that it grows. A text that is forgotten is just listed again.
const MOST_REMEMBERED = 200_000

/** Writes a workbook of one sheet, row by row. It holds only what is already compressed. */
export class WorkbookWriter {
  readonly styles: Styles = new Styles()
  readonly #name: string
  readonly #letters: string[]
  readonly #sheet: ZipPart
  readonly #strings = new ZipPart(`xl/${PARTS.sharedStrings}`, `${DECLARATION}<sst ${NAMESPACE}>`)
  readonly #stringNumbers = new Map<string, number>()
  readonly #surpluses: Int32Array
  readonly #merges: string[] = []
  #stringCount = 0
  #line = 0
  #lineText = ''

  constructor(layout: SheetLayout) {
    this.#name = layout.name
    this.#letters = layout.widths.map((_, column) => lettersOf(column))
    this.#surpluses = new Int32Array(layout.widths.length)
    this.#sheet = new ZipPart(`xl/${PARTS.worksheet}`, sheetStart(layout))
  }

  /** Whether it is time to `flush`. */
  get isFull(): boolean {
    return this.#sheet.isFull || this.#strings.isFull
  }

  startRow(level = 0): void {
    const end = this.#line > 0 ? '</row>' : ''
    this.#lineText = String(++this.#line)
    this.#sheet.write(`${end}<row r="${this.#lineText}"${level > 0 ? ` outlineLevel="${level}"` : ''}>`)
  }

  /** `style` is an attribute from `styles`. Empty text leaves the cell without a value. */
  value(column: number, style: string, value: string | number | boolean): void {
    if (value === '') {
      if (style) this.#startCell(column, style, '/>')
      return
    }
    const isText = typeof value === 'string'
    this.#startCell(column, style, isText ? ' t="s"><v>' : typeof value === 'boolean' ? ' t="b"><v>' : '><v>')
    this.#sheet.write(String(isText ? this.#stringNumber(value, column) : Number(value)))
    this.#sheet.write('</v></c>')
  }

  /** With its result, which viewers that do not calculate need. */
  formula(column: number, style: string, { formula, value }: LiveCell): void {
    const [type, text] = typeAndText(value)
    this.#startCell(column, style, ` t="${type}"><f>${codeXml(formula)}</f>${textElement('v', text)}</c>`)
  }

  /** Merges cells, starting in the current row. */
  merge(column: number, columnSpan: number, rowSpan: number): void {
    const last = `${this.#letters[column + columnSpan - 1]}${this.#line + rowSpan - 1}`
    this.#merges.push(`<mergeCell ref="${this.#letters[column]}${this.#line}:${last}"/>`)
  }

  async flush(): Promise<void> {
    for (const part of [this.#sheet, this.#strings]) if (part.isFull) await part.flush()
  }

  finish(progress: ReportProgress): Promise<Uint8Array<ArrayBuffer>> {
    const merges = this.#merges
    const merged = merges.length > 0 ? `<mergeCells count="${merges.length}">${merges.join('')}</mergeCells>` : ''
    this.#sheet.write(`${this.#line > 0 ? '</row>' : ''}</sheetData>${merged}</worksheet>`)
    this.#strings.write('</sst>')
    // A reader that streams needs the styles and the texts before the cells.
    return zip(
      [
        new ZipPart('[Content_Types].xml', contentTypes()),
        new ZipPart('_rels/.rels', relations({ officeDocument: 'xl/workbook.xml' })),
        new ZipPart('xl/_rels/workbook.xml.rels', relations(PARTS)),
        new ZipPart('xl/workbook.xml', workbook(this.#name)),
        new ZipPart(`xl/${PARTS.styles}`, this.styles.xml()),
        this.#strings,
        this.#sheet,
      ],
      progress,
    )
  }

  abort(): void {
    this.#sheet.abort()
    this.#strings.abort()
  }

  // Joining these first would make several strings for each cell.
  #startCell(column: number, style: string, rest: string): void {
    const sheet = this.#sheet
    sheet.write('<c r="')
    sheet.write(this.#letters[column] as string)
    sheet.write(this.#lineText)
    sheet.write('"')
    sheet.write(style)
    sheet.write(rest)
  }

  #stringNumber(text: string, column: number): number {
    const surplus = this.#surpluses[column] as number
    if (surplus < MOST_SURPLUS) {
      const known = this.#stringNumbers.get(text)
      this.#surpluses[column] = surplus + (known === undefined ? 1 : -1)
      if (known !== undefined) return known
      if (this.#stringNumbers.size === MOST_REMEMBERED) this.#stringNumbers.clear()
      this.#stringNumbers.set(text, this.#stringCount)
    }
    this.#strings.write('<si>')
    this.#strings.write(textElement('t', text))
    this.#strings.write('</si>')
    return this.#stringCount++
  }
}

function typeAndText(value: LiveCell['value']): [type: string, text: string] {
  if (value instanceof CellError) return ['e', value.code]
  if (typeof value === 'boolean') return ['b', value ? '1' : '0']
  return typeof value === 'string' ? ['str', value] : ['n', String(value ?? 0)]
}

/** In an outline, each branch's own row stands above its children. */
function sheetStart({ widths, frozenRows, frozenColumns, levels }: SheetLayout): string {
  const corner = `${lettersOf(frozenColumns)}${frozenRows + 1}`
  const columns = widths.map((width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`)
  return [
    `${DECLARATION}<worksheet ${NAMESPACE}>`,
    levels > 0 ? '<sheetPr><outlinePr summaryBelow="0"/></sheetPr>' : '',
    '<sheetViews><sheetView tabSelected="1" workbookViewId="0">',
    `<pane ySplit="${frozenRows}" xSplit="${frozenColumns}" topLeftCell="${corner}" activePane="bottomRight" state="frozen"/>`,
    '</sheetView></sheetViews>',
    levels > 0 ? `<sheetFormatPr defaultRowHeight="15" outlineLevelRow="${levels}"/>` : '',
    columns.length > 0 ? `<cols>${columns.join('')}</cols>` : '',
    '<sheetData>',
  ].join('')
}

function workbook(sheetName: string): string {
  const sheets = `<sheets><sheet r:id="rId1" sheetId="1" name="${textXml(sheetName)}"/></sheets>`
  const content = `<workbookPr/><bookViews><workbookView/></bookViews>${sheets}<calcPr/>`
  return `${DECLARATION}<workbook ${NAMESPACE} xmlns:r="${RELATIONS}">${content}</workbook>`
}

function relations(targets: Record<string, string>): string {
  const list = Object.entries(targets).map(
    ([type, target], index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  )
  return `${DECLARATION}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list.join('')}</Relationships>`
}

function contentTypes(): string {
  const vendor = 'application/vnd.openxmlformats'
  const types = [
    '<Default ContentType="application/xml" Extension="xml"/>',
    `<Default ContentType="${vendor}-package.relationships+xml" Extension="rels"/>`,
    ...Object.entries({ 'sheet.main': 'workbook.xml', ...PARTS }).map(
      ([type, path]) =>
        `<Override ContentType="${vendor}-officedocument.spreadsheetml.${type}+xml" PartName="/xl/${path}"/>`,
    ),
  ]
  return `${DECLARATION}<Types xmlns="${SCHEMAS}/package/2006/content-types">${types.join('')}</Types>`
}

import { codeXml, DECLARATION, NAMESPACE } from './xml.ts'

/** How a cell looks, apart from its number format. */
export interface Look {
  isBold?: boolean
  isShaded?: boolean
  hasLineAbove?: boolean
  align?: 'left' | 'center' | 'right'
  indent?: number
}

// Lower numbers name the formats that are built in.
const FIRST_FORMAT = 164
const FONT = '<color theme="1"/><family val="2"/><scheme val="minor"/>'
const FONTS = [`<font>${FONT}</font>`, `<font><b/>${FONT}</font>`]
// Every workbook starts with the first two.
const FILLS = [
  '<fill><patternFill patternType="none"/></fill>',
  '<fill><patternFill patternType="gray125"/></fill>',
  '<fill><patternFill patternType="solid"><fgColor rgb="FFF2F2F2"/><bgColor indexed="64"/></patternFill></fill>',
]
const BORDERS = ['<top/>', '<top style="thin"/>'].map(
  (top) => `<border><left/><right/>${top}<bottom/><diagonal/></border>`,
)

/** Gives a cell's `s` attribute for its number format. */
export type Style = (format?: string) => string

/** Numbers a workbook's styles as they are used. */
export class Styles {
  readonly #formats = new Map<string, number>()
  readonly #styles = new Map<string, number>([[styleXml({}, 0), 0]])

  of(look: Look): Style {
    const attributes = new Map<string, string>()
    return (format = '') => {
      let attribute = attributes.get(format)
      if (attribute === undefined) {
        const style = numberIn(
          this.#styles,
          styleXml(look, format ? FIRST_FORMAT + numberIn(this.#formats, format) : 0),
        )
        attribute = style === 0 ? '' : ` s="${style}"`
        attributes.set(format, attribute)
      }
      return attribute
    }
  }

  xml(): string {
    const list = (name: string, items: string[]): string =>
      items.length === 0 ? '' : `<${name} count="${items.length}">${items.join('')}</${name}>`
    const formats = Array.from(
      this.#formats,
      ([code, index]) => `<numFmt numFmtId="${FIRST_FORMAT + index}" formatCode="${codeXml(code)}"/>`,
    )
    const lists = [
      list('numFmts', formats),
      list('fonts', FONTS),
      list('fills', FILLS),
      list('borders', BORDERS),
      list('cellXfs', [...this.#styles.keys()]),
    ]
    return `${DECLARATION}<styleSheet ${NAMESPACE}>${lists.join('')}</styleSheet>`
  }
}

function numberIn(numbers: Map<string, number>, key: string): number {
  if (!numbers.has(key)) numbers.set(key, numbers.size)
  return numbers.get(key) as number
}

function styleXml({ isBold, isShaded, hasLineAbove, align, indent }: Look, format: number): string {
  const attributes = [
    format > 0 && ` numFmtId="${format}" applyNumberFormat="1"`,
    isBold && ' fontId="1" applyFont="1"',
    isShaded && ' fillId="2" applyFill="1"',
    hasLineAbove && ' borderId="1" applyBorder="1"',
    align && ' applyAlignment="1"',
  ]
  const alignment = align ? `<alignment horizontal="${align}"${indent ? ` indent="${indent}"` : ''}/>` : ''
  return `<xf${attributes.filter(Boolean).join('')}>${alignment}</xf>`
}

import { type Document, type Element, unsafeAppendAttribute, unsafeCreateAttribute, unsafeCreateElement } from 'slimdom'
import { splitName } from '../dom/nodes.ts'
import { type Spelling, spell } from '../dom/spelling.ts'
import { Fault } from '../dom/xml-error.ts'

const ATTRIBUTE = /([ \t\r\n]+)([^ \t\r\n=]+)([ \t\r\n]*=[ \t\r\n]*)("[^"]*"|'[^']*')/y

function split(name: string): [prefix: string | null, localName: string] {
  const parts = splitName(name)
  if (parts[0] === '' || parts[1] === '' || parts[1].includes(':'))
    throw new Fault(`the name "${name}" has a misplaced colon.`)
  return parts
}

function addAttribute(element: Element, name: string, value: string, spelling: Spelling | undefined): void {
  const attribute = unsafeCreateAttribute(null, ...split(name), value, element)
  unsafeAppendAttribute(attribute, element)
  if (spelling) spell(attribute, spelling)
}

/** The element of a start tag that the parser has checked, spelled as in `raw`. Its namespaces are not yet bound. */
export function elementOf(
  document: Document,
  tag: { name: string; attributes: Record<string, string> },
  raw: string,
  defaults: ReadonlyMap<string, string | undefined> | undefined,
): Element {
  const [prefix, localName] = split(tag.name)
  const element = unsafeCreateElement(document, localName, null, prefix)
  let end = tag.name.length + 1
  ATTRIBUTE.lastIndex = end
  for (let match = ATTRIBUTE.exec(raw); match; match = ATTRIBUTE.exec(raw)) {
    const [, before, name = '', equals, quoted = ''] = match
    const value = tag.attributes[name] ?? ''
    const usual = before === ' ' && equals === '=' && quoted === `"${value}"`
    const spelling = usual ? undefined : { before, equals: `${equals}${quoted[0]}`, raw: quoted.slice(1, -1), value }
    addAttribute(element, name, value, spelling)
    end = ATTRIBUTE.lastIndex
  }
  const after = raw.slice(end, raw.endsWith('/>') ? -2 : -1)
  if (after) spell(element, { after })
  for (const [name, value] of defaults ?? []) {
    if (value !== undefined && !(name in tag.attributes)) addAttribute(element, name, value, { implied: true, value })
  }
  return element
}

import { type DefaultTreeAdapterTypes as Html, parseFragment } from 'parse5'
import { isName, textProblem } from '../dom/nodes.ts'
import { Fault } from '../dom/xml-error.ts'
import { checkExpansion } from './limits.ts'

const MAX_NESTING = 40
const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }))
const QUOTED = `"[^"]*"|'[^']*'`
const HEAD = new RegExp(
  `^\\s+([^\\s[]+)(?:\\s+(?:SYSTEM|PUBLIC\\s+(${QUOTED}))\\s*(${QUOTED})?)?\\s*(?:\\[([^]*)\\]\\s*)?$`,
)
const DECLARATION = `\\s+|<!--(?:(?!--)[^])*-->|<\\?[^]*?\\?>|%([^\\s;]+);|<!(ENTITY|ATTLIST|ELEMENT|NOTATION)\\s((?:[^"'<>]+(?=["'>])|${QUOTED})*)>`
const ENTITY = new RegExp(`^\\s*(%\\s+)?(\\S+)\\s+(?:(${QUOTED})\\s*$|SYSTEM|PUBLIC)`)
const ATTRIBUTE = new RegExp(
  `\\s+(\\S+)\\s+((?:NOTATION\\s+)?\\([^)]*\\)|CDATA|ID|IDREFS?|ENTITY|ENTITIES|NMTOKENS?)\\s+(?:#REQUIRED|#IMPLIED|(?:#FIXED\\s+)?(${QUOTED}))`,
  'gy',
)
const LONE_AMPERSAND = /&(?!(#\d+|#x[\da-fA-F]+|[\p{L}_][\p{L}\d_.:-]*);)/u
const TAGS = /<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<[^>]*(?:>|$)/g
const REFERENCE = /<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<!--[\s\S]*?(?:-->|$)|&([^\s#&;<]+);/g

function malformed(text: string): Fault {
  return new Fault(`the DOCTYPE is malformed at ${JSON.stringify(text.slice(0, 40))}.`)
}

function decodeCharacters(text: string, named: boolean): string {
  return text.replace(/&(?:#(\d+|x[\da-fA-F]+)|(\w+));/g, (reference, digits?: string, name?: string) => {
    if (name !== undefined) return (named && PREDEFINED.get(name)) || reference
    const code = Number(`0${digits}`)
    if (code > 0x10ffff || textProblem(String.fromCodePoint(code)))
      throw new Fault(`${reference} is not a character that XML allows.`)
    return String.fromCodePoint(code)
  })
}

function htmlEntity(name: string): string | undefined {
  if (!/^\w+$/.test(name)) return undefined
  const { value } = parseFragment(`&${name};`).childNodes[0] as Html.TextNode
  // HTML also decodes a known start of an unknown name, and leaves the rest.
  return value.length > 1 && value.endsWith(';') ? undefined : value
}

/** What a document's own DOCTYPE declares: entities and default attributes. Nothing outside the file is read. */
export class Doctype {
  /** The HTML entities that were accepted although nothing declares them, as numeric references. */
  readonly undeclared = new Map<string, string>()
  /** `null` for an external entity. Parameter entities start with `%`. */
  #entities = new Map<string, string | null>()
  /** Default values by element, then by attribute. */
  #defaults = new Map<string, Map<string, string | undefined>>()
  #flattened = new Map<string, string>()
  #expanded = 0
  #external = false
  #lenient: boolean

  /** `lenient` accepts HTML's entities in any document, and not only where an external DTD might declare them. */
  constructor(lenient: boolean) {
    this.#lenient = lenient
  }

  /** Reads what stands between `<!DOCTYPE` and `>`. */
  read(text: string): { name: string; publicId: string; systemId: string } {
    const [, name, publicId = '', systemId = '', subset = ''] = HEAD.exec(text) ?? []
    if (name === undefined || !isName(name)) throw malformed(`<!DOCTYPE${text}`)
    this.#external = systemId !== ''
    this.#declare(subset, 0)
    return { name, publicId: publicId.slice(1, -1), systemId: systemId.slice(1, -1) }
  }

  /** The default attributes for one more element of this name. They count as expansion. */
  defaultsFor(element: string): ReadonlyMap<string, string | undefined> | undefined {
    const defaults = this.#defaults.get(element)
    for (const value of defaults?.values() ?? []) this.#countExpansion(value?.length || 1)
    return defaults
  }

  /** What an entity stands for: text, or markup that is still to be parsed. */
  expand(name: string, inAttribute: boolean): string | { markup: string } {
    const predefined = PREDEFINED.get(name)
    if (predefined) return predefined
    const markup = this.#flatten(name, [])
    this.#countExpansion(markup.length)
    if (inAttribute) return this.#attributeValue(markup)
    if (markup.includes(']]>') && markup.replace(TAGS, ' ').includes(']]>'))
      throw new Fault(`the entity &${name}; holds "]]>" outside a CDATA section.`)
    return markup.includes('<') ? { markup } : decodeCharacters(markup, true)
  }

  #attributeValue(markup: string): string {
    if (markup.includes('<')) throw new Fault('an entity puts "<" into an attribute value.')
    return decodeCharacters(markup.replace(/[\t\n\r]/g, ' '), true)
  }

  #countExpansion(length: number): void {
    this.#expanded += length
    checkExpansion(this.#expanded)
  }

  #declare(subset: string, nesting: number): void {
    if (nesting > MAX_NESTING) throw new Fault(`entities are nested deeper than the limit of ${MAX_NESTING} levels.`)
    const next = new RegExp(DECLARATION, 'y')
    for (let at = 0; at < subset.length; at = next.lastIndex) {
      const [whole, parameter, keyword, body = ''] = next.exec(subset) ?? []
      if (whole === undefined) throw malformed(subset.slice(at))
      if (keyword === 'ENTITY') this.#declareEntity(body)
      else if (keyword === 'ATTLIST') this.#declareAttributes(body)
      else if (parameter !== undefined) {
        const text = this.#entities.get(`%${parameter}`)
        this.#external ||= typeof text !== 'string'
        this.#countExpansion(text?.length ?? 0)
        this.#declare(text ?? '', nesting + 1)
      }
    }
  }

  #declareEntity(body: string): void {
    const [, percent, name, literal] = ENTITY.exec(body) ?? []
    if (name === undefined || !isName(name) || LONE_AMPERSAND.test(literal ?? '')) throw malformed(`<!ENTITY ${body}`)
    const key = percent ? `%${name}` : name
    if (!this.#entities.has(key))
      this.#entities.set(key, literal === undefined ? null : decodeCharacters(literal.slice(1, -1), false))
  }

  #declareAttributes(body: string): void {
    const element = /^\s*\S*/.exec(body)?.[0] ?? ''
    const defaults = this.#defaults.get(element.trim()) ?? new Map<string, string | undefined>()
    this.#defaults.set(element.trim(), defaults)
    const list = body.slice(element.length)
    if (!isName(element.trim()) || list.replace(ATTRIBUTE, '').trim()) throw malformed(`<!ATTLIST ${body}`)
    for (const [, name = '', , literal] of list.matchAll(ATTRIBUTE)) {
      if (!isName(name) || LONE_AMPERSAND.test(literal ?? '')) throw malformed(`<!ATTLIST ${body}`)
      if (defaults.has(name)) continue
      const value = literal && this.#attributeValue(this.#substitute(literal.slice(1, -1), []))
      this.#countExpansion(value?.length ?? 0)
      defaults.set(name, value)
    }
  }

  /** The entity's markup, with the entities that it uses written out. `path` holds those being written out now. */
  #flatten(name: string, path: readonly string[]): string {
    let markup = this.#flattened.get(name)
    if (markup !== undefined) return markup
    const text = this.#entities.get(name)
    if (text === null) throw new Fault(`&${name}; is an external entity, and those are never fetched.`)
    if (path.includes(name)) throw new Fault(`the entity &${name}; refers to itself.`)
    if (path.length > MAX_NESTING)
      throw new Fault(`entities are nested deeper than the limit of ${MAX_NESTING} levels.`)
    markup = text === undefined ? this.#htmlEntityText(name) : this.#substitute(text, [...path, name])
    this.#flattened.set(name, markup)
    return markup
  }

  #substitute(text: string, path: readonly string[]): string {
    return text.replace(REFERENCE, (whole, name?: string) => {
      if (name === undefined || PREDEFINED.has(name)) return whole
      const markup = this.#flatten(name, path)
      this.#countExpansion(markup.length)
      return markup
    })
  }

  #htmlEntityText(name: string): string {
    const text = htmlEntity(name)
    const markup = [...(text ?? '')].map((character) => `&#${character.codePointAt(0)};`).join('')
    if (text === undefined || !(this.#lenient || this.#external)) {
      const advice = markup ? `Write ${markup} instead.` : 'For a plain "&", write &amp;.'
      const where = this.#external ? ' in this file, and an external DTD is never fetched' : ''
      throw new Fault(`the entity &${name}; is not declared${where}. ${advice}`)
    }
    if (!this.#external) this.undeclared.set(`&${name};`, markup)
    return markup
  }
}

import { readFile } from 'node:fs/promises'
import { validate, type XmlInput, XmlModel } from 'rowan-grid/xml'

export interface Token {
  name: string
  text: string
}

export interface TokenList {
  enumName: string
  defaultName: string
  tokens: Token[]
}

/** `ancestor-or-self` becomes `AncestorOrSelf`. */
function nameFor(text: string): string {
  const name = text.replace(/(?:^|[-_ ]+)(.)/g, (_, first: string) => first.toUpperCase())
  if (!/^[A-Z]\w*$/.test(name)) throw new Error(`"${text}" does not make a name. Give its token a name attribute.`)
  return name
}

/** Checks a list of keywords against the schema, and names each one. */
export async function readTokens(xml: XmlInput): Promise<TokenList> {
  const violations = await validate(xml, await readFile(new URL('tokens.xsd', import.meta.url)))
  if (violations.length > 0)
    throw new Error(violations.map(({ line, message }) => `line ${line}: ${message}`).join('\n'))

  const root = XmlModel.parse(xml).document.documentElement
  const defaultName = root?.getAttribute('default') ?? ''
  const owners = new Map([[defaultName, 'the default token']])
  const tokens = (root?.children ?? []).map((element): Token => {
    // White space is normalised as it is for the schema's xs:token.
    const text = (element.textContent ?? '').replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '')
    const name = element.getAttribute('name') ?? nameFor(text)
    if (owners.has(name)) throw new Error(`Both ${owners.get(name)} and "${text}" are named ${name}. Rename one.`)
    owners.set(name, `"${text}"`)
    return { name, text }
  })
  return { enumName: root?.getAttribute('enum') ?? 'Token', defaultName, tokens }
}

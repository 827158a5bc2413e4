import { Query, QueryError } from 'rowan-grid/xml'
import { loadSaxon, type SaxonError } from '../../transform/saxon.ts'

/** The code of an error, or the type and text of each item. */
export type Outcome = { code: string; reason: string; items?: undefined } | { code?: undefined; items: Typed[] }
type Typed = [type: string, text: string]

const TYPES = `integer decimal double float boolean string untypedAtomic anyURI date time dateTime dayTimeDuration
  yearMonthDuration duration QName hexBinary base64Binary gYear gYearMonth gMonthDay gMonth gDay`.split(/\s+/)
const TYPE_NAME = `${TYPES.map((type) => `if (. instance of xs:${type}) then "${type}" else`).join(' ')} "anyAtomicType"`

const saxon = await loadSaxon()
const OPTIONS = {
  params: {},
  resultForm: 'array',
  namespaceContext: Object.fromEntries(
    ['math', 'map', 'array'].map((prefix) => [prefix, `http://www.w3.org/2005/xpath-functions/${prefix}`]),
  ),
}

export function askSaxon(expression: string): Outcome {
  try {
    const texts = saxon.XPath.evaluate(`(${expression}) ! ((${TYPE_NAME}) || " " || string())`, null, OPTIONS)
    return { items: (texts as string[]).map((text) => text.split(/ (.*)/s, 2) as Typed) }
  } catch (error) {
    const { code = 'a crash', message } = error as SaxonError
    return { code: code.replace(/.*\}/, ''), reason: message }
  }
}

/** An item that is not of the type that Saxon-JS gave it has the type `another`. */
export async function askRowan(expression: string, { items: expected = [] }: Outcome): Promise<Outcome> {
  const tests = expected.map(([type], i) => `, $all[${i + 1}] instance of xs:${type}`).join('')
  try {
    const texts = await new Query(`let $all := (${expression}) return ($all${tests})`).strings()
    const fits = texts.splice(texts.length - expected.length)
    return { items: texts.map((text, i): Typed => [(fits[i] === 'true' && expected[i]?.[0]) || 'another', text]) }
  } catch (error) {
    if (error instanceof QueryError) return { code: error.code, reason: error.reason }
    throw error
  }
}

export function shown(outcome: Outcome): string {
  return outcome.items ? outcome.items.map((item) => item.join(' ')).join('|') : outcome.code
}

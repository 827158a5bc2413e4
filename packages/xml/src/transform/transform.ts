import { placeOf } from '#model'
import { writeStandalone } from '../dom/write-xml.ts'
import { XmlError } from '../dom/xml-error.ts'
import type { XmlInput } from '../reading/byte-decoder.ts'
import { readAs } from '../reading/read-xml.ts'
import { loadSaxon, type SaxonError } from './saxon.ts'

/** The options of `transform`. */
export interface TransformOptions {
  /** Values for the stylesheet's top-level `xsl:param`s, by name. */
  parameters?: Record<string, string | number | boolean>
  /** The stylesheet's own address, against which `xsl:include` and `document()` are resolved. */
  baseUri?: string
}

// Without a base, a stylesheet's module is given this name.
const UNNAMED = 'NoStylesheetBaseURI'

const TRANSFORM = `
  transform(map:merge((
    map {
      'stylesheet-text': $stylesheet,
      'source-node': parse-xml($xml),
      'delivery-format': 'serialized',
      'serialization-params': map { QName('', 'encoding'): 'UTF-8' },
      'stylesheet-params': map:merge(map:for-each(parse-json($parameters), function($name, $value) {
        map { QName('', $name): $value }
      }))
    },
    $base[. != ''] ! map { 'stylesheet-base-uri': . }
  )))?output`

function explain(error: SaxonError, stylesheet: string, module: string): XmlError {
  const code = error.code?.replace(/^Q\{.*\}/, '')
  const message = error.message.replace(/ on line \d+ in \S+/, '')
  const reason = code ? `${message} (${code})` : message
  // A fault found while compiling carries a line of Saxon's own compiler, which is written in XSLT.
  const line = /on line (\d+)/.exec(error.message)?.[1] ?? (error.xsltModule === module && error.xsltLineNr)
  if (line) return new XmlError(reason, Number(line), 1, 'stylesheet')
  const named = /\bxsl:[\w-]+/.exec(message)?.[0]
  const place = placeOf(stylesheet, Math.max(0, stylesheet.indexOf(`<${named}`)))
  return new XmlError(reason, place.line, place.column, 'stylesheet')
}

/**
 * Runs an XSLT stylesheet (1.0 to 3.0) on a document, and resolves to the serialised result. Works in Node, with the
 * optional package `saxon-js` installed. A stylesheet is a program that can read files: run only those that you trust.
 */
export async function transform(xml: XmlInput, stylesheet: XmlInput, options: TransformOptions = {}): Promise<string> {
  const { parameters = {}, baseUri = '' } = options
  const params = {
    xml: writeStandalone(readAs('document', xml)),
    stylesheet: writeStandalone(readAs('stylesheet', stylesheet)),
    parameters: JSON.stringify(parameters),
    base: baseUri,
  }
  const saxon = await loadSaxon()
  try {
    return String(saxon.XPath.evaluate(TRANSFORM, null, { params }) ?? '')
  } catch (error) {
    throw explain(error as SaxonError, params.stylesheet, baseUri.split('/').at(-1) || UNNAMED)
  }
}

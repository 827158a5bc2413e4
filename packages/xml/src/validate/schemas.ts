import type { Document } from 'slimdom'
import { placeOf } from '#model'
import { writeStandalone } from '../dom/write-xml.ts'
import { XmlError } from '../dom/xml-error.ts'
import type { XmlInput } from '../reading/byte-decoder.ts'
import { readAs } from '../reading/read-xml.ts'

const XSD = 'http://www.w3.org/2001/XMLSchema'
const MAX_SCHEMAS = 1000

/** The options of `validate`, for a schema that spans several files. */
export interface ValidateOptions {
  /** The schema's own address, against which its `schemaLocation`s are resolved. `file:///` by default. */
  baseUri?: string
  /** Supplies a schema that another includes or imports. Without it, nothing is read. */
  resolver?: (uri: string) => XmlInput | undefined | Promise<XmlInput | undefined>
}

export interface SchemaFile {
  uri: string
  /** The name under which libxml2 asks for it. */
  key: string
  bytes: Uint8Array
}

function keyOf(index: number): string {
  return `rowan-schema-${index}`
}

/** The schema and all that it includes, as UTF-8, with each `schemaLocation` changed to the key of its file. */
export async function gatherSchemas(schema: XmlInput, options: ValidateOptions): Promise<SchemaFile[]> {
  const { baseUri = 'file:///', resolver } = options
  const queue: { uri: string; document: Document }[] = [{ uri: baseUri, document: readAs('schema', schema) }]
  const files: SchemaFile[] = []
  for (const [index, { uri, document }] of queue.entries()) {
    for (const link of document.documentElement?.children ?? []) {
      const location = link.namespaceURI === XSD ? link.getAttribute('schemaLocation') : null
      if (location === null) continue
      const refuse = (cause: string): XmlError => {
        const text = writeStandalone(document)
        const { line, column } = placeOf(text, Math.max(0, text.indexOf(location)))
        return new XmlError(`${index > 0 ? `in ${uri}, ` : ''}"${location}" ${cause}`, line, column, 'schema')
      }
      let target: string
      try {
        target = new URL(location, uri).href
      } catch {
        throw refuse(`is not an address, taken from ${uri}.`)
      }
      if (!queue.some((known) => known.uri === target)) {
        if (queue.length >= MAX_SCHEMAS) throw refuse(`is past the limit of ${MAX_SCHEMAS} schemas.`)
        const input = await resolver?.(target)
        if (input === undefined) throw refuse(resolver ? 'was not found.' : 'is needed. Supply it with a `resolver`.')
        try {
          queue.push({ uri: target, document: readAs('schema', input) })
        } catch (error) {
          throw error instanceof XmlError ? refuse(`cannot be read: ${error.message}`) : error
        }
      }
      link.setAttribute('schemaLocation', keyOf(queue.findIndex((known) => known.uri === target)))
    }
    files.push({ uri, key: keyOf(index), bytes: new TextEncoder().encode(writeStandalone(document)) })
  }
  return files
}

import type { ErrorDetail } from 'libxml2-wasm'
import { writeStandalone } from '../dom/write-xml.ts'
import { XmlError, type XmlSource } from '../dom/xml-error.ts'
import type { XmlInput } from '../reading/byte-decoder.ts'
import { readAs } from '../reading/read-xml.ts'
import { gatherSchemas, type SchemaFile, type ValidateOptions } from './schemas.ts'

type Library = typeof import('libxml2-wasm')

/** One way in which a document breaks its schema. */
export interface Violation {
  /** The line of the element at fault, counted from 1. */
  line: number
  /** What is wrong, in libxml2's words. */
  message: string
}

// libxml2 finds included schemas through a list that is global and cannot lose a single entry, so one is registered
// permanently.
let loading: Promise<{ library: Library; buffers: InstanceType<Library['XmlBufferInputProvider']> }> | undefined

function load(): NonNullable<typeof loading> {
  loading ??= import('libxml2-wasm').then(
    (library) => {
      const buffers = new library.XmlBufferInputProvider({})
      library.xmlRegisterInputProvider(buffers)
      return { library, buffers }
    },
    (error) => {
      loading = undefined
      throw error
    },
  )
  return loading
}

function errorsOf(library: Library, error: unknown): ErrorDetail[] {
  if (!(error instanceof library.XmlLibError)) throw error
  const errors = error.details.filter(({ level }) => level > 1)
  return errors.length > 0 ? errors : [{ message: error.message, level: 2, line: 1, col: 0 }]
}

/**
 * Checks a document against an XML Schema 1.0, and resolves to what is wrong with it: nothing when it is valid. Rejects
 * with an `XmlError` when either cannot be read.
 */
export async function validate(xml: XmlInput, schema: XmlInput, options: ValidateOptions = {}): Promise<Violation[]> {
  // Our reader goes first, for its limits, its encodings and its exact messages.
  const text = writeStandalone(readAs('document', xml))
  const files = await gatherSchemas(schema, options)
  const { library, buffers } = await load()
  const { XmlDocument, XsdValidator, ParseOption } = library
  const option = ParseOption.XML_PARSE_BIG_LINES | ParseOption.XML_PARSE_HUGE
  const owned: { dispose(): void }[] = []
  const make = <T extends { dispose(): void }>(source: XmlSource, create: () => T): T => {
    try {
      const made = create()
      owned.push(made)
      return made
    } catch (error) {
      const { message, line, col, file } = errorsOf(library, error)[0] as ErrorDetail
      const included = files.slice(1).find(({ key }) => key === file)
      const reason = `${included ? `in ${included.uri}, ` : ''}${message.trim()}`
      throw new XmlError(reason, line || 1, col || 1, source)
    }
  }
  try {
    for (const { key, bytes } of files) buffers.addBuffer(key, bytes)
    const { key: url, bytes } = files[0] as SchemaFile
    const rules = make('schema', () => XmlDocument.fromBuffer(bytes, { option, url }))
    const validator = make('schema', () => XsdValidator.fromDoc(rules))
    const document = make('document', () => XmlDocument.fromBuffer(new TextEncoder().encode(text), { option }))
    validator.validate(document)
    return []
  } catch (error) {
    return errorsOf(library, error).map(({ line, message }) => ({ line, message: message.trim() }))
  } finally {
    for (const { key } of files) buffers.removeBuffer(key)
    for (const made of owned.reverse()) made.dispose()
  }
}

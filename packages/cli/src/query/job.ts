import { readFileSync, statSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { FileSystemModel } from 'rowan-grid/files'
import { nodeSource } from 'rowan-grid/files/node'
import type { ItemModel } from 'rowan-grid/model'
import { Query, type QueryContext, QueryError, type QueryHint, XmlModel } from 'rowan-grid/xml'
import { decodeText, messageOf, parseJson } from '#model'
import { UntypedText } from '#xml'
import type { Place } from '../shell/errors.ts'
import { formatOf, type Input, type InputFormat } from './input.ts'
import { JsonModel } from './json-model.ts'

/** All that a worker needs to answer a query. */
export interface Job {
  query: { name: string; text: string }
  baseUri: string
  input: Input | undefined
  parameters: Record<string, string>
  showHidden: boolean
  indent: number
}

export interface Outcome {
  output?: string
  hints?: QueryHint[]
  failure?: { place: Place; cause: string }
  /** Whether it failed for want of an input. */
  needsInput?: boolean
}

function sniff(bytes: Uint8Array): InputFormat {
  const head = decodeText(bytes.subarray(0, 4096)).trimStart()
  if (/^[[{]/.test(head)) return 'json'
  return /^(?:<!--.*?-->\s*)*<(?:!doctype\s+(?:html|netscape)|html)\b/is.test(head) ? 'html' : 'xml'
}

function openInput({ bytes, uri, format }: Input, showHidden: boolean): ItemModel<unknown> {
  if (!bytes)
    return new FileSystemModel(nodeSource(new URL(uri as string), { readOnly: true }), { showHidden, watch: false })
  const chosen = format ?? sniff(bytes)
  if (chosen === 'json') return new JsonModel(parseJson(decodeText(bytes)))
  return chosen === 'html' ? XmlModel.parseHtml(bytes) : XmlModel.parse(bytes)
}

/** Reads without waiting, since the query would start again after each wait. */
function openDocument(uri: string, showHidden: boolean): ItemModel<unknown> | undefined {
  if (!uri.startsWith('file:')) throw new Error('only local files and folders can be opened.')
  const path = fileURLToPath(uri)
  const stats = statSync(path, { throwIfNoEntry: false })
  const bytes = stats && !stats.isDirectory() ? readFileSync(path) : undefined
  return stats && openInput({ name: path, uri, bytes, format: formatOf(path) }, showHidden)
}

function failureIn(file: string, error: unknown): Outcome {
  const { line, column, reason = messageOf(error) } = Object(error) as Partial<QueryError>
  const code = error instanceof QueryError ? error.code : undefined
  return { failure: { place: { file, line, column }, cause: code ? `${reason} [${code}]` : reason } }
}

export async function answer(job: Job): Promise<Outcome> {
  const { input, showHidden } = job
  let blamed = job.query.name
  try {
    const query = new Query(job.query.text)
    blamed = input?.name ?? blamed
    const focus = input && openInput(input, showHidden)
    blamed = job.query.name
    const variables = Object.entries(job.parameters).map(([name, text]) => [name, new UntypedText(text)])
    const hints: QueryHint[] = []
    const context: QueryContext = {
      focus,
      focusUri: input?.uri,
      baseUri: job.baseUri,
      variables: Object.fromEntries(variables),
      resolver: (uri) => openDocument(uri, showHidden),
      onHint: (hint) => hints.push(hint),
    }
    return { output: await query.xml(context, { indent: job.indent, plainText: true }), hints }
  } catch (error) {
    if (input || !(error instanceof QueryError) || error.code !== 'XPDY0002') return failureIn(blamed, error)
    const reason = 'This needs an input. Name a file or a folder after the query, or pipe a file in.'
    return { ...failureIn(blamed, { line: error.line, column: error.column, reason }), needsInput: true }
  }
}

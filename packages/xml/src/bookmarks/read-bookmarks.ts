import type { Document, Element } from 'slimdom'
import { decodeText } from '#model'
import { XmlError } from '../dom/xml-error.ts'
import { bytesOf, evidentEncoding, HEAD_SIZE, type XmlInput } from '../reading/byte-decoder.ts'
import { checkSize } from '../reading/limits.ts'
import { XmlSink } from '../reading/read-xml.ts'
import { readBrowserExport } from './read-browser-export.ts'

type Chunk = string | Uint8Array

/** A file that arrives in chunks, all of text or all of bytes: `file.stream()`, a response's body, a Node stream. */
export type BookmarkStream = ReadableStream<Chunk> | AsyncIterable<Chunk>

export interface BookmarkFile {
  document: Document
  notes: string[]
}

const HTML_START = /^<(!doctype\s+(html|netscape)|(html|head|body|meta|title|h1|h3|dl|dt)[\s>])/i

function rootProblem(root: Element): string | undefined {
  if (root.nodeName !== 'xbel') return `this is not an XBEL file: its root is <${root.nodeName}>, not <xbel>.`
  const version = root.getAttribute('version') ?? '1.0'
  return /^1(\.|$)/.test(version) ? undefined : `this is XBEL version "${version}", and only version 1 can be read.`
}

function isHtml(start: Chunk): boolean {
  const head =
    typeof start === 'string'
      ? start.slice(0, HEAD_SIZE)
      : decodeText(start.subarray(0, HEAD_SIZE), evidentEncoding(start) ?? 'utf-8')
  const content = head.replace(/<!--[\s\S]*?-->|<\?xml[^>]*>/g, '').trim()
  if (/^[^<]/.test(content) && !head.trimStart().startsWith('<'))
    throw new XmlError('this is not an XBEL file or a browser’s HTML export, which both start with "<".', 1, 1)
  return HTML_START.test(content)
}

function join(chunks: readonly Chunk[]): Chunk {
  if (chunks.length === 1) return chunks[0] as Chunk
  if (chunks.every((chunk) => typeof chunk === 'string')) return chunks.join('')
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0))
  let offset = 0
  for (const chunk of chunks as Uint8Array[]) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes
}

/** Holds a file's start back until it shows which format this is. XBEL is parsed as it comes, and HTML at the end. */
class BookmarkSink {
  #held: Chunk[] = []
  #size = 0
  #isText: boolean | undefined
  #format: XmlSink | 'html' | undefined

  write(input: XmlInput): void {
    const chunk = typeof input === 'string' ? input : bytesOf(input)
    this.#isText ??= typeof chunk === 'string'
    if (this.#isText !== (typeof chunk === 'string')) throw new TypeError('A stream must give text or bytes, not both.')
    this.#size += chunk.length
    checkSize(this.#size)
    if (this.#format instanceof XmlSink) {
      this.#format.write(chunk)
      return
    }
    // A copy, since a stream may fill the same buffer again.
    this.#held.push(typeof chunk === 'string' ? chunk : new Uint8Array(chunk))
    if (this.#size >= HEAD_SIZE) this.#format ??= this.#choose()
  }

  end(): BookmarkFile {
    const format = this.#format ?? this.#choose()
    return format === 'html' ? readBrowserExport(join(this.#held)) : { document: format.end(), notes: [] }
  }

  #choose(): XmlSink | 'html' {
    const start = join(this.#held)
    if (isHtml(start)) return 'html'
    const sink = new XmlSink({ lenient: true, rootProblem })
    sink.write(start)
    return sink
  }
}

export function readBookmarks(input: XmlInput): BookmarkFile {
  const sink = new BookmarkSink()
  sink.write(input)
  return sink.end()
}

// Safari's streams cannot be iterated.
async function* chunksOf(stream: ReadableStream<Chunk>): AsyncGenerator<Chunk> {
  const reader = stream.getReader()
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value
  } finally {
    await reader.cancel()
  }
}

export async function streamBookmarks(stream: BookmarkStream): Promise<BookmarkFile> {
  const sink = new BookmarkSink()
  for await (const chunk of 'getReader' in stream ? chunksOf(stream) : stream) sink.write(chunk)
  return sink.end()
}

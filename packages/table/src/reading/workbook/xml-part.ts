import { SaxesParser } from 'saxes'
import type { ReportProgress } from '../progress.ts'
import { damaged, unpack, type ZipEntry } from './zip.ts'

export type Attributes = Record<string, string | undefined>

/** Element names come without their prefixes. */
export interface Handlers {
  open(name: string, attributes: Attributes): void
  /** `text` is what stands directly before the end tag. */
  close?(name: string, text: string): void
  /** Nearly all of a large part is one element, written in one plain way, which a pattern reads faster than a parser. */
  shortcut?: {
    element: string
    /** Handles the element that starts at `at`, and gives its end. Does nothing and gives -1 unless it is plain. */
    read(xml: string, at: number): number
  }
}

/** A pattern for text that means what it says: it has no markup, entity or line end to convert, and nothing forbidden. */
export const PLAIN_TEXT = '[^<>&\\0-\\x08\\x0b-\\x1f\\x7f-\\x9f\\u2028\\ufffe\\uffff]*'

// Characters. An element that is longer goes to the parser without waiting for its end.
const LONGEST_WAIT = 200_000

/** Streams one XML part of a workbook through the handlers. */
export async function readPart(entry: ZipEntry, handlers: Handlers, progress?: ReportProgress): Promise<void> {
  const parser = new SaxesParser({ position: false })
  const local = (name: string): string => name.slice(name.indexOf(':') + 1)
  let text = ''
  const append = (more: string): void => {
    text += more
  }
  parser.on('opentag', (tag) => {
    text = ''
    handlers.open(local(tag.name), tag.attributes as Attributes)
  })
  let closed = ''
  parser.on('closetag', (tag) => {
    closed = tag.name
    handlers.close?.(local(tag.name), text)
  })
  parser.on('text', append)
  parser.on('cdata', append)
  parser.on('error', (error) => {
    throw damaged(`its part ${entry.name} is not well-formed XML (${error.message.replace(/\.$/, '')})`)
  })
  // Whether the parser has just closed the shortcut's element, and so is not inside a comment or the like.
  let isBetween = false
  /** Gives what is left over, to come before the next piece. */
  const write = (xml: string): string => {
    const { shortcut } = handlers
    let at = 0
    while (shortcut) {
      const end = isBetween ? shortcut.read(xml, at) : -1
      if (end >= 0) {
        at = end
        continue
      }
      const endTag = xml.indexOf(`</${shortcut.element}>`, at)
      if (endTag < 0 && xml.length - at < LONGEST_WAIT) return xml.slice(at)
      if (endTag < 0) break
      const bracket = xml.indexOf('>', endTag)
      parser.write(xml.slice(at, bracket))
      closed = ''
      parser.write('>')
      isBetween = closed === shortcut.element
      at = bracket + 1
    }
    isBetween = false
    parser.write(xml.slice(at))
    return ''
  }
  const decoder = new TextDecoder()
  let rest = ''
  let done = 0
  for await (const piece of unpack(entry)) {
    rest = write(rest + decoder.decode(piece, { stream: true }))
    done += piece.length
    await progress?.(done / entry.size)
  }
  parser.write(rest).close()
}

/** Gathers a string item's text from its runs, without the readings that Japanese text carries. */
export class RichText {
  private text = ''
  private inReading = false

  open(name: string): void {
    if (name === 'rPh') this.inReading = true
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.inReading = false
    else if (name === 't' && !this.inReading) this.text += text
  }

  take(): string {
    const { text } = this
    this.text = ''
    return unescaped(text)
  }
}

/** A workbook writes the characters that XML cannot hold as `_x000D_`. */
export function unescaped(text: string): string {
  if (!text.includes('_x')) return text
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
}

import { SaxesParser } from 'saxes'
import type { ReportProgress } from '../progress.ts'
import { damaged, unpack, type ZipEntry } from './zip.ts'

export type Attributes = Record<string, string | undefined>

/** Element names come without their prefixes. */
export interface Handlers {
  open(name: string, attributes: Attributes): void
  /** `text` is what stands directly before the end tag. */
  close?(name: string, text: string): void
}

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
  parser.on('closetag', (tag) => handlers.close?.(local(tag.name), text))
  parser.on('text', append)
  parser.on('cdata', append)
  parser.on('error', (error) => {
    throw damaged(`its part ${entry.name} is not well-formed XML (${error.message.replace(/\.$/, '')})`)
  })
  const decoder = new TextDecoder()
  let done = 0
  for await (const piece of unpack(entry)) {
    parser.write(decoder.decode(piece, { stream: true }))
    done += piece.length
    await progress?.(done / entry.size)
  }
  parser.close()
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
  return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
}

import { decodeText } from '#model'
import { Fault } from '../dom/xml-error.ts'

/** A file, as text or as its bytes. */
export type XmlInput = string | Uint8Array | ArrayBuffer

/** How many bytes settle a file's encoding and kind. */
export const HEAD_SIZE = 1024

export function bytesOf(input: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(input)) return input
  if (typeof input?.byteLength !== 'number') throw new TypeError('Expected text, a Uint8Array or an ArrayBuffer.')
  return new Uint8Array(input)
}

/** The encoding that a byte order mark or the zero bytes of UTF-16 give away. */
export function evidentEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8'
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return undefined
}

function xmlEncoding(head: Uint8Array): string {
  const text = decodeText(head.subarray(0, HEAD_SIZE), 'windows-1252')
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"'>]+)["']/.exec(text)?.[1]
  // A declaration that can be read a byte at a time is not in UTF-16, though .NET writes many that say so.
  return evidentEncoding(head) ?? (declared === undefined || /^utf-?16/i.test(declared) ? 'utf-8' : declared)
}

/** Decodes an XML file chunk by chunk, and stops at the first bytes that are not of its encoding. */
export class ByteDecoder {
  // The strict decoder detects bad bytes, and the replacing one shows where they are.
  #strict: TextDecoder
  #replacing: TextDecoder

  /** `head` holds the first `HEAD_SIZE` bytes at least, if the file has so many. */
  constructor(head: Uint8Array) {
    const encoding = xmlEncoding(head)
    try {
      this.#strict = new TextDecoder(encoding, { fatal: true })
      this.#replacing = new TextDecoder(encoding)
    } catch {
      throw new Fault(`the declared encoding "${encoding}" is unknown. Save the file as UTF-8.`)
    }
  }

  /** The text of these bytes, up to the `problem` if there is one. */
  decode(bytes: Uint8Array, isLast: boolean): { text: string; problem?: string } {
    const { encoding } = this.#strict
    if (encoding === 'windows-1252') return { text: decodeText(bytes, encoding) }
    const text = this.#replacing.decode(bytes, { stream: !isLast })
    try {
      this.#strict.decode(bytes, { stream: !isLast })
      return { text }
    } catch {
      const advice = 'Save the file as UTF-8, or declare its encoding: <?xml version="1.0" encoding="windows-1252"?>'
      return {
        text: text.slice(0, Math.max(0, text.indexOf('\uFFFD'))),
        problem: `the bytes here are not valid ${encoding.toUpperCase()}. ${advice}`,
      }
    }
  }
}

import type { Document } from 'slimdom'
import { Fault, XmlError, type XmlSource } from '../dom/xml-error.ts'
import { ByteDecoder, bytesOf, type XmlInput } from './byte-decoder.ts'
import { checkSize } from './limits.ts'
import { type ReadOptions, XmlReader } from './xml-reader.ts'

/** Takes a file in chunks of text or of bytes. The first chunk of bytes must be long enough to show the encoding. */
export class XmlSink {
  #reader: XmlReader
  #decoder: ByteDecoder | undefined

  constructor(options?: ReadOptions) {
    this.#reader = new XmlReader(options)
  }

  write(chunk: XmlInput): void {
    if (typeof chunk === 'string') this.#reader.write(chunk)
    else this.#decode(bytesOf(chunk), false)
  }

  end(): Document {
    if (this.#decoder) this.#decode(new Uint8Array(), true)
    return this.#reader.end()
  }

  #decode(bytes: Uint8Array, isLast: boolean): void {
    checkSize(bytes.length)
    try {
      this.#decoder ??= new ByteDecoder(bytes)
    } catch (error) {
      throw error instanceof Fault ? this.#reader.errorHere(error.message) : error
    }
    const { text, problem } = this.#decoder.decode(bytes, isLast)
    this.#reader.write(text)
    if (problem) throw this.#reader.errorHere(problem)
  }
}

export function readXml(input: XmlInput, options?: ReadOptions): Document {
  const sink = new XmlSink(options)
  sink.write(input)
  return sink.end()
}

/** Reads one of a call's several inputs, so that an error says which. */
export function readAs(source: XmlSource, input: XmlInput): Document {
  try {
    return readXml(input)
  } catch (error) {
    throw error instanceof XmlError ? new XmlError(error.reason, error.line, error.column, source) : error
  }
}

import type { ReportProgress } from '../../reading/progress.ts'
import { joinBytes, sizeOf } from '../text-file.ts'

// Bytes. In a browser the compressor works on this thread, a piece at a time.
const PIECE = 100_000
const MOST_BYTES_PER_CHARACTER = 3
const GZIP_HEADER = 10
const GZIP_TRAILER = 8
const FIRST_OF_JANUARY_1980 = 0x21

/** A part of an archive, compressed as it is written. Gzip ends in the checksum and the size that zip needs. */
export class ZipPart {
  readonly path: string
  readonly #writer: WritableStreamDefaultWriter<BufferSource>
  readonly #pieces: Uint8Array[] = []
  readonly #drained: Promise<void>
  readonly #encoder = new TextEncoder()
  #bytes = new Uint8Array(0)
  #length = 0
  #written: Promise<void> | undefined

  constructor(path: string, start: string) {
    const { readable, writable } = new CompressionStream('gzip')
    this.path = path
    this.#writer = writable.getWriter()
    this.#drained = readable.pipeTo(new WritableStream({ write: (piece) => void this.#pieces.push(piece) }))
    // A failure shows in `flush` or `close`, unless the part was given up.
    this.#drained.catch(() => {})
    this.write(start)
  }

  /** Whether it is time to `flush`. */
  get isFull(): boolean {
    return this.#length >= PIECE
  }

  write(text: string): void {
    if (this.#length + text.length * MOST_BYTES_PER_CHARACTER > this.#bytes.length) this.#grow(text.length)
    const bytes = this.#bytes
    let length = this.#length
    // Nearly all texts are a few ASCII characters, for which a call to the encoder costs more than the work.
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at)
      if (code > 127) {
        length += this.#encoder.encodeInto(text.slice(at), bytes.subarray(length)).written
        break
      }
      bytes[length++] = code
    }
    this.#length = length
  }

  /** Waits only for the piece before, so that a compressor with a thread of its own works while the next is made. */
  async flush(): Promise<void> {
    const piece = this.#bytes.slice(0, this.#length)
    this.#length = 0
    await this.#written
    if (piece.length > 0) this.#written = this.#writer.write(piece)
    this.#written?.catch(() => {})
  }

  /** The part as gzip, in pieces. */
  async close(): Promise<Uint8Array[]> {
    await this.flush()
    await this.#writer.close()
    await this.#drained
    return this.#pieces
  }

  /** Frees the compressor of a part that will not be closed. */
  abort(): void {
    this.#writer.abort().catch(() => {})
  }

  #grow(characters: number): void {
    const bytes = new Uint8Array(this.#length * 2 + characters * MOST_BYTES_PER_CHARACTER)
    bytes.set(this.#bytes.subarray(0, this.#length))
    this.#bytes = bytes
  }
}

/** Closes the parts, and gives their archive. */
export async function zip(parts: readonly ZipPart[], progress: ReportProgress): Promise<Uint8Array<ArrayBuffer>> {
  let body: Uint8Array[] = []
  const directory: Uint8Array[] = []
  for (const part of parts) {
    const gzip = await part.close()
    const end = sizeOf(gzip) - GZIP_TRAILER
    const name = new TextEncoder().encode(part.path)
    // Version 2.0, no flags, deflate, the time and day, the checksum, both sizes, and the lengths of name and extras.
    const description = [
      shorts(20, 0, 8, 0, FIRST_OF_JANUARY_1980),
      ...between(gzip, end, end + 4),
      long(end - GZIP_HEADER),
      ...between(gzip, end + 4, end + 8),
      shorts(name.length, 0),
    ]
    directory.push(long(0x02014b50), shorts(20), ...description, shorts(0, 0, 0), long(0), long(sizeOf(body)), name)
    body = [...body, long(0x04034b50), ...description, name, ...between(gzip, GZIP_HEADER, end)]
  }
  const counts = shorts(0, 0, parts.length, parts.length)
  const end = [long(0x06054b50), counts, long(sizeOf(directory)), long(sizeOf(body)), shorts(0)]
  return joinBytes([...body, ...directory, ...end], progress)
}

/** A range of the bytes that the pieces make up, without a copy. */
function between(pieces: readonly Uint8Array[], from: number, to: number): Uint8Array[] {
  let offset = 0
  return pieces.flatMap((piece) => {
    const inside = piece.subarray(Math.max(0, from - offset), Math.max(0, to - offset))
    offset += piece.length
    return inside.length > 0 ? [inside] : []
  })
}

function shorts(...values: number[]): Uint8Array {
  return Uint8Array.from(values.flatMap((value) => [value, value >>> 8]))
}

function long(value: number): Uint8Array {
  return shorts(value, value >>> 16)
}

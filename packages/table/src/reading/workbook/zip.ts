import { checkLimit } from '../limits.ts'
import { ReadError } from '../read-error.ts'

// A workbook needs only the archive's directory and the platform's inflate, so it does not load zip.js.

export interface ZipEntry {
  name: string
  /** Unpacked. */
  size: number
  crc: number
  stored: boolean
  packed: Uint8Array
}

const END_RECORD = 0x06054b50
const ENTRY_RECORD = 0x02014b50
const IN_ZIP64 = 0xffffffff
const CHUNK = 0xffff

export function damaged(what: string): ReadError {
  return new ReadError(`the workbook is damaged: ${what}. Save or download it again.`)
}

/** An archive's entries by their lower-case names. Nothing is unpacked yet. */
export function zipEntries(bytes: Uint8Array): Map<string, ZipEntry> {
  try {
    return readDirectory(bytes, new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength))
  } catch (error) {
    throw error instanceof RangeError ? damaged('its list of parts is missing or broken') : error
  }
}

/** An offset that points outside the file makes `view` throw a RangeError. */
function readDirectory(bytes: Uint8Array, view: DataView): Map<string, ZipEntry> {
  const u16 = (at: number): number => view.getUint16(at, true)
  const u32 = (at: number): number => view.getUint32(at, true)
  const u64 = (at: number): number => Number(view.getBigUint64(at, true))
  let end = bytes.length - 22
  while (u32(end) !== END_RECORD) end--
  const entries = new Map<string, ZipEntry>()
  let at = u32(end + 16) === IN_ZIP64 ? u64(u64(end - 12) + 48) : u32(end + 16)
  let total = 0
  while (u32(at) === ENTRY_RECORD) {
    const extras = at + 46 + u16(at + 28)
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extras)).replaceAll('\\', '/')
    // A field too small for its value has it in the extra block with the id 1, in this order.
    let wide = extras
    while (wide < extras + u16(at + 30) && u16(wide) !== 1) wide += 4 + u16(wide + 2)
    const [size = 0, packedSize = 0, header = 0] = [24, 20, 42].map((field) => {
      if (u32(at + field) !== IN_ZIP64) return u32(at + field)
      wide += 8
      return u64(wide - 4)
    })
    total += size
    checkLimit('unpacked byte', total)
    const start = header + 30 + u16(header + 26) + u16(header + 28)
    const packed = bytes.subarray(start, start + packedSize)
    entries.set(name.toLowerCase(), { name, size, crc: u32(at + 16), stored: u16(at + 10) === 0, packed })
    at = extras + u16(at + 30) + u16(at + 32)
  }
  if (u16(end + 10) !== 0xffff && entries.size < u16(end + 10)) throw damaged('its list of parts is broken')
  return entries
}

/** An entry's content, piece by piece. It stops as soon as there is more than the entry said. */
export async function* unpack(entry: ZipEntry): AsyncGenerator<Uint8Array> {
  const pieces = asGzip(entry)
  const packed = new ReadableStream({
    pull(controller) {
      const { done, value } = pieces.next()
      if (done) controller.close()
      else controller.enqueue(value)
    },
  })
  const reader = packed.pipeThrough<Uint8Array>(new DecompressionStream('gzip')).getReader()
  try {
    for (let size = 0; ; ) {
      const piece = await reader.read().catch(() => undefined)
      size += piece?.value?.length ?? 0
      if (!piece || size > entry.size) throw damaged(`its part ${entry.name} does not unpack`)
      if (piece.done) return
      yield piece.value
    }
  } finally {
    reader.cancel().catch(() => {})
  }
}

/** Gzip ends in the same checksum and size that zip keeps, so framed as gzip, an entry is verified by the platform. */
function* asGzip({ packed, stored, crc, size }: ZipEntry): Generator<Uint8Array, void> {
  yield Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0)
  for (let at = 0; at < packed.length; at += CHUNK) {
    const chunk = packed.subarray(at, at + CHUNK)
    // The header of a deflate block that is not compressed.
    if (stored) yield Uint8Array.of(0, chunk.length, chunk.length >> 8, ~chunk.length, ~chunk.length >> 8)
    yield chunk
  }
  if (stored) yield Uint8Array.of(1, 0, 0, 0xff, 0xff)
  yield Uint8Array.of(crc, crc >> 8, crc >> 16, crc >> 24, size, size >> 8, size >> 16, size >> 24)
}

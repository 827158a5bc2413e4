import { isUtf8 } from 'node:buffer'

// A name on Linux is any bytes. As in Python, each byte that is not UTF-8 stands in a name as a lone surrogate, from
// U+DC80 to U+DCFF. No real name decodes to one, so the name leads back to its file.
const ESCAPED_BYTE = /([\udc80-\udcff])/u

export function decodeName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString()
  let name = ''
  for (let at = 0; at < bytes.length; ) {
    const length = [1, 2, 3, 4].find((count) => isUtf8(bytes.subarray(at, at + count)))
    name += length ? bytes.toString('utf8', at, at + length) : String.fromCharCode(0xdc00 + (bytes[at] as number))
    at += length ?? 1
  }
  return name
}

/** A path as `node:fs` must be given it. */
export function raw(path: string): string | Buffer {
  if (!ESCAPED_BYTE.test(path)) return path
  const parts = path.split(ESCAPED_BYTE)
  return Buffer.concat(parts.map((part, at) => (at % 2 ? Buffer.of(part.charCodeAt(0) - 0xdc00) : Buffer.from(part))))
}

// What Windows-1252 has at 0x80 to 0x9f. Node 20's TextDecoder leaves control characters there.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/**
 * Text from a file's bytes, without its byte order mark. Unless `encoding` is given, it is UTF-16 or UTF-8 where the
 * bytes look so, and otherwise Windows-1252.
 */
export function decodeText(input: string | Uint8Array | ArrayBuffer, encoding?: string): string {
  if (typeof input === 'string') return input.replace(/^\ufeff/, '')
  return decodeWithEncoding(ArrayBuffer.isView(input) ? input : new Uint8Array(input), encoding).text
}

/** Like `decodeText`, but also returns the encoding that it used. */
export function decodeWithEncoding(bytes: Uint8Array, encoding?: string): { text: string; encoding: string } {
  const known = encoding ?? evidentEncoding(bytes)
  const decoder = decoderFor(known ?? 'utf-8')
  const text = decoder.decode(bytes)
  if (decoder.encoding === 'windows-1252') {
    const mend = (control: string): string => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80)
    return { text: text.replace(/[\x80-\x9f]/g, mend), encoding: decoder.encoding }
  }
  if (!known && isMostlyBroken(text)) return decodeWithEncoding(bytes, 'windows-1252')
  return { text, encoding: decoder.encoding }
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding)
  } catch {
    throw new Error(`"${encoding}" is not a known encoding. Try utf-8, utf-16le or windows-1252.`)
  }
}

function evidentEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8'
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  // In UTF-16 every separator, digit and Latin letter has a zero byte, always on the same side.
  const pairs = Math.min(bytes.length >> 1, 1024)
  let balance = 0
  for (let pair = 0; pair < pairs; pair++) balance += Number(!bytes[2 * pair + 1]) - Number(!bytes[2 * pair])
  if (Math.abs(balance) * 5 <= pairs) return undefined
  return balance > 0 ? 'utf-16le' : 'utf-16be'
}

/**
 * Whether most non-ASCII characters failed to decode. Other encodings rarely form valid UTF-8, so a few bad bytes among
 * good ones mean damaged UTF-8.
 */
function isMostlyBroken(text: string): boolean {
  if (!text.includes('\ufffd')) return false
  let balance = 0
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code > 0x7f) balance += code === 0xfffd ? 1 : -1
  }
  return balance > 0
}

import type { FileNode, FileSystemModel } from 'rowan-grid/files'
import { decodeText } from '#model'

const MOST_TEXT_BYTES = 64_000
/** An archive or a server hands over the whole file, however little of it is shown. */
const MOST_FILE_BYTES = 50_000_000

export type PreviewContent =
  { type: 'text'; text: string; isCut: boolean } | { type: 'image'; url: string } | { type: 'none' }

/** Text, or an image's address, which the caller revokes. */
export async function readPreview(model: FileSystemModel, file: FileNode): Promise<PreviewContent> {
  const type = file.mimeType ?? ''
  if (/^(audio|video)\/|\/pdf$/.test(type) || (file.size ?? 0) > MOST_FILE_BYTES) return { type: 'none' }
  const blob = await model.read(file)
  if (type.startsWith('image/')) return { type: 'image', url: await imageUrl(blob.slice(0, blob.size, type)) }

  const isCut = blob.size > MOST_TEXT_BYTES
  const bytes = new Uint8Array(await blob.slice(0, MOST_TEXT_BYTES).arrayBuffer())
  const text = textOf(bytes, isCut)
  return text ? { type: 'text', text, isCut } : { type: 'none' }
}

/**
 * An `<img>` never runs scripts, but "Open image in new tab" would, and with this page's origin if the address were a
 * blob's. A data address has no origin.
 */
async function imageUrl(image: Blob): Promise<string> {
  if (!image.type.includes('xml')) return URL.createObjectURL(image)
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(reader.result as string)
    reader.onerror = () => reject(reader.error)
    reader.readAsDataURL(image)
  })
}

/** `undefined` for what is not text. */
function textOf(bytes: Uint8Array, isCut: boolean): string | undefined {
  try {
    const text = decodeText(isCut ? withoutBrokenEnd(bytes) : bytes)
    return text.includes('\0') ? undefined : text
  } catch {
    return undefined
  }
}

/** A character cut in two would make UTF-8 look like some other encoding. UTF-16 needs an even length. */
function withoutBrokenEnd(bytes: Uint8Array): Uint8Array {
  if ((bytes[0] ?? 0) >= 0xfe) return bytes
  let end = bytes.length - 1
  while (end > bytes.length - 4 && (bytes[end] ?? 0) >> 6 === 0b10) end--
  return (bytes[end] ?? 0) >= 0xc0 ? bytes.subarray(0, end) : bytes
}

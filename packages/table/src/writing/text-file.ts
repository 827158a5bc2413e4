import { progressReporter, type ReportProgress } from '../reading/progress.ts'

const PIECE = 500_000

/** Encodes a text piece by piece: it may be longer than a string can be, and the page stays responsive meanwhile. */
export async function encodeText(parts: Iterable<string>, signal?: AbortSignal): Promise<Uint8Array<ArrayBuffer>> {
  const progress = progressReporter({ signal })
  const encoder = new TextEncoder()
  const pieces: Uint8Array[] = []
  let text = ''
  for (const part of parts) {
    text += part
    if (text.length < PIECE) continue
    pieces.push(encoder.encode(text))
    text = ''
    await progress(0)
  }
  pieces.push(encoder.encode(text))
  return joinBytes(pieces, progress)
}

export function sizeOf(pieces: readonly Uint8Array[]): number {
  return pieces.reduce((sum, { length }) => sum + length, 0)
}

export async function joinBytes(
  pieces: readonly Uint8Array[],
  progress: ReportProgress,
): Promise<Uint8Array<ArrayBuffer>> {
  const bytes = new Uint8Array(sizeOf(pieces))
  let offset = 0
  for (const piece of pieces) {
    bytes.set(piece, offset)
    offset += piece.length
    await progress(0)
  }
  return bytes
}

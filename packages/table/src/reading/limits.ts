import { counted } from '#model'
import { ReadError } from './read-error.ts'

const LIMITS = {
  byte: 300_000_000,
  'unpacked byte': 2_000_000_000,
  row: 10_000_000,
  column: 16_384,
  cell: 100_000_000,
}

export function checkLimit(what: keyof typeof LIMITS, count: number, line?: number): void {
  if (count <= LIMITS[what]) return
  throw new ReadError(`the file has more than ${counted(LIMITS[what], what)}, which is the limit. Split it.`, { line })
}

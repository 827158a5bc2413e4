// A fifth of a pivot's time can go to the system's mapping of fresh memory. So its working arrays are cut from one
// block, which the next pivot uses again unless the garbage collector has taken it.

const BLOCK_BYTES = 32_000_000
// Smaller arrays come cheaply, and a small pivot needs no block.
const LEAST_BYTES = 65_536

let spare: WeakRef<ArrayBuffer> | undefined
/** Set while there is work. */
let lease: { block: ArrayBuffer | undefined; used: number } | undefined

/** Runs synchronous work. What it gives must hold no scratch array. */
export function withScratch<T>(work: () => T): T {
  if (lease) return work()
  lease = { block: spare?.deref(), used: 0 }
  try {
    return work()
  } finally {
    lease = undefined
  }
}

export function scratchInts(length: number): Int32Array {
  const bytes = take(length * 4)?.fill(0)
  return bytes ? new Int32Array(bytes.buffer, bytes.byteOffset, length) : new Int32Array(length)
}

/** Like `scratchInts`, for an array whose entries are all written before they are read. It may hold any numbers. */
export function unclearedInts(length: number): Int32Array {
  const bytes = take(length * 4)
  return bytes ? new Int32Array(bytes.buffer, bytes.byteOffset, length) : new Int32Array(length)
}

export function scratchFloats(length: number): Float64Array {
  const bytes = take(length * 8)?.fill(0)
  return bytes ? new Float64Array(bytes.buffer, bytes.byteOffset, length) : new Float64Array(length)
}

function take(size: number): Uint8Array | undefined {
  if (!lease || size < LEAST_BYTES || lease.used + size > BLOCK_BYTES) return undefined
  if (!lease.block) {
    lease.block = new ArrayBuffer(BLOCK_BYTES)
    spare = new WeakRef(lease.block)
  }
  const bytes = new Uint8Array(lease.block, lease.used, size)
  lease.used += Math.ceil(size / 8) * 8
  return bytes
}

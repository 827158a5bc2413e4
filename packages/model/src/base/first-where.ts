/**
 * A binary search for the first number below `count` that passes `test`, or `count`. All later numbers must pass too.
 * It is right beyond 2^31.
 */
export function firstWhere(count: number, test: (index: number) => boolean): number {
  let low = 0
  for (let high = count; low < high; ) {
    const middle = Math.floor((low + high) / 2)
    if (test(middle)) high = middle
    else low = middle + 1
  }
  return low
}

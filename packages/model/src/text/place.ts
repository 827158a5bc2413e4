/** The line and column, both from 1, of an offset in a text with any line ends. */
export function placeOf(text: string, offset: number): { line: number; column: number } {
  const lineEnd = /\r\n?|\n/g
  let line = 1
  let start = 0
  while (lineEnd.test(text) && lineEnd.lastIndex <= offset) {
    line++
    start = lineEnd.lastIndex
  }
  return { line, column: offset - start + 1 }
}

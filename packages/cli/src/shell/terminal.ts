const WIDE = /\ufe0f|[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]/u
const graphemes = new Intl.Segmenter()

/** Keeps a file's text on one line, and from sending commands to the terminal. */
export function printable(text: string): string {
  return text.replace(/\r\n|[\t\r\n]/g, ' ').replace(/\p{Cc}/gu, '\ufffd')
}

/** In a terminal's cells, of which East Asian characters and emoji take two. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length
  let width = 0
  for (const { segment } of graphemes.segment(text)) width += WIDE.test(segment) ? 2 : 1
  return width
}

export function pad(text: string, width: number, atEnd = false): string {
  const spaces = ' '.repeat(Math.max(0, width - widthOf(text)))
  return atEnd ? spaces + text : text + spaces
}

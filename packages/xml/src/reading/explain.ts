import { placeOf } from '#model'
import { textProblem } from '../dom/nodes.ts'
import { errorAt, type XmlError } from '../dom/xml-error.ts'

/** The parser's position when it failed. */
export interface ParserPosition {
  text: string
  /** The start of the tag or text that it was reading. */
  start: number
  /** Just past the last character that it read. */
  end: number
  /** The innermost open element. */
  open: { name: string; start: number } | undefined
}

const PLAIN_MESSAGES: Record<string, string> = {
  'document must contain a root element.': 'the file has no root element.',
  'documents may contain only one root.': 'a second root element starts here. Wrap both in one element.',
  'unquoted attribute value.': 'an attribute value needs quotes around it.',
  'attribute without value.': 'an attribute needs a value, as in name="value".',
  'disallowed character in tag name': 'a name must follow "<". For a plain "<", write &lt;.',
  'malformed comment.': 'a comment cannot contain "--".',
  'malformed character entity.': 'this reference is not a character that XML allows.',
  'incorrect syntax.': '"<!" must start a comment, a CDATA section or a DOCTYPE, the last two in capitals.',
}

const UNFINISHED: [start: string, what: string][] = [
  ['<!--', 'comment'],
  ['<![CDATA[', 'CDATA section'],
  ['<!DOCTYPE', 'DOCTYPE'],
  ['<?', 'processing instruction'],
  ['<', 'tag'],
]

/** Turns the parser's terse message into a clear one, at the position of the cause. */
export function explain(complaint: string, { text, start, end, open }: ParserPosition): XmlError {
  const piece = text.slice(start, end)
  const at = (offset: number, reason: string): XmlError => errorAt(text, offset, reason)
  const opened = (): string => `<${open?.name}> from line ${placeOf(text, open?.start ?? 0).line}`

  if (complaint.startsWith('text data outside')) {
    const first = start + Math.max(0, piece.search(/[^ \t\r\n]/))
    const isStart = text.slice(0, first).trim() === ''
    return at(first, isStart ? 'this is not XML, which starts with "<".' : 'text stands outside the root element.')
  }
  // The parser takes all up to the next ";" for an entity's name, so it notices a lone "&" far too late.
  const ampersand = /^<[!?]/.test(piece) ? -1 : piece.search(/&(?![^\s&;<>"'=]+(;|$))/)
  if (ampersand >= 0) return at(start + ampersand, 'a plain "&" must be written &amp;.')

  if (/^(unclosed tag|unexpected end|document must contain)/.test(complaint)) {
    const unfinished = UNFINISHED.find(([opening]) => piece.trimStart().startsWith(opening))
    if (unfinished) return at(start + piece.indexOf('<'), `the file ends inside the ${unfinished[1]} that starts here.`)
    if (open) return at(end, `the file ends before ${opened()} is closed.`)
    if (text.trim() === '') return at(0, 'the file is empty.')
  }
  if (/^(unexpected close|unmatched closing) tag/.test(complaint))
    return at(start, open ? `found ${piece}, but ${opened()} is still open.` : `${piece} closes nothing.`)
  if (complaint === 'disallowed character.') {
    const unquoted = 'an attribute value cannot contain "<". Close its quote, or write &lt;.'
    return at(end - 1, piece.endsWith('<') ? unquoted : (textProblem(piece.slice(-1)) ?? complaint))
  }
  if (complaint.startsWith('documents may contain')) return at(start, PLAIN_MESSAGES[complaint] ?? complaint)
  return at(Math.max(0, end - 1), PLAIN_MESSAGES[complaint] ?? complaint)
}

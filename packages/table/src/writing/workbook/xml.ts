import { escapeHtml } from '#model'

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>'
export const NAMESPACE = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'

// What XML cannot hold, or may read as the start of an escape. LibreOffice shows a needless escape as it is.
const UNWRITABLE = /[^\P{Cc}\t\n\x7f-\x9f]|[\p{Cs}\ufffd-\uffff]|_(?=x[\dA-Fa-f]{4})/gu
const PLAIN = /^[\w .,:/-]*$/

export function lettersOf(place: number): string {
  return (place >= 26 ? lettersOf(Math.floor(place / 26) - 1) : '') + String.fromCharCode(65 + (place % 26))
}

/** An element that holds a user's text, with the spaces at its ends. */
export function textElement(name: string, text: string): string {
  const xml = PLAIN.test(text) && !text.includes('_x') ? text : textXml(text)
  return `<${name}${xml.trim() === xml ? '' : ' xml:space="preserve"'}>${xml}</${name}>`
}

export function textXml(text: string): string {
  return escapeHtml(text.replace(UNWRITABLE, escapeOf))
}

function escapeOf(character: string): string {
  return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`
}

/** A format code or a formula, without the characters that XML cannot hold. */
export function codeXml(code: string): string {
  return escapeHtml(code.replace(/[^\P{Cc}\t\n\r\x7f-\x9f]|[\ufffe\uffff]/gu, ''))
}

// Leading apostrophes match too, so that text which already looks guarded survives guarding and unguarding.
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/
const SIGNED_NUMBER = /^[+-]\d[\d.,]*%?$/

/** Puts an apostrophe before a text that a spreadsheet would run as a formula. */
export function guardFormula(text: string): string {
  return FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text
}

/** The inverse of `guardFormula`. */
export function unguardFormula(text: string): string {
  return text[0] === "'" && guardFormula(text.slice(1)) === text ? text.slice(1) : text
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }

/** Makes a text safe as the content of an element or of a quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character] as string)
}

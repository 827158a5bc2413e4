// The words beyond English are what spreadsheets write in German, French, Spanish, Italian, Portuguese and Dutch.
const TRUE = /^(?:true|t|yes|y|on|1|wahr|vrai|verdadero|vero|verdadeiro|waar)$/i
const FALSE = /^(?:false|f|no|n|off|0|falsch|faux|falso|onwaar)$/i

/** Reads `true`, `Yes`, `1` and their opposites. */
export function parseBoolean(text: string): boolean | undefined {
  const word = text.trim()
  if (TRUE.test(word)) return true
  return FALSE.test(word) ? false : undefined
}

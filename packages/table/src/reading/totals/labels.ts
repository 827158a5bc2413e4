import { fold } from '#model'

/** What a total row works out. These are the functions of Excel's Subtotal command. */
export type Summary = 'sum' | 'average' | 'count' | 'max' | 'min' | 'product' | 'deviation' | 'variance'

export interface TotalLabel {
  summary: Summary
  /** What is left of `North Total`, folded. Empty where the label has no other words. */
  group: string
  /** Whether it stands alone and means nothing else, as `Total` does and `Average`, a rating too, does not. */
  isPlain: boolean
}

// Folded, in English, German, French, Spanish, Italian, Portuguese and Dutch.
const WORDS: Record<Summary, string> = {
  sum:
    '(?:sub|sous|sotto)?[- ]?tota(?:le?s?|ux|li|al)|(?:eind|tussen)totaal|sum|som|somme|suma|somma|soma|result|' +
    '(?:gesamt|zwischen|teil|end)?(?:summe|ergebnis)|gesamt(?:betrag|wert|umsatz)?|insgesamt|zusammen|' +
    'ensemble|合计|合計|小计|小計|总计|итого',
  average: 'average|mean|(?:gesamt)?mittelwert|durchschnitt|moyenne|promedio|media|(?:eind)?gemiddelde',
  count: 'count|(?:gesamt)?anzahl|nombre|nb|cuenta|conteggio|contagem|contar|aantal',
  max: 'max|(?:gesamt)?maximum|maximo|massimo',
  min: 'min|(?:gesamt)?minimum|minimo',
  product: 'product',
  deviation: 'stde?d?e?vp?',
  variance: 'varp?',
}
const BEFORE = '(?:grand?|overall|net|totaal|total) '
const AFTER = ' (?:general|generale|geral|complessiv[oa]|generaal|global|partiel|parcial|parziale)'
const BETWEEN = '[\\s:,(–—-]+'
// The other words are not labels by themselves: "Max" is a name, and "Count" a measure.
const ALONE: readonly Summary[] = ['sum', 'average']
// These only follow their group: "Product 12" is a product.
const LAST_ONLY: readonly string[] = ['product', 'deviation', 'variance']
const PLAIN = /tota|^sum(?:me)?$|gesamt|summe|^grand |^[^a-z]/

const PATTERNS = Object.entries(WORDS).map(([summary, words]) => {
  const phrase = `(?:${BEFORE})?(?:${words})\\.?(?:${AFTER})?`
  return {
    summary: summary as Summary,
    whole: new RegExp(`^${phrase}$`),
    before: new RegExp(`^${phrase}${BETWEEN}(?:(?:for|of|fur|pour|de|di|para|voor) )?(.+)$`),
    after: new RegExp(`^(.+?)${BETWEEN}${phrase}$`),
  }
})

// This runs on every cell, so one search of the unfolded text rejects most of them first.
const STEM =
  /tota|s[ou]m|result|ergebnis|gesamt|zusammen|ensemble|[计計]|итого|average|mean|mittelw|durchsch|moyenne|m[eé]di|gemidd|count|anzahl|nombre|nb|cuenta|cont[ae]|aantal|m[aá]x|massimo|m[ií]n|product|std|var/i
const LONGEST = 120

/** Reads a cell such as `Total`, `North Total`, `Total général` or `Nord Mittelwert`. */
export function totalLabel(text: string): TotalLabel | undefined {
  if (text.length > LONGEST || !STEM.test(text)) return undefined
  const words = groupName(text)
  const alone = PATTERNS.find(({ whole }) => whole.test(words))?.summary
  if (alone) {
    const isLabel = ALONE.includes(alone) || / |^gesamt/.test(words)
    return isLabel ? { summary: alone, group: '', isPlain: PLAIN.test(words) } : undefined
  }
  // Excel's word comes last where it matters: "Total Wine Count" is a count.
  for (const side of ['after', 'before'] as const) {
    for (const pattern of PATTERNS) {
      const group = pattern[side].exec(words)?.[1]
      if (group && (side === 'after' || !LAST_ONLY.includes(pattern.summary)))
        return { summary: pattern.summary, group: groupName(group), isPlain: false }
    }
  }
  return undefined
}

/** A cell as a label would name its group. */
export function groupName(text: string): string {
  return fold(text).replace(/^[\s*=(-]+|[\s*=:.)-]+$/g, '')
}

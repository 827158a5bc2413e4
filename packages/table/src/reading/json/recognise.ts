import { quoted } from '../../table/quoted.ts'
import type { TableNote } from '../../table/read-options.ts'

// More than a bracket, since a CSV header may start with one: `[id],name`.
const START = /^\s*(?:\{\s*["}]|\[\s*(?:[{["\]]|(?:-?[\d.]+|null|true|false)\s*(?:,|\]\s*$)))/
const REMARKS = /^(?:\s*(?:\/\/|#|```).*[\r\n]){1,50}/

/** The text to parse, if it is JSON. Comments and a code fence around it give way to empty lines, to keep the count. */
export function asJson(text: string, name: string | undefined, notes: TableNote[]): string | undefined {
  const remarks = REMARKS.exec(text)?.[0] ?? ''
  const rest = text.slice(remarks.length)
  const isNamed = /\.(?:jsonl?|ndjson)$/i.test(name ?? '') && /^\s*[{[]/.test(rest)
  if (!isNamed && !START.test(rest)) return undefined
  if (remarks === '') return text
  notes.push({ kind: 'skip', message: `What stands before the JSON was left out: ${quoted(remarks.trim())}.` })
  return remarks.replace(/.+/g, '') + rest.replace(/```\s*$/, '')
}

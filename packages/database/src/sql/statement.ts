// While SQL is put together, a value travels inside it as JSON between two NULs, which neither JSON nor a name can
// hold. Pieces can then be repeated and reordered freely, and `bind` takes every value out again.

const MARK = '\0'

export function parameter(value: string): string {
  return `${MARK}${JSON.stringify(value)}${MARK}`
}

export function cast(sql: string, type: string): string {
  return `CAST(${sql} AS ${type})`
}

export function quoteName(name: string): string {
  if (name === '' || name.includes(MARK)) throw new Error(`${JSON.stringify(name)} cannot be a name in SQL.`)
  return `"${name.replaceAll('"', '""')}"`
}

export function allOf(tests: readonly string[]): string {
  return tests.length > 1 ? `(${tests.join(' AND ')})` : (tests[0] ?? 'TRUE')
}

export function anyOf(tests: readonly string[]): string {
  return tests.length > 1 ? `(${tests.join(' OR ')})` : (tests[0] ?? 'FALSE')
}

/** Splits SQL into its text, with the dialect's placeholders, and its values. */
export function bind(marked: string, dialect: { name: string }): { sql: string; params: string[] } {
  const params: string[] = []
  const pieces = marked.split(MARK).map((piece, index) => {
    if (index % 2 === 0) return piece
    params.push(JSON.parse(piece))
    return dialect.name === 'trino' ? '?' : `$${params.length}`
  })
  return { sql: pieces.join(''), params }
}

export type Row = Record<string, unknown>

/** Runs SQL whose values are still inside it. */
export type Run = (sql: string) => Promise<readonly Row[]>

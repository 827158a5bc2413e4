// DuckDB's SQL for made-up values, in a statement whose rows have an `id`.

/** One of these texts, by a number from 0. As an enum, it takes one byte a row. */
export function pick(texts: string[], index: string): string {
  const list = texts.map((text) => `'${text.replaceAll("'", "''")}'`).join(', ')
  return `CAST([${list}] AS ENUM(${list})[])[${index} + 1]`
}

/** A whole number below `count` that depends only on the row and the salt. A skew above 1 favours the low ones. */
export function draw(salt: number, count: number, skew = 1): string {
  return `CAST(floor(pow((hash(id * 8 + ${salt}) % 1000003) / 1000003, ${skew}) * ${count}) AS integer)`
}

// What can be told from a query's text alone.

function blank(text: string): string {
  return '_'.repeat(text.length)
}

/** The query with its strings and comments blanked out. */
export function codeOf(source: string): string {
  return source.replace(/\(:.*?:\)|"[^"]*"|'[^'\n]*'/gs, blank)
}

/** Where a pattern first matches outside strings and comments. */
export function findInCode(source: string, pattern: RegExp): number | undefined {
  return pattern.exec(codeOf(source))?.index
}

const NAME_CHARACTER = /[\p{L}\p{N}_.-]/u

function isInComment(source: string, from: number, at: number): boolean {
  const before = source.slice(from, at)
  return before.lastIndexOf('(:') > before.lastIndexOf(':)')
}

/** Where a whole name is next written, outside comments. `from` if it is spelled some other way. */
export function findName(source: string, name: string, from: number): number {
  for (let at = source.indexOf(name, from); at >= 0; at = source.indexOf(name, at + 1)) {
    const [before = '', after = ''] = [source[at - 1], source[at + name.length]]
    const starts = name[0] === '$' || !(NAME_CHARACTER.test(before) || before === '$')
    if (starts && !NAME_CHARACTER.test(after) && !isInComment(source, from, at)) return at
  }
  return from
}

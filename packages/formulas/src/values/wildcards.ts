import { fail } from './value.ts'

const LONGEST_PATTERN = 255

/** The stretches between the stars, as regular expressions that repeat nothing and so cannot backtrack. */
function stretchesOf(pattern: string): string[] {
  if (pattern.length > LONGEST_PATTERN) fail('#VALUE!', 'A text to look for can have at most 255 characters.')
  const stretches = ['']
  for (const [piece] of pattern.matchAll(/~[*?~]|./gsu)) {
    const literal = piece.replace(/^~(?=.)/, '').replace(/[\\^$.*+?()[\]{}|/]/, '\\$&')
    if (piece === '*') stretches.push('')
    else stretches[stretches.length - 1] += piece === '?' ? '.' : literal
  }
  return stretches
}

/** Finds each stretch after the one before, and gives where the first starts, or -1. */
function findInOrder(stretches: readonly RegExp[], text: string, from: number): number {
  let first = -1
  let at = from
  for (const stretch of stretches) {
    stretch.lastIndex = at
    const found = stretch.exec(text)
    if (!found) return -1
    if (first < 0) first = found.index
    at = stretch.lastIndex
  }
  return first
}

const compiled = (source: string): RegExp => new RegExp(source, 'gisu')

/** Where a pattern first occurs, or -1. `*` is any text, `?` any character, and `~` makes either plain. Case is ignored. */
export function searchPattern(pattern: string, text: string, from: number): number {
  return findInOrder(stretchesOf(pattern).map(compiled), text, from)
}

/** Tests whether a whole text fits such a pattern. */
export function patternTest(pattern: string): (text: string) => boolean {
  const stretches = stretchesOf(pattern).map((source, index, { length }) =>
    compiled(`${index === 0 ? '^' : ''}${source}${index === length - 1 ? '$' : ''}`),
  )
  return (text) => findInOrder(stretches, text, 0) >= 0
}

import { fold } from '#model'
import type { Dialect } from './dialects.ts'

interface Folding {
  /** Combining marks, as the inside of a character class. */
  marks: string
  /** What else the grid's search replaces, such as `ł` by `l`. Capitals too, as a C locale does not lower them. */
  letters: [from: string, to: string][]
}

let folding: Folding | undefined

/** Asks the grid's own `fold`, so that the two cannot drift apart. */
function findFolding(): Folding {
  const all = Array.from({ length: 0xd800 - 0x80 }, (_, index) => String.fromCharCode(0x80 + index))
  const runs = all.join('').match(/\p{M}+/gu) ?? []
  const letters = all.flatMap((letter): Folding['letters'] =>
    letter.normalize('NFD') === letter && !/\p{M}/u.test(letter) && fold(letter) !== letter.toLowerCase()
      ? [[letter, fold(letter)]]
      : [],
  )
  return { marks: runs.map((run) => `${run[0]}-${run.at(-1)}`).join(''), letters }
}

/** The SQL for text without case and accents, as the grid's search has it. */
export function foldSql(text: string, dialect: Dialect): string {
  folding ??= findFolding()
  const stripped = dialect.withoutMarks(text, folding.marks)
  return `lower(${folding.letters.reduce((sql, [from, to]) => `replace(${sql}, '${from}', '${to}')`, stripped)})`
}

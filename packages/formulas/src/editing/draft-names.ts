import { type FormulaNames, fold, nearestName } from '#model'
import { Mistake } from '../syntax/expression.ts'
import { referenceText, type Token } from '../syntax/tokens.ts'
import { quoted } from '../values/value.ts'
import { keyOf, NameTable, tidy } from './name-table.ts'

/** How many rows are searched while somebody types. Committing a formula searches all. */
const ROWS_PER_KEY = 20_000

export interface Target {
  column: string
  row: string | undefined
}

/** Turns ids into the names of one draft, and back. */
export class DraftNames {
  /** With their unique names. */
  readonly columns: readonly { id: string; name: string }[]
  readonly #given: FormulaNames
  readonly #columns = new NameTable()
  readonly #rows = new NameTable()
  #firstRows: { id: string; name: string; key: string }[] | undefined

  constructor(given: FormulaNames) {
    this.#given = given
    this.columns = given.columns.map(({ id, label }) => ({
      id,
      name: this.#columns.nameOf(id, () => tidy(label) || id),
    }))
  }

  write({ column, row }: Target): string {
    const rowName = row === undefined ? row : this.#rows.nameOf(row, () => this.#given.rowName(row) ?? '#REF!')
    return referenceText(
      this.#columns.nameOf(column, () => column),
      rowName,
    )
  }

  /** With `isFinal` false, a typed row name is looked for among the first rows only. */
  read(token: Token, isFinal: boolean): Target | Mistake {
    const { content, row: name, start, rowStart, end } = token
    const column = this.#columns.idOf(content) ?? this.columns.find(({ id }) => id === content)?.id
    if (column === undefined) {
      const nearest = nearestName(
        content,
        this.columns.map((each) => each.name),
      )
      const advice = nearest ? ` Did you mean ${referenceText(nearest)}?` : ''
      return new Mistake(`There is no column ${quoted(content)}.${advice}`, { start, end: rowStart ?? end })
    }
    if (name === undefined) return { column, row: undefined }
    const [row, other] = this.#rowsNamed(name, isFinal)
    if (row !== undefined && other === undefined) return { column, row }
    const message =
      row === undefined
        ? `There is no row ${quoted(name)}.`
        : `Several rows are named ${quoted(name)}. Click the cell that you mean.`
    return new Mistake(message, { start: rowStart ?? start, end })
  }

  /** Of the first rows, those whose name contains a text. */
  rowsLike(typed: string, most: number): { id: string; name: string }[] {
    const wanted = fold(tidy(typed))
    const found = []
    for (const row of this.#someRows()) if (fold(row.key).includes(wanted) && found.push(row) === most) break
    return found
  }

  #rowsNamed(name: string, isFinal: boolean): string[] {
    const known = this.#rows.idOf(name)
    if (known !== undefined) return [known]
    const wanted = keyOf(name)
    const found: string[] = []
    if (isFinal) {
      for (const row of this.#given.rows()) if (keyOf(row.name) === wanted && found.push(row.id) === 2) break
    } else for (const row of this.#someRows()) if (row.key === wanted) found.push(row.id)
    // An id serves too, so that stored text can be pasted.
    return found.length === 0 && this.#given.rowName(name) !== undefined ? [name] : found
  }

  #someRows(): { id: string; name: string; key: string }[] {
    if (this.#firstRows) return this.#firstRows
    const rows = []
    for (const row of this.#given.rows()) if (rows.push({ ...row, key: keyOf(row.name) }) === ROWS_PER_KEY) break
    this.#firstRows = rows
    return rows
  }
}

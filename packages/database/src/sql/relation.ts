import type { Field } from '../checking/field.ts'
import type { Column } from './columns.ts'
import type { Dialect } from './dialects.ts'
import { allOf, type Run } from './statement.ts'

/** A table as one call may see it: only the exposed columns, and only the rows that pass the fixed filters. */
export class Relation {
  readonly dialect: Dialect
  readonly columns: readonly Column[]
  readonly fields: Field[]
  readonly run: Run
  readonly #from: string
  readonly #fixedTests: readonly string[]

  constructor(parts: { dialect: Dialect; columns: Column[]; from: string; fixedTests: string[]; run: Run }) {
    this.dialect = parts.dialect
    this.columns = parts.columns
    this.fields = parts.columns.map(({ name, type }) => ({ name, type }))
    this.run = parts.run
    this.#from = parts.from
    this.#fixedTests = parts.fixedTests
  }

  column(name: string): Column {
    const column = this.columns.find((other) => other.name === name)
    if (!column) throw new Error(`There is no field "${name}".`)
    return column
  }

  /** The one way to the table, so that no statement can miss the fixed filters. */
  select(outputs: readonly string[], tests: readonly string[], join = ''): string {
    const all = [...this.#fixedTests, ...tests]
    return `SELECT ${outputs.join(', ')}\nFROM ${this.#from}${join}${all.length > 0 ? `\nWHERE ${allOf(all)}` : ''}`
  }
}

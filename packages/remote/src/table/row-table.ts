import type { Id } from 'rowan-grid/model'
import {
  type Column,
  cast,
  checkingOptions,
  type DescribedTable,
  type Dialect,
  expectField,
  expectType,
  fixedTests,
  fromClause,
  isAmong,
  Relation,
  type Run,
  SpecError,
} from '#database'
import type { SqlRowsOptions } from './options.ts'

/** The columns that a source's options name, and its fixed filters as SQL. */
export interface Layout {
  columns: Column[]
  id: Column
  parent: Column | undefined
  searched: Column[]
  writable: Column[]
  fixedTests: string[]
}

export function tableParts({ table }: SqlRowsOptions): readonly string[] {
  return typeof table === 'string' ? table.split('.') : table
}

export function layoutOf({ columns: all, leftOut }: DescribedTable, options: SqlRowsOptions, dialect: Dialect): Layout {
  const named = (name: string, place: string, among: Column[]): Column => {
    const type = leftOut.get(name)
    if (type) throw new SpecError(place, `"${name}" has the type ${type}, which cannot be read. Cast it in a view.`)
    return expectField(name, place, among) as Column
  }
  const listed = (option: 'fields' | 'search' | 'writable', among: Column[]): Column[] | undefined =>
    options[option]?.map((name, index) => named(name, `${option}[${index}]`, among))
  const key = (name: string, place: string): Column => {
    const column = named(name, place, all)
    expectType(column, place, 'An id', 'number', 'text')
    // Empty text is an id like any other.
    return column.type === 'text' ? { ...column, sql: column.bare ?? column.sql } : column
  }
  return checkingOptions('sqlRows', () => {
    const id = key(options.id ?? 'id', 'id')
    const parent = options.parentId === undefined ? undefined : key(options.parentId, 'parentId')
    const others = [...new Set(listed('fields', all) ?? all)].filter(
      ({ name }) => name !== id.name && name !== parent?.name,
    )
    const columns = parent ? [id, parent, ...others] : [id, ...others]
    const writable = listed('writable', columns) ?? []
    if (parent && writable.includes(parent))
      throw new SpecError('writable', `"${parent.name}" changes only by a move. Put 'move' in "allow" instead.`)
    const searched = listed('search', columns) ?? others.filter(({ type }) => type !== 'boolean')
    return { columns, id, parent, searched, writable, fixedTests: fixedTests(options.filters ?? [], all, dialect) }
  })
}

/** A table of rows as one call may see it. */
export class RowTable extends Relation {
  readonly id: Column
  readonly parent: Column | undefined
  readonly layout: Layout
  readonly options: SqlRowsOptions

  constructor(layout: Layout, options: SqlRowsOptions, dialect: Dialect, run: Run) {
    super({ ...layout, dialect, run, from: fromClause(tableParts(options)) })
    this.id = layout.id
    this.parent = layout.parent
    this.layout = layout
    this.options = options
  }

  /** The test for the rows that have one of these ids in `column`. An id that the column cannot hold matches none. */
  hasId(ids: readonly Id[], column = this.id): string {
    return isAmong(column, column.type === 'text' ? ids.map(String) : ids, this.dialect)
  }

  /** An id as the source gives it, from any form that `hasId` takes: `'7'` for 7, or a UUID in capitals. */
  idKey(id: Id): Id {
    const { native, codec, type, catalog } = this.id
    if (type === 'text') return (catalog.type === 'uuid' && native?.write(id)) || String(id)
    const written = codec.write(id)
    return written === undefined ? id : (codec.read(written) as Id)
  }

  /** The output that `readId` reads. */
  selectId(column = this.id): string {
    return column.codec.select(column.sql)
  }

  readId(selected: unknown): Id {
    if (selected === null || selected === undefined)
      throw new Error(`A row's "${this.id.name}" is NULL, so it cannot be an id.`)
    return this.id.codec.read(selected) as Id
  }

  /** The test for the rows whose parent is this one. In a flat list, every row is at the top. */
  childTests(parentId: Id | null): string[] {
    if (!this.parent) return parentId === null ? [] : ['FALSE']
    return [parentId === null ? `${this.parent.stored} IS NULL` : this.hasId([parentId], this.parent)]
  }

  /** Whether the row with this id, given as SQL, has children within the fixed filters. */
  hasChildren(id: string): string {
    const children = this.select([`${this.parent?.stored} AS parent_id`], [])
    const fromChildren = `SELECT 1 FROM (${children}) AS child`
    if (this.dialect.name !== 'postgres') return `EXISTS (${fromChildren} WHERE child.parent_id = ${id})`
    // Where a few parents have most rows, PostgreSQL expects a scan to find a child at once, and scans the table for each
    // leaf. An ordered range keeps it to the index.
    return `(${fromChildren} WHERE child.parent_id BETWEEN ${id} AND ${id} ORDER BY child.parent_id LIMIT 1) IS NOT NULL`
  }

  /** A boolean as an output, which `isTrue` reads. */
  selectFlag(test: string): string {
    return cast(`CASE WHEN ${test} THEN 'y' ELSE 'n' END`, this.dialect.text)
  }
}

export function isTrue(flag: unknown): boolean {
  return flag === 'y'
}

/** Whether a column's type has an empty text, which is blank like NULL. */
export function canBeEmpty({ catalog }: Column): boolean {
  return /^(text|citext|name|character( varying)?|(var)?char(\(\d+\))?)$/.test(catalog.type)
}

import { ConflictError, type Edit, type Id, type SaveResult } from 'rowan-grid/model'
import {
  allOf,
  type Column,
  cast,
  fromClause,
  type Json,
  parameter,
  quoteName,
  readValue,
  SourceError,
} from '#database'
import { expectId } from '../requests/check-request.ts'
import { LIMITS, refuseOver } from '../requests/limits.ts'
import { type Link, readLineages } from '../table/ancestors.ts'
import { isTrue, type RowTable, tableParts } from '../table/row-table.ts'
import { holdsSql, isSameValue, storedSql } from './stored-values.ts'

type EditOf<Type> = Extract<Edit<Json>, { type: Type }>

/** The first half of the key of PostgreSQL's advisory lock: "rowa" in ASCII. The second is the table's. */
const LOCK_CLASS = 0x726f7761

function refusal(message: string): SourceError {
  return new SourceError('denied', message)
}

/** A row outside the fixed filters gets the same words as one that is not there, so that they tell nothing about it. */
function missing(): SourceError {
  return refusal('A row of this change no longer exists. Somebody else may have removed it.')
}

/** Makes the edits of one gesture, on a table whose statements run in one transaction. Any error must roll that back. */
export class Gesture {
  readonly #table: RowTable
  /** The columns that a fixed filter pins to one value, which each new row gets. */
  readonly #pinned: ReadonlyMap<Column, unknown>
  readonly #from: string
  readonly #realIds = new Map<Id, Id>()
  /** The rows of a tree that are known to lead up to the top. */
  readonly #reachable = new Set<Id>()

  constructor(table: RowTable, pinned: ReadonlyMap<Column, unknown>) {
    this.#table = table
    this.#pinned = pinned
    this.#from = fromClause(tableParts(table.options))
  }

  async save(edits: readonly Edit<Json>[]): Promise<SaveResult> {
    if (edits.some(({ type }) => type !== 'set')) await this.#lockStructure()
    for (const [index, edit] of edits.entries()) {
      const place = `edits[${index}]`
      if (edit.type === 'set') await this.#set(edit, place)
      else if (edit.type === 'insert') await this.#insert(edit, place)
      else if (edit.type === 'move') await this.#move(edit, place)
      else await this.#remove(edit)
    }
    return { ids: [...this.#realIds].filter(([draft, real]) => draft !== real) }
  }

  /** Two moves that are each sound can make a cycle together, so changes to a tree's structure take turns. */
  async #lockStructure(): Promise<void> {
    const { dialect, parent, options, run } = this.#table
    if (!parent || dialect.name !== 'postgres') return
    const name = cast(parameter(tableParts(options).map(quoteName).join('.')), 'text')
    const tableId = cast(cast(cast(name, 'regclass'), 'oid'), 'integer')
    await run(`SELECT 1 AS locked FROM pg_advisory_xact_lock(${LOCK_CLASS}, ${tableId})`)
  }

  #locking(strength: 'SHARE' | 'UPDATE' | 'NO KEY UPDATE'): string {
    return this.#table.dialect.name === 'postgres' ? ` FOR ${strength}` : ''
  }

  #real(id: Id): Id {
    return this.#realIds.get(id) ?? this.#table.idKey(id)
  }

  async #expectRows(ids: readonly Id[], locking = ''): Promise<Link[][]> {
    const lineages = await readLineages(this.#table, ids, { locking })
    if (lineages.includes(undefined)) throw missing()
    for (const { id } of (lineages as Link[][]).flat()) this.#reachable.add(id)
    return lineages as Link[][]
  }

  /**
   * The rows from the top down to a new parent. They are locked, which also guards against a writer that takes no advisory
   * lock, and makes a transaction with an older snapshot fail where it would miss another's move.
   */
  async #expectParent(parentId: Id | null): Promise<Link[]> {
    if (parentId === null) return []
    if (!this.#table.parent) throw refusal('These rows cannot have rows below them.')
    return (await this.#expectRows([this.#real(parentId)], this.#locking('SHARE'))).flat()
  }

  /** Runs an UPDATE or a DELETE on these rows. In PostgreSQL a policy or a trigger can skip rows without an error. */
  async #change(statement: string, ids: readonly Id[]): Promise<void> {
    const table = this.#table
    const canSkip = table.dialect.name === 'postgres'
    const tests = allOf([...table.layout.fixedTests, table.hasId(ids)])
    const changed = await table.run(`${statement} WHERE ${tests}${canSkip ? ' RETURNING 1 AS changed' : ''}`)
    if (canSkip && changed.length < new Set(ids).size) throw refusal('The database did not accept this change.')
  }

  async #expectStillInside(ids: readonly Id[]): Promise<void> {
    const table = this.#table
    if (table.layout.fixedTests.length === 0) return
    const rows = await table.run(table.select([`${table.selectId()} AS row_id`], [table.hasId(ids)]))
    if (rows.length < new Set(ids).size) throw refusal('This change would take a row out of those that you may see.')
  }

  async #set({ id: given, column: field, value, previous }: EditOf<'set'>, place: string): Promise<void> {
    const table = this.#table
    const column = table.column(field)
    const id = this.#real(given)
    const stored = storedSql(table, column, value, `${place}.value`)
    if (table.parent && !this.#reachable.has(id)) await this.#expectRows([id])
    const outputs = [
      `${column.codec.select(column.sql)} AS stored_value`,
      `${table.selectFlag(holdsSql(table, column, previous))} AS holds`,
    ]
    const [row, another] = await table.run(table.select(outputs, [table.hasId([id])]) + this.#locking('NO KEY UPDATE'))
    if (!row) throw missing()
    if (another)
      throw new Error(`Several rows have ${JSON.stringify(id)} in "${table.id.name}", so it cannot be their id.`)
    const current = readValue(column.codec, row.stored_value)
    // Nobody else can have seen a row of this gesture, and its client cannot know what defaults it got.
    const isUnchecked = previous === undefined || this.#realIds.has(given)
    const isCurrent = isUnchecked || isTrue(row.holds) || isSameValue(column, current, previous)
    if (!isCurrent) throw new ConflictError({ id: given, field, current })
    await this.#change(`UPDATE ${this.#from} SET ${quoteName(field)} = ${stored}`, [id])
    await this.#expectStillInside([id])
  }

  async #insert({ parentId, items }: EditOf<'insert'>, place: string): Promise<void> {
    const table = this.#table
    const { id: idColumn, parent, layout } = table
    const above = (await this.#expectParent(parentId)).at(-1)
    const ids: Id[] = []
    for (const [index, item] of items.entries()) {
      const at = `${place}.items[${index}]`
      const own = (column: Column): unknown => (Object.hasOwn(item, column.name) ? item[column.name] : undefined)
      const draft =
        (own(idColumn) ?? undefined) === undefined ? undefined : expectId(own(idColumn), `${at}.${idColumn.name}`)
      const values = new Map<string, string>()
      const give = (column: Column, value: unknown): void =>
        void values.set(column.name, storedSql(table, column, value, `${at}.${column.name}`))
      for (const [column, value] of this.#pinned) give(column, value)
      for (const column of layout.writable) {
        const value = own(column)
        if (value !== undefined && !(values.has(column.name) && (value ?? '') === '')) give(column, value)
      }
      if (parent) give(parent, above?.id ?? null)
      const content =
        values.size > 0
          ? `(${[...values.keys()].map(quoteName).join(', ')}) VALUES (${[...values.values()].join(', ')})`
          : 'DEFAULT VALUES'
      const newId = cast(quoteName(idColumn.name), table.dialect.text)
      const [row] = await table.run(`INSERT INTO ${this.#from} ${content} RETURNING ${newId} AS row_id`)
      const id = table.readId(row?.row_id)
      if (draft !== undefined) this.#realIds.set(draft, id)
      this.#reachable.add(id)
      ids.push(id)
    }
    await this.#expectStillInside(ids)
  }

  async #move({ ids: given, parentId }: EditOf<'move'>, place: string): Promise<void> {
    const table = this.#table
    const parent = table.parent as Column
    const ids = new Set(given.map((id) => this.#real(id)))
    const lineages = await this.#expectRows([...ids])
    const target = await this.#expectParent(parentId)
    if (target.some(({ id }) => ids.has(id)))
      throw refusal('A row cannot be moved into itself, or into a row below it.')
    // A row below another of them goes along with that one.
    const outermost = lineages.flatMap((lineage) => lineage.find(({ id }) => ids.has(id))?.id ?? [])
    const stored = storedSql(table, parent, target.at(-1)?.id ?? null, `${place}.parentId`)
    await this.#change(`UPDATE ${this.#from} SET ${quoteName(parent.name)} = ${stored}`, outermost)
    await this.#expectStillInside(outermost)
  }

  async #remove({ ids: given }: EditOf<'remove'>): Promise<void> {
    const table = this.#table
    const ids = new Set(given.map((id) => this.#real(id)))
    await this.#expectRows([...ids])
    const outputs = `${table.selectId()} AS row_id, ${table.selectFlag(allOf(table.layout.fixedTests))} AS is_inside`
    for (let level = [...ids], depth = 1; table.parent && level.length > 0; depth++) {
      refuseOver(LIMITS.depth, depth, 'levels', 'A tree')
      // The one read that looks past the fixed filters: a hidden child would be orphaned, or removed by a cascade.
      const children = await table.run(`SELECT ${outputs} FROM ${this.#from}
WHERE ${table.hasId(level, table.parent)} LIMIT ${LIMITS.removedRows + 1}${this.#locking('UPDATE')}`)
      if (!children.every((row) => isTrue(row.is_inside)))
        throw refusal('This row cannot be removed with all that is below it.')
      level = children.map((row) => table.readId(row.row_id)).filter((id) => !ids.has(id))
      for (const id of level) ids.add(id)
      refuseOver(LIMITS.removedRows, ids.size, 'rows, with those below them', 'One removal')
    }
    await this.#change(`DELETE FROM ${this.#from}`, [...ids])
    for (const id of ids) this.#reachable.delete(id)
  }
}

import { localToday, toConditions } from '#model'
import { checkFilter } from '../checking/check-filter.ts'
import { expectList, SpecError } from '../checking/expect.ts'
import type { FieldFilter } from '../checking/field.ts'
import type { Column } from './columns.ts'
import { conditionSql } from './conditions.ts'
import type { Dialect } from './dialects.ts'

/** The tests of a source's own filters. They guard rows, so what a spec would pass over is an error here. */
export function fixedTests(filters: unknown, columns: readonly Column[], dialect: Dialect): string[] {
  return expectList(filters, 'filters').flatMap((input, index) => {
    const place = `filters[${index}]`
    const filter = checkFilter(input, place, columns)
    const given = input as FieldFilter
    const column = columns.find(({ name }) => name === filter.field) as Column
    const conditions = toConditions(filter, localToday())
    // In a spec, a test without a value passes every fact. Here it would show one tenant the facts of all.
    const isUnset = Object.entries(given).some(([test, value]) => !(test in filter) || value === '')
    if (isUnset || conditions.length === 0) throw new SpecError(place, 'Each test of a fixed filter needs a value.')
    if (given.in?.includes(''))
      throw new SpecError(
        `${place}.in`,
        'An empty text would let the blank rows through. If that is meant, write null.',
      )
    if (column.type === 'text' && filter.notIn?.some((value) => value !== null && typeof value !== 'string'))
      throw new SpecError(`${place}.notIn`, `"${column.name}" is text, so only text can keep its rows out.`)
    // Where the column ignores case, "secret" keeps "Secret" out. But "acme" lets "ACME" in only by a collation.
    const asDeclared = { ...column, native: column.native && { ...column.native, isLoose: false } }
    const hasCollation = column.native?.type === dialect.text
    return conditions.map((condition) =>
      conditionSql(condition, hasCollation || condition.test === 'notIn' ? asDeclared : column, dialect),
    )
  })
}

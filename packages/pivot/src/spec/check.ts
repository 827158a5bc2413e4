import type { Field } from 'rowan-grid/table'
import {
  type Attempt,
  checkFilter,
  checkOptions,
  expectBoolean,
  expectList,
  expectObject,
  expectWhole,
  SpecError,
  strictly,
} from '#database'
import { type Context, checkGuide, checkValue } from './check-parts.ts'
import type { CheckedSpec } from './spec.ts'

/** Checks anything that claims to be a spec against the fields, and throws a `SpecError` at the first fault. */
export function checkSpec(spec: unknown, fields: readonly Field[]): CheckedSpec {
  return check(spec, fields, strictly)
}

/** Keeps what is sound in a spec, such as a saved one whose field has gone, and lists why it dropped the rest. */
export function repairSpec(spec: unknown, fields: readonly Field[]): { spec: CheckedSpec; problems: SpecError[] } {
  const problems: SpecError[] = []
  const leniently: Attempt = (checkPart) => {
    try {
      return checkPart()
    } catch (error) {
      if (!(error instanceof SpecError)) throw error
      problems.push(error)
      return undefined
    }
  }
  return { spec: check(spec, fields, leniently), problems }
}

const PARTS = ['version', 'rows', 'columns', 'values', 'filters', 'totals', 'subtotals']

function check(input: unknown, fields: readonly Field[], attempt: Attempt): CheckedSpec {
  const spec = attempt(() => expectObject(input, 'spec')) ?? {}
  attempt(() => {
    if (spec.version !== undefined && spec.version !== 1)
      throw new SpecError('version', `This release reads version 1 of a spec, not ${JSON.stringify(spec.version)}.`)
  })
  attempt(() => expectObject(spec, 'spec', PARTS))

  const each = <T>(part: string, checkEntry: (entry: unknown, place: string) => T): (T | undefined)[] => {
    const entries = attempt(() => expectList(spec[part] ?? [], part)) ?? []
    return Array.from(entries, (entry, index) => attempt(() => checkEntry(entry, `${part}[${index}]`)))
  }
  const sound = <T>(entries: (T | undefined)[]): T[] => entries.filter((entry) => entry !== undefined)

  const values = each('values', (entry, place) => checkValue(entry, place, { fields, attempt }))
  const context: Context = {
    fields,
    attempt,
    measure(given, place) {
      const index = expectWhole(given, place, 0, Math.max(0, values.length - 1))
      if (values.length > 0 && !values[index]) throw new SpecError(place, 'Its measure was dropped.')
      return sound(values.slice(0, index)).length
    },
  }
  const checked: CheckedSpec = {
    version: 1,
    rows: sound(each('rows', (entry, place) => checkGuide(entry, place, context))),
    columns: sound(each('columns', (entry, place) => checkGuide(entry, place, context))),
    values: sound(values),
    filters: sound(each('filters', (entry, place) => checkFilter(entry, place, fields))),
  }
  for (const part of ['totals', 'subtotals'] as const) {
    if (spec[part] === undefined) continue
    attempt(() => {
      const switches = expectObject(spec[part], part)
      checked[part] = checkOptions(switches, part, [], { rows: expectBoolean, columns: expectBoolean })
    })
  }
  return checked
}

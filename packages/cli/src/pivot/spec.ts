import type { FilterSpec, GuideSpec, PivotSpec, ValueSpec } from 'rowan-grid/pivot'
import type { Field, Value } from 'rowan-grid/table'
import { parseBoolean, parseNumber } from '#model'
import { UsageError } from '../shell/errors.ts'
import { type Arguments, MEASURES, wholeNumber } from './flags.ts'

/** The spec that the flags describe, over `base`. What it names is checked later, by the pivot. */
export function specOf({ values: flags, tokens }: Arguments, fields: readonly Field[], base: PivotSpec): PivotSpec {
  const guides = (lists: string[]): GuideSpec[] =>
    lists.flatMap((list) => namesIn(list, fields)).map((name) => guideOf(name, fields))
  const measures = tokens.flatMap((token) =>
    token.kind === 'option' && Object.hasOwn(MEASURES, token.name)
      ? measuresOf(token.name, token.value ?? '', fields)
      : [],
  )
  const spec = { ...base }
  if (flags.rows) spec.rows = guides(flags.rows)
  if (flags.columns) spec.columns = guides(flags.columns)
  if (measures.length > 0) spec.values = measures
  if (flags.where) spec.filters = [...(base.filters ?? []), ...flags.where.map((test) => filterOf(test, fields))]
  if (flags.top !== undefined) {
    if (!spec.rows?.length) throw new UsageError('--top needs --rows.')
    const top = { count: wholeNumber('--top', flags.top) }
    spec.rows = spec.rows.map((guide) => ({ ...(typeof guide === 'string' ? { field: guide } : guide), top }))
  }
  return spec
}

/** Case and padding do not matter, unless two fields differ in nothing else. */
function findField(name: string, fields: readonly Field[]): Field | undefined {
  const loose = (text: string): string => text.trim().normalize().toLowerCase()
  return fields.find((field) => field.name === name) ?? fields.find((field) => loose(field.name) === loose(name))
}

function nameOf(name: string, fields: readonly Field[]): string {
  return findField(name, fields)?.name ?? name.trim()
}

function namesIn(list: string, fields: readonly Field[]): string[] {
  return findField(list, fields) ? [list] : list.split(',')
}

function guideOf(text: string, fields: readonly Field[]): GuideSpec {
  const [, name, grouping] = /^(.+):([^:]+)$/.exec(text) ?? []
  if (!name || !grouping || findField(text, fields)) return { field: nameOf(text, fields) }
  const field = nameOf(name, fields)
  const size = parseNumber(grouping, '.')
  return size === undefined ? { field, by: grouping.trim() as GuideSpec['by'] } : { field, bins: { size } }
}

function measuresOf(flag: string, list: string, fields: readonly Field[]): ValueSpec[] {
  const names = namesIn(list, fields).map((name) => nameOf(name, fields))
  if (flag !== 'weighted-avg') return names.map((field) => ({ aggregate: flag as 'sum', field }))
  if (names.length !== 2) throw new UsageError(`--weighted-avg takes FIELD,WEIGHT, not "${list}".`)
  return [{ aggregate: 'weightedAvg', field: names[0], weight: names[1] }]
}

function filterOf(test: string, fields: readonly Field[]): FilterSpec {
  const [, name, operator, text = ''] = /^(.+?)(!=|>=|<=|=|<)(.*)$/.exec(test) ?? []
  if (!name) throw new UsageError(`--where takes a field, one of = != >= <= < and a value, not "${test}".`)
  const field = nameOf(name, fields)
  const read = (value: string): Value => valueOfText(value.trim(), findField(name, fields))
  if (operator === '=') return { field, in: text.split(',').map(read) }
  if (operator === '!=') return { field, notIn: text.split(',').map(read) }
  return { field, [operator === '>=' ? 'min' : operator === '<=' ? 'max' : 'below']: read(text) }
}

function valueOfText(text: string, field: Field | undefined): Value {
  if (text === '') return null
  if (field?.type !== 'number' && field?.type !== 'boolean') return text.normalize()
  const value = field.type === 'number' ? parseNumber(text, '.') : parseBoolean(text)
  if (value === undefined) throw new UsageError(`--where: "${text}" is not a ${field.type}, as "${field.name}" is.`)
  return value
}

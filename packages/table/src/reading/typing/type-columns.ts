import { type DateOrder, type DecimalMark, parseBoolean } from '#model'
import type { Column } from '../../table/column.ts'
import { quoted } from '../../table/quoted.ts'
import type { ReadOptions, TableNote } from '../../table/read-options.ts'
import type { Source } from '../grid.ts'
import type { Layout } from '../layout/layout.ts'
import type { ReportProgress } from '../progress.ts'
import { every, map, runSteps, type Steps } from '../steps.ts'
import { codedColumn, numberColumn } from './build-column.ts'
import { agreed, bestFitting } from './conventions.ts'
import { centuryNote, mayBeDates, monthNote, orderNote, readAnyDate, readDate } from './dates.ts'
import { currencyNote, DECIMAL_MARKS, decimalNote, readNumber } from './numbers.ts'
import { type PossibleTypes, possibleTypes } from './possible-types.ts'
import { Spellings } from './spellings.ts'
import { lookAlikeNote, misfitNote, retype } from './text-notes.ts'

interface Context {
  source: Source
  options: ReadOptions
  note(note: TableNote | undefined): void
  /** What the file's other columns show, for a column that fits more than one. */
  decimal: DecimalMark | undefined
  order: DateOrder | undefined
}

/** Gives each column the one type, and the one way of writing it, that all of its cells fit. */
export async function typeColumns(
  layout: Layout,
  source: Source,
  options: ReadOptions,
  progress: ReportProgress,
): Promise<Column[]> {
  const steps = layout.columns.length * 2
  const surveys: PossibleTypes[] = []
  for (const { name, cells } of layout.columns) {
    const spellings = await runSteps(Spellings.of(name, cells, layout.rows, source), progress, surveys.length / steps)
    surveys.push(await runSteps(possibleTypes(spellings, options), progress, surveys.length / steps))
  }
  const context: Context = {
    source,
    options,
    note: (note) => void (note && source.notes.push(note)),
    decimal: options.decimal ?? agreed(surveys.map(({ decimals }) => decimals)),
    order: options.dateOrder ?? agreed(surveys.map(({ orders }) => orders)),
  }
  const columns: Column[] = []
  for (const column of surveys) {
    const done = (surveys.length + columns.length) / steps
    columns.push(await runSteps(READERS[column.type](column, context), progress, done))
  }
  await progress(1)
  return columns
}

const READERS = { number: asNumbers, date: asDates, boolean: asBooleans, text: asText }

function* asNumbers(column: PossibleTypes, context: Context): Steps<Column> {
  const { spellings, decimals, forced } = column
  const { source, options, note } = context
  const { name, values } = spellings
  const usual = context.decimal ?? (source.text?.delimiter === ';' ? ',' : '.')
  const decimal = options.decimal ?? choose(decimals, usual) ?? (yield* bestFitting(values, DECIMAL_MARKS, readNumber))
  const read = yield* map(spellings.cells, (cell) => readNumber(cell, decimal))
  if (decimals.length > 1 && !context.decimal) note(yield* decimalNote(spellings, decimal))
  note(yield* currencyNote(spellings))
  note(yield* blankNote(column, read, options))
  const texts =
    !source.text &&
    !forced &&
    (yield* spellings.describe((cell, code) => typeof cell === 'string' && read[code] !== undefined))
  if (texts) {
    const message = `In ${quoted(name)}, text was read as numbers: ${texts}.`
    note({ kind: 'change', field: name, message, ...retype(name, 'text', options) })
  }
  if (!forced && (yield* mayBeDates(spellings))) {
    const message = `${quoted(name)} was read as numbers, but ${quoted(values[0])} and the rest could be dates.`
    note({ kind: 'guess', field: name, message, ...retype(name, 'date', options) })
  }
  return yield* numberColumn(spellings, read)
}

function* asDates(column: PossibleTypes, context: Context): Steps<Column> {
  const { spellings, orders } = column
  const { source, options, note } = context
  const { values } = spellings
  // Month first is usual only with slashes and a decimal point.
  const isEuropean = context.decimal === ',' || source.text?.delimiter === ';' || !String(values[0]).includes('/')
  const usual = context.order ?? (isEuropean ? 'dmy' : 'mdy')
  const order =
    options.dateOrder ?? choose(orders, usual) ?? (yield* bestFitting(values, [usual, 'dmy', 'mdy'], readDate))
  const read = yield* map(spellings.cells, (cell) => readAnyDate(cell, order, source.workbook?.epoch1904 ?? false))
  if (!options.dateOrder) note(yield* orderNote(spellings, order, orders.length > 0 ? orders : ['dmy', 'mdy']))
  note(yield* centuryNote(spellings))
  const months = column.forced ? undefined : monthNote(spellings)
  note(months && { ...months, ...retype(spellings.name, 'text', options) })
  note(yield* blankNote(column, read, options))
  const isDays = yield* every(read, (date) => !date || date.length === 10 || date.endsWith('T00:00:00'))
  return yield* codedColumn(spellings, 'date', isDays ? yield* map(read, (date) => date?.slice(0, 10)) : read)
}

function* asBooleans(column: PossibleTypes, { options, note }: Context): Steps<Column> {
  const read = yield* map(column.spellings.cells, (cell) => parseBoolean(String(cell)))
  note(yield* blankNote(column, read, options))
  return yield* codedColumn(column.spellings, 'boolean', read)
}

/** Unless text was asked for, padding goes and accents are composed, so that what looks the same is the same. */
function* asText({ spellings, forced }: PossibleTypes, { options, note }: Context): Steps<Column> {
  if (forced) return yield* codedColumn(spellings, 'text', yield* map(spellings.originals, String))
  const read = yield* map(spellings.cells, (cell) => String(cell).normalize())
  const column = yield* codedColumn(spellings, 'text', read)
  note(yield* misfitNote(spellings, options))
  note(lookAlikeNote(column.name, column.dictionary))
  return column
}

function choose<C>(fit: C[], usual: C): C | undefined {
  return fit.includes(usual) ? usual : fit[0]
}

function* blankNote(
  { spellings, type }: PossibleTypes,
  read: unknown[],
  options: ReadOptions,
): Steps<TableNote | undefined> {
  const { name } = spellings
  const blanks = yield* spellings.describe((_, code) => read[code] === undefined)
  if (!blanks) return undefined
  const message = `In ${quoted(name)}, what is not a ${type} was read as blank: ${blanks}.`
  return { kind: 'change', field: name, message, ...retype(name, 'text', options) }
}

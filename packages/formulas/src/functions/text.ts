import { checkLength, fail, toNumber, toText } from '../values/value.ts'
import { searchPattern } from '../values/wildcards.ts'
import {
  boolean,
  define,
  defineMany,
  type FormulaFunction,
  type Functions,
  integer,
  optional,
  text,
  value,
  values,
} from './define.ts'
import { formatValue } from './format-value.ts'

function atLeast(least: number, given: number): number {
  return given >= least ? given : fail('#VALUE!', `A place or a count in text must be at least ${least}, not ${given}.`)
}

function joined(parts: readonly string[], separator = ''): string {
  checkLength(parts.reduce((length, part) => length + separator.length + part.length, -separator.length))
  return parts.join(separator)
}

function substitute(within: string, old: string, replacement: string, which: number | undefined): string {
  if (which !== undefined) atLeast(1, which)
  const parts = old === '' ? [within] : within.split(old)
  if (which === undefined) return joined(parts, replacement)
  if (which >= parts.length) return within
  return joined([parts.slice(0, which).join(old), parts.slice(which).join(old)], replacement)
}

function finding(summary: string, find: (wanted: string, within: string, from: number) => number): FormulaFunction {
  return define(summary, [text('find'), text('within'), optional(integer('start'), 1)], (wanted, within, start) => {
    const index = atLeast(1, start) > within.length + 1 ? -1 : find(wanted, within, start - 1)
    return index < 0 ? fail('#VALUE!', 'The text was not found.') : index + 1
  })
}

function proper(given: string): string {
  return given.toLowerCase().replace(/(?<![\p{L}\p{M}])\p{L}/gu, (letter) => letter.toUpperCase())
}

export const TEXT: Functions = {
  CONCAT: defineMany('Joins texts.', [], values('texts'), (all) => joined(all.map(toText))),
  CONCATENATE: {
    summary: 'Joins single texts.',
    parameters: [text('text')],
    repeats: 1,
    run: (...all: string[]) => joined(all),
  },
  TEXTJOIN: defineMany(
    'Joins texts with a separator between them.',
    [text('separator'), boolean('skip_blanks')],
    values('texts'),
    (all, separator, skipsBlanks) =>
      joined(
        all.map(toText).filter((part) => part || !skipsBlanks),
        separator,
      ),
  ),
  LEFT: define('The first characters of a text.', [text('text'), optional(integer('count'), 1)], (given, count) =>
    given.slice(0, atLeast(0, count)),
  ),
  RIGHT: define('The last characters of a text.', [text('text'), optional(integer('count'), 1)], (given, count) =>
    given.slice(Math.max(0, given.length - atLeast(0, count))),
  ),
  MID: define(
    'Characters from the middle of a text.',
    [text('text'), integer('start'), integer('count')],
    (given, start, count) => given.slice(atLeast(1, start) - 1, start - 1 + atLeast(0, count)),
  ),
  LEN: define('The length of a text.', [text('text')], (given) => given.length),
  LOWER: define('A text in lower case.', [text('text')], (given) => given.toLowerCase()),
  UPPER: define('A text in upper case.', [text('text')], (given) => given.toUpperCase()),
  PROPER: define('A text with a capital at the start of each word.', [text('text')], proper),
  TRIM: define('A text without spaces at its ends, and with one between words.', [text('text')], (given) =>
    given.split(' ').filter(Boolean).join(' '),
  ),
  SUBSTITUTE: define(
    'Replaces a text wherever it occurs, or at one occurrence.',
    [text('text'), text('old'), text('new'), optional<number | undefined>(integer('occurrence'), undefined)],
    substitute,
  ),
  REPLACE: define(
    'Replaces the characters at a place.',
    [text('text'), integer('start'), integer('count'), text('new')],
    (given, start, count, replacement) =>
      joined([given.slice(0, atLeast(1, start) - 1), replacement, given.slice(start - 1 + atLeast(0, count))]),
  ),
  FIND: finding('The place of one text in another. Case counts.', (wanted, within, from) =>
    within.indexOf(wanted, from),
  ),
  SEARCH: finding('The place of one text in another, in any case and with wildcards.', searchPattern),
  REPT: define('Repeats a text.', [text('text'), integer('times')], (given, times) => {
    checkLength(given.length * atLeast(0, times))
    return given.repeat(times)
  }),
  EXACT: define('Whether two texts are the same, case included.', [text('text'), text('other')], (a, b) => a === b),
  VALUE: define('The number that a text stands for.', [value('text')], (given) =>
    toNumber(typeof given === 'boolean' ? toText(given) : given),
  ),
  TEXT: define(
    'Writes a number or a date in a format such as "0.0%" or "yyyy-mm-dd".',
    [value('value'), text('format')],
    formatValue,
  ),
}

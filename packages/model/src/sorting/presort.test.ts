import { expect, test, vi } from 'vitest'
import { SortFilterModel, TreeModel } from '../index.ts'
import { dice } from '../tree/tree.fixture.ts'

// No digits of other scripts: next to plain ones, ICU's natural order contradicts itself.
const PIECES = [...'aAbBcChzZiIıİäåÄöéßæ -_.,0019あア中文я😀', 'ch', 'aa', 'ss', 'e\u0301', '\u00ad', '007', '10', '99']
const NUMBERS = [0, -0, 1, -1, 0.1, 0.1 + 2 ** -56, 5e-324, 1e301, 1e308, -1e308, Infinity, -Infinity, Number.NaN]

function makers(roll) {
  const pick = (list) => list[roll(list.length)]
  const text = () => Array.from({ length: roll(5) }, () => pick(PIECES)).join('')
  const number = () => (roll(2) ? pick(NUMBERS) : (roll(2000) - 1000) * 10 ** (roll(40) - 20))
  return [
    text,
    number,
    () => roll(4),
    () => pick(['oak', 'Oak', 'öak', 'elm', null]),
    () => `${'a long way down/'.repeat(pick([1, 9]))}${text()}`,
    () => `v${roll(12)}.${String(roll(30)).padStart(roll(4), '0')}.${'9'.repeat(roll(40))}`,
    () => pick([text, number, () => undefined, () => roll(2) > 0, () => new Date(roll(9)), () => BigInt(roll(9))])(),
  ]
}

function naive(data, sort, locale) {
  const { compare } = new Intl.Collator(locale, { numeric: true })
  const isBlank = (value) => value == null || value === '' || Number.isNaN(value)
  const by = (a, b, sign) => {
    if (isBlank(a) || isBlank(b)) return isBlank(a) - isBlank(b)
    if (typeof a === 'string') return sign * (typeof b === 'string' ? compare(a, b) : 1)
    return sign * (typeof b === 'string' ? -1 : (a > b) - (a < b))
  }
  return data.toSorted((a, b) =>
    sort.reduce((order, { column, descending }) => order || by(a[column], b[column], descending ? -1 : 1), 0),
  )
}

const columns = ['first', 'second'].map((field) => ({ field, type: 'text' }))
const idsOf = (model) => Array.from({ length: model.rowCount(null) }, (_, row) => model.child(null, row).id)

test.each(['en', 'sv', 'da', 'cs', 'tr', 'de-u-co-phonebk', 'ja', 'th'])('wide lists sort exactly in %s', (locale) => {
  for (let seed = 0; seed < 14; seed++) {
    const roll = dice(seed * 1000 + locale.charCodeAt(0) * locale.charCodeAt(1))
    const all = makers(roll)
    const [first, second] = [all[seed % all.length], all[roll(all.length)]]
    const data = Array.from({ length: 700 }, (_, id) => ({ id, first: first(), second: second() }))
    const sort = columns.slice(0, 1 + roll(2)).map(({ field }) => ({ column: field, descending: roll(2) > 0 }))
    const model = new SortFilterModel(new TreeModel({ data, columns }), { sort, locale })
    expect(idsOf(model), `seed ${seed}`).toEqual(naive(data, sort, locale).map((item) => item.id))
  }
})

test('a wide list stays in order through batches of edits', () => {
  const roll = dice(1)
  const data = Array.from({ length: 600 }, (_, id) => ({ id, first: roll(300) }))
  const source = new TreeModel({ data })
  const sort = [{ column: 'first' }]
  const model = new SortFilterModel(source, { sort })
  const changes = []
  model.subscribe((change) => changes.push(change.type))
  for (let turn = 0; turn < 60; turn++) {
    const before = idsOf(model)
    changes.length = 0
    source.history.batch(() => {
      for (let left = roll(6); left >= 0; left--) {
        const node = source.find(roll(600))
        source.setData(node, 1, roll(3) ? node.item.first + 0.001 : roll(300))
      }
    })
    const after = naive(source.toData(), sort, 'en').map((item) => item.id)
    expect(idsOf(model)).toEqual(after)
    expect(changes.includes('layout')).toBe(String(before) !== String(after))
  }
})

test.each([false, true])('a wide sort of text takes under two comparisons a row (descending: %s)', (descending) => {
  const roll = dice(2)
  const word = () => ['Élan', 'elm', 'Oak', 'ash'][roll(4)]
  const data = Array.from({ length: 20_000 }, (_, id) => ({ id, first: `Report on ${word()} ${roll(1e6)}.pdf` }))
  const { compare } = new Intl.Collator('en', { numeric: true })
  let comparisons = 0
  const spy = vi.spyOn(Intl.Collator.prototype, 'compare', 'get').mockReturnValue((a, b) => {
    comparisons++
    return compare(a, b)
  })
  const sort = [{ column: 'first', descending }]
  const ids = idsOf(new SortFilterModel(new TreeModel({ data, columns }), { sort, locale: 'en' }))
  spy.mockRestore()
  expect(ids).toEqual(naive(data, sort, 'en').map((item) => item.id))
  expect(comparisons).toBeGreaterThan(0)
  expect(comparisons).toBeLessThan(2 * data.length)
})

import { act, fireEvent, screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { lines, mountOrders } from '../../core/testing/orders.fixture.tsx'
import { copy, paste } from '../clipboard/clipboard.fixture.tsx'

const SEEDS = Number(process.env.SEEDS ?? 8)
const COUNTRIES = ['DE', 'FR', 'UK', null]
const GROUPINGS = [[], ['country'], [{ column: 'date', by: 'year' }], ['country', { column: 'date', by: 'year' }]]
const FILTERS = [[], [{ column: 'amount', min: 30 }], [{ column: 'country', in: ['DE', null] }]]
const SORTS = [[], [{ column: 'amount' }], [{ column: 'amount', descending: true }]]
const KEYS = [
  ...['ArrowDown', 'ArrowUp', 'ArrowRight', 'End', 'Home', ' ', 'Delete'].map((key) => ({ key })),
  ...['Enter', 'Backspace', 'z', 'z', 'y', 'a', 'd', ']', '['].map((key) => ({ key, ctrlKey: true })),
  { key: 'ArrowDown', shiftKey: true },
  { key: 'D', ctrlKey: true, shiftKey: true },
  { key: 'ArrowUp', altKey: true },
]

function random(seed) {
  let state = seed * 7919 + 1
  return (count) => {
    state = (state * 48_271) % 2_147_483_647
    return state % count
  }
}

/** The lines of the groups and the footer, from the data alone. */
function reference(data, { groupBy, columnFilters: [filter] }) {
  const passes = (row) => !filter || (filter.in ? filter.in.includes(row.country || null) : row.amount >= filter.min)
  const shows = (row) => passes(row) || Boolean(row.children?.some(shows))
  const amounts = (row) => (row.children?.length ? row.children.flatMap(amounts) : passes(row) ? [row.amount] : [])
  const total = (rows) => {
    const values = rows.flatMap(amounts).filter((amount) => amount != null)
    return values.length > 0 ? values.reduce((sum, amount) => sum + amount).toLocaleString('en-US') : ''
  }
  const keyOf = (row, level) =>
    level === 'country' ? row.country || 'Country (Blank)' : (row.date?.slice(0, 4) ?? '(Blank)')
  const groups = (rows, depth) =>
    [...new Set(groupBy[depth] ? rows.map((row) => keyOf(row, groupBy[depth])) : [])].flatMap((key) => {
      const inside = rows.filter((row) => keyOf(row, groupBy[depth]) === key)
      return [`${'.'.repeat(depth)}${key} ${inside.length}=${total(inside)}`, ...groups(inside, depth + 1)]
    })
  const shown = data.filter(shows)
  return shown.length > 0 ? [...groups(shown, 0), `Total=${total(shown)}`].sort() : []
}

test.each(Array.from({ length: SEEDS }, (_, seed) => seed + 1))(
  'gestures keep groups and totals right, seed %i',
  (seed) => {
    const below = random(seed)
    const pick = (list) => list[below(list.length)]
    const data = Array.from({ length: 7 }, (_, at) => ({
      id: `r${at}`,
      country: pick(COUNTRIES),
      date: `202${below(2)}-05-01`,
      amount: below(90),
    }))
    const edits = []
    const arrangement = { groupBy: pick(GROUPINGS), columnFilters: pick(FILTERS), sort: pick(SORTS) }
    const grid = mountOrders({
      ...arrangement,
      data,
      editable: true,
      footer: true,
      expanded: 'all',
      rowHeight: 4,
      selectionMode: pick(['multiple', 'cells']),
      onEdit: (made) => void edits.push(...made),
    })
    const click = (selector) => {
      const cell = pick([...document.querySelectorAll(selector)])
      if (cell) fireEvent.mouseDown(cell, { detail: 1 })
      if (cell) fireEvent.click(cell, { detail: 1 })
    }
    const write = (column, text) => {
      click(`[data-row] > [data-column="${column}"]`)
      paste(text)
    }
    const steps = [
      () => click('[data-row] > [data-column]'),
      () => fireEvent.keyDown(document.activeElement, { code: '', ...pick(KEYS) }),
      () => fireEvent.keyDown(document.activeElement, { code: '', ...pick(KEYS) }),
      () => write(1, pick(['DE', 'UK', 'US', 'FR\nFR'])),
      () => write(3, `${below(90)}\n${below(90)}`),
      () => paste(copy()),
      () =>
        grid.set(
          Object.assign(
            arrangement,
            pick([{ groupBy: pick(GROUPINGS) }, { columnFilters: pick(FILTERS) }, { sort: pick(SORTS) }]),
          ),
        ),
      () =>
        act(() =>
          grid.ref.current.model.receive([
            { type: 'set', id: `r${below(7)}`, column: 'country', value: pick(COUNTRIES) },
          ]),
        ),
    ]
    for (let step = 0; step < 30; step++) {
      pick(steps)()
      // A new row that the filter would hide shows for as long as it has the focus.
      if (arrangement.columnFilters.length > 0 && below(2)) continue
      if (arrangement.columnFilters.length > 0) for (const _ of [1, 2]) click('[data-kind=footer] > [data-column]')
      const kinds = [...document.querySelectorAll('[data-row]')].map((row) => row.dataset.kind)
      const totals = lines().filter((_, at) => kinds[at] !== 'node')
      const now = grid.ref.current.model.toData()
      expect(totals.sort(), `step ${step}`).toEqual(reference(now, arrangement))
    }
    expect(edits.length).toBeGreaterThan(0)
    expect([JSON.stringify(edits).includes('group:'), screen.queryByText(/Cannot show|undefined/)]).toEqual([
      false,
      null,
    ])
  },
)

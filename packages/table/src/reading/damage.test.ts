import fc from 'fast-check'
import { readTable } from 'rowan-grid/table'
import { expect, test } from 'vitest'
import { sheetData, workbook } from './tables.fixture.ts'

const ROWS = Array.from({ length: 12 }, (_, row) => ({
  City: ['Zürich', 'Oslo, "Nord"', 'São Paulo'][row % 3],
  Day: `2024-03-${10 + row}`,
  Amount: row * 10.25 - 20,
}))
const CELLS = [Object.keys(ROWS[0]), ...ROWS.map(Object.values)]
const delimited = (delimiter) =>
  CELLS.map((cells) =>
    cells.map((cell) => (/"/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(delimiter),
  ).join('\r\n')

const damages = fc.record({
  at: fc.noBias(fc.nat(100_000)),
  removed: fc.nat(3),
  inserted: fc.oneof(fc.uint8Array({ maxLength: 2 }), fc.constantFrom(...'",;\t\n{}[]\\').map(Buffer.from)),
})

function damage(good, { at, removed, inserted }) {
  const offset = at % good.length
  return Buffer.concat([good.subarray(0, offset), inserted, good.subarray(offset + removed)])
}

/** The table, or `undefined` after an error of our own, which names the file. */
function outcome(bytes) {
  return readTable(bytes, { name: 'f' }).catch((error) => {
    expect(error.message).toMatch(/^f(, line \d+(, column \d+)?)?: \w/)
  })
}

test.each([
  ['CSV', delimited(',')],
  ['TSV', delimited('\t')],
  ['JSON', JSON.stringify(ROWS, null, 1)],
  ['JSON Lines', ROWS.map((row) => JSON.stringify(row)).join('\n')],
])('damaged %s gives an error or a note, or differs only where it was hit', async (_, text) => {
  const good = Buffer.from(text)
  const property = fc.asyncProperty(damages, async (hit) => {
    const table = await outcome(damage(good, hit))
    if (!table || table.notes.length > 0) return
    const read = table.toObjects().map((row) =>
      JSON.stringify(
        Object.values(row)
          .filter((value) => value !== null)
          .sort(),
      ),
    )
    const intact = ROWS.filter((row) => read.includes(JSON.stringify(Object.values(row).sort())))
    expect(intact.length).toBeGreaterThanOrEqual(ROWS.length - 2)
  })
  await fc.assert(property, { seed: 4, numRuns: 400 })
})

test.each([0, 6])('a damaged workbook (compression %d) gives an error or the very same table', async (level) => {
  const rows = CELLS.map(([city, day, amount], row) => [city, row ? `<c s="1"><v>${45360 + row}</v></c>` : day, amount])
  const good = workbook({ sheets: { S: sheetData(rows) }, formats: [14], level })
  const property = fc.asyncProperty(damages, fc.boolean(), async (hit, inPlace) => {
    const table = await outcome(damage(good, inPlace ? { ...hit, removed: hit.inserted.length } : hit))
    if (table) expect(table.toObjects()).toEqual(ROWS)
  })
  await fc.assert(property, { seed: 4, numRuns: 200 })
})

test('any cells, quoted as CSV has it, come back as text', async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1", ;\t\r\né') }).map((text) => `x${text}`)
  const property = fc.asyncProperty(
    fc.array(fc.tuple(cell, cell)),
    fc.constantFrom(...',;\t|'),
    async (rows, delimiter) => {
      const lines = [['a', 'b'], ...rows].map((cells) =>
        cells.map((text) => `"${text.replaceAll('"', '""')}"`).join(delimiter),
      )
      expect((await readTable(lines.join('\n'), { types: 'text' })).toObjects().map(Object.values)).toEqual(rows)
    },
  )
  await fc.assert(property, { seed: 4, numRuns: 300 })
})

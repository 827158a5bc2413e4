import { readTable } from 'rowan-grid/table'
import { expect, test } from 'vitest'
import { messages } from '../tables.fixture.ts'

async function eachChoice(text) {
  const { notes } = await readTable(text)
  const tables = await Promise.all(notes[0].choices.map(({ options }) => readTable(text, options)))
  return tables.map((table) => table.toObjects())
}

test.each([
  ['straight after a gap', 'Region,Amount\nNorth,1\n\nProduct,Price\nTea,3\n'],
  ['under a title', 'Region,Amount\nNorth,1\n,\nProducts,\nProduct,Price\nTea,3\n'],
])('a second table %s is noted, and either can be chosen', async (_, text) => {
  expect(await eachChoice(text)).toEqual([[{ Region: 'North', Amount: 1 }], [{ Product: 'Tea', Price: 3 }]])
})

test('a second table of text alone is noted', async () => {
  const table = await readTable('Name,City\nAnn,Oslo\nBo,Riga\n\nTeam,Coach\nRed,Cy\n')
  expect(messages(table)).toBe('Line 5, "Team", was read as data, but may be the header of a second table.')
})

test.each([
  ['a gap', 'Staff list,March\n\nWho,Where\nAnn,Oslo\nBo,Riga\n'],
  ['a colon', 'Report:,Staff\nBy:,Cy\nWho,Where\nAnn,Oslo\nBo,Riga\n'],
  ['the names below it', 'Staff list, March\nName,City\nAnn,Oslo\nBo,Riga\n'],
])('a title as wide as a table of text is given away by %s', async (_, text) => {
  const [rows] = await eachChoice(text)
  expect(rows.map(Object.values)).toEqual([
    ['Ann', 'Oslo'],
    ['Bo', 'Riga'],
  ])
})

test.each([
  ['double spacing', 'Who,Where\n\nAnn,Oslo\n\nBo,Riga\n'],
  ['groups of numbers', 'Region,Amount\nNorth,1\nSouth,2\n\nEast,3\nWest,4\n'],
  ['many groups of text', 'Who,Where\na,b\nc,d\n\ne,f\ng,h\n\ni,j\nk,l\n\nm,n\no,p\n'],
  ['a gap below an ordinary header', 'Name,City\n\nAnn,Oslo\nBo,Riga\nCy,Bern\n'],
])('%s is one table, without a note', async (_, text) => {
  expect(messages(await readTable(text))).toBe('')
})

// The main gestures of the browser tests, on the views of `webkit-page`.
import assert from 'node:assert/strict'
import { isDeepStrictEqual } from 'node:util'
import { waitFor } from './desktop.mjs'

const row = (id) => `[data-id="${id}"]`
const cell = (id, column = 0) => `${row(id)} [data-column="${column}"]`
const header = (column) => `[role=columnheader][data-column="${column}"]`

// These run in the page.
const ids = (selector = '') =>
  [...document.querySelectorAll(`[data-id]${selector}`)]
    .sort((a, b) => a.dataset.row - b.dataset.row)
    .map(({ dataset }) => dataset.id)
    .join(' ')
const textOf = (selector) => document.querySelector(selector)?.textContent
const widthOf = (selector) => Math.round(document.querySelector(selector).getBoundingClientRect().width)
const focusedId = () => document.activeElement.closest('[data-id]')?.dataset.id
const hasFocus = (selector) => document.activeElement.matches(selector)
const idAt = ({ x, y }) => document.elementFromPoint(x, y).closest('[data-id]')?.dataset.id

/** Waits until `read` gives what is wanted. */
async function expectPage(browser, wanted, read, ...args) {
  const actual = () => browser.evaluate(read, ...args)
  await waitFor('the page', async () => isDeepStrictEqual(await actual(), wanted), 15).catch(async () =>
    assert.deepEqual(await actual(), wanted),
  )
}

async function scroll(browser) {
  const point = await browser.find(cell('r0'))
  const height = (await browser.find(cell('r1'))).y - point.y
  await browser.wheel(point, height * 10)
  await expectPage(browser, 'r10', idAt, point)
  await browser.click(cell('r12'))
  await browser.press('Control+End')
  await expectPage(browser, 'r999999', focusedId)
  await expectPage(browser, 'r999999', idAt, await browser.find(cell('r999999')))
}

async function walk(browser) {
  await browser.click(cell('Bread'))
  await browser.press('Up', 'Right', 'Down', 'Down')
  await expectPage(browser, 'Plum', focusedId)
  await browser.press('Left', 'Left')
  await expectPage(browser, 'Fruit Bread Cake', ids)
}

async function openAndSelect(browser) {
  await browser.click(`${row('Fruit')} [data-part=toggle]`)
  await expectPage(browser, 'Fruit Pear Plum Bread Cake', ids)
  await browser.click(cell('Pear'))
  await browser.press('Shift+Down')
  await expectPage(browser, 'Pear Plum', ids, '[aria-selected=true]')
}

async function sort(browser) {
  await browser.click(header(2))
  await expectPage(browser, 'Bread Cake Fruit', ids)
}

async function filter(browser) {
  await browser.click('input')
  await browser.press(...'plu')
  await expectPage(browser, 'Fruit Plum', ids)
}

async function editAndUndo(browser) {
  await browser.click(cell('Bread'))
  await browser.press(...'rolls', 'Enter')
  await expectPage(browser, 'rolls', textOf, cell('Bread'))
  await browser.press('Control+z')
  await expectPage(browser, 'Bread', textOf, cell('Bread'))
}

async function menu(browser) {
  await browser.click(cell('Bread'), '', 2)
  await browser.click('[role=menuitem]', 'Remove rows')
  await expectPage(browser, 'Fruit Cake', ids)
  await browser.press('Shift+F10')
  await expectPage(browser, true, hasFocus, '[role=menuitem]')
}

async function filterColumn(browser) {
  await browser.click(`${header(1)} [data-part=filter]`)
  await browser.click('[role=dialog] [role=option]', 'Baked')
  await browser.click('[role=dialog] button', 'Apply')
  await expectPage(browser, 'Fruit', ids, ':is([data-id=Fruit], [data-id=Bread], [data-id=Cake])')
}

async function copyAndPaste(browser) {
  await browser.click(cell('Bread', 1))
  await browser.press('Shift+Right', 'Control+c')
  await browser.click(cell('Fruit', 1))
  await browser.press('Control+v')
  await expectPage(browser, 'Baked', textOf, cell('Fruit', 1))
  await expectPage(browser, '10', textOf, cell('Fruit', 2))
}

async function dragRow(browser) {
  const target = await browser.find(cell('Fruit'))
  await browser.drag(await browser.find(cell('Cake')), { ...target, y: target.y - 11 })
  await expectPage(browser, 'Cake Fruit Bread', ids)
}

async function resizeColumn(browser) {
  const edge = await browser.find(`${header(1)} [data-part=resize]`)
  await browser.drag(edge, { ...edge, x: edge.x + 60 })
  await expectPage(browser, 220, widthOf, cell('Bread', 1))
}

async function pick(browser) {
  await browser.click('[role=combobox]')
  await browser.click(`${row('Fruit')} [data-part=toggle]`)
  await browser.click(row('Plum'))
  await expectPage(browser, 'Plum', () => new FormData(document.forms[0]).get('food'))
}

/** For any page of the demo. */
export async function tryPage(browser, name) {
  const grid = 'main [role=treegrid]'
  await browser.click(`${grid} [data-id][data-row="1"] .rowan-text`)
  await browser.press('Down')
  await expectPage(browser, '2', () => document.activeElement.closest('[data-row]')?.dataset.row)
  if (name === 'query') await browser.find(`${grid}[aria-label=Result]`, 'Oat pancakes')
}

/** Each has a name, the view that it starts from, and its work. */
export const GESTURES = [
  ['the wheel and the keys scroll a million rows', 'million', scroll],
  ['the arrow keys walk, open and close', 'rows', walk],
  ['a branch is opened and rows are selected', 'rows', openAndSelect],
  ['a click on a header sorts', 'rows', sort],
  ['typed words filter', 'rows', filter],
  ['a cell is edited and the edit undone', 'cells', editAndUndo],
  ['a column is filtered', 'rows', filterColumn],
  ['cells are copied and pasted', 'cells', copyAndPaste],
  ['a row is dragged', 'rows', dragRow],
  ['a column is resized', 'rows', resizeColumn],
  ['a row is picked in a TreeSelect', 'select', pick],
  // This is last because WebKit's driver never releases the right button, which spoils any later drag.
  ['the context menu opens by mouse and by key', 'cells', menu],
]

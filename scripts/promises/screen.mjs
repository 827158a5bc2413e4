import { readFileSync } from 'node:fs'

/** The grid's headers and first rows as a person sees them. How many more are drawn depends on the height. */
export function gridOn(page, rowCount = 8, columnCount = 5) {
  return page.getByRole('treegrid').evaluate(
    (grid, [most, widest]) => {
      const inOrder = (elements, index) => [...elements].sort((a, b) => a[index] - b[index])
      const textOf = (element) => element.textContent.trim()
      const cellsOf = (row) => inOrder(row.querySelectorAll('[aria-colindex]'), 'ariaColIndex').slice(0, widest)
      const rows = inOrder(grid.querySelectorAll('[role=row]'), 'ariaRowIndex')
      return {
        headers: rows.filter((row) => row.querySelector('[role=columnheader]')).map((row) => cellsOf(row).map(textOf)),
        rows: rows
          .filter((row) => row.dataset.id !== undefined)
          .slice(0, most)
          .map((row) => [Number(row.ariaLevel), ...cellsOf(row).map(textOf)].join(' | ')),
      }
    },
    [rowCount, columnCount],
  )
}

/** The grid, with the shading and the chart that a pivot's display asks for. */
export async function pivotOn(page) {
  const chart = page.getByLabel('Kind of chart')
  const shades = page.locator('.rowan-pivot-shade')
  return {
    ...(await gridOn(page)),
    shading: (await shades.count()) ? await shades.first().getAttribute('data-kind') : null,
    chart: (await chart.count()) ? await chart.inputValue() : null,
  }
}

export const header = (page, name) => page.getByRole('columnheader', { name }).first()
export const press = (page, name) => page.getByRole('button', { name, exact: true }).click()

export const upload = (page, name, buffer) =>
  page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(buffer) })

/** A cell of the first row that has this text. Columns count from 1. */
export const cell = (page, text, column) =>
  page.locator(`[role=row][data-id]:has(:text-is("${text}")) [aria-colindex="${column}"]`).first()

export async function typeInto(target, text) {
  await target.click()
  await target.page().keyboard.type(`${text}\n`)
}

export async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, button)])
  return readFileSync(await download.path())
}

/** Each name after the first is in the submenu of the one before. */
export async function chooseInMenu(target, ...names) {
  await target.click({ button: 'right' })
  for (const name of names) await target.page().locator('[role^=menuitem]', { hasText: name }).first().click()
}

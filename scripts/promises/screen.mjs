/** The grid's headers and first rows as a person sees them. How many more are drawn depends on the height. */
export function gridOn(page, rowCount = 8) {
  return page.getByRole('treegrid').evaluate((grid, most) => {
    const inOrder = (elements, index) => [...elements].sort((a, b) => a[index] - b[index])
    const textOf = (element) => element.textContent.trim()
    const cellsOf = (row) => inOrder(row.querySelectorAll('[aria-colindex]'), 'ariaColIndex').slice(0, 5)
    const rows = inOrder(grid.querySelectorAll('[role=row]'), 'ariaRowIndex')
    return {
      headers: rows.filter((row) => row.querySelector('[role=columnheader]')).map((row) => cellsOf(row).map(textOf)),
      rows: rows
        .filter((row) => row.dataset.id !== undefined)
        .slice(0, most)
        .map((row) => [Number(row.ariaLevel), ...cellsOf(row).map(textOf)].join(' | ')),
    }
  }, rowCount)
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

export async function chooseInMenu(target, name) {
  await target.click({ button: 'right' })
  await target.page().locator('[role^=menuitem]', { hasText: name }).first().click()
}

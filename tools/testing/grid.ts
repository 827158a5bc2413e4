import type { Locator, Page } from 'playwright'

/** The first row that has a cell with exactly this text. */
export function rowOf(page: Page, text: string): Locator {
  return page.locator('[role=row][data-id]', { has: page.getByText(text, { exact: true }) }).first()
}

/** A cell of that row. Columns count from 1, as `aria-colindex` does. */
export function cellOf(page: Page, text: string, column: number): Locator {
  return rowOf(page, text).locator(`[aria-colindex="${column}"]`)
}

/** The first cell of each row in the DOM, from the top, indented by two spaces for each level. */
export function shownRows(page: Page): Promise<string[]> {
  return page
    .locator('[role=row][data-id]')
    .evaluateAll((rows) =>
      rows
        .sort((a, b) => Number(a.ariaRowIndex) - Number(b.ariaRowIndex))
        .map(
          (row) =>
            '  '.repeat(Number(row.ariaLevel) - 1) +
            (row.querySelector('[aria-colindex="1"] .rowan-text')?.textContent ?? ''),
        ),
    )
}

export function rowCount(page: Page): Promise<number> {
  return page.getByRole('treegrid').evaluate((grid) => Number(grid.ariaRowCount) - 1)
}

import type { Page } from 'playwright'

/** Answers the page's questions, and gives the list to which each is added. Leaving the tab is always accepted. */
export function answer(page: Page, reply: 'accept' | 'dismiss'): string[] {
  const asked: string[] = []
  page.removeAllListeners('dialog')
  page.on('dialog', (dialog) => {
    const isUnload = dialog.type() === 'beforeunload'
    asked.push(isUnload ? 'beforeunload' : dialog.message())
    void dialog[isUnload ? 'accept' : reply]()
  })
  return asked
}

export async function secondTab(page: Page): Promise<Page> {
  const tab = await page.context().newPage()
  await tab.goto(page.url())
  return tab
}

export async function visitAnotherPage(page: Page): Promise<void> {
  await page.evaluate(() => location.assign('#/nowhere'))
  await page.getByText('no page called').waitFor()
  await page.goBack()
}

/** Runs `check` after a visit to another page, after a reload, and in a second tab. */
export async function expectKept(page: Page, check: (page: Page) => Promise<unknown>): Promise<void> {
  await visitAnotherPage(page)
  await check(page)
  await page.reload()
  await check(page)
  const tab = await secondTab(page)
  await check(tab)
  await tab.close()
}

export async function openRecent(page: Page, name: string, nth = 0): Promise<void> {
  await page.getByRole('button', { name: 'Recent' }).click()
  await page.locator('.recent-open', { hasText: name }).nth(nth).click()
}

export function upload(page: Page, name: string, text: string): Promise<void> {
  return page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) })
}

import { readdirSync } from 'node:fs'
import { afterAll, expect, inject, test } from 'vitest'
import { collectErrors } from '../chromium.mjs'
import { launchFirefox } from '../firefox.mjs'

const browser = await launchFirefox()
afterAll(() => browser.close())

test.for(readdirSync(new URL('../../apps/demo/src/pages', import.meta.url)))(
  `in Firefox ${browser.version()} the page %s shows rows that take the focus and the keys, and logs no error`,
  async (name, { onTestFinished }) => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, locale: 'en-US' })
    onTestFinished(() => page.close())
    page.setDefaultTimeout(90_000)
    const errors = collectErrors(page)
    await page.goto(`${inject('demoUrl')}#/${name}`)

    const grid = page.locator('main [role=treegrid]:has([data-id])').first()
    await grid.locator('[data-id] .rowan-text').first().click()
    const focusedRow = () => page.evaluate(() => document.activeElement?.closest('[role=row]')?.ariaRowIndex)
    const before = Number(await focusedRow())
    await page.keyboard.press('ArrowDown')
    await expect.poll(focusedRow).toBe(String(before + 1))
    if (name === 'query') await page.getByRole('treegrid', { name: 'Result' }).getByText('Oat pancakes').waitFor()
    expect(errors).toEqual([])
  },
)

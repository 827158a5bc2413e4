import { expect, test } from 'vitest'
import { expectAccessible, openDemo } from '#testing/demo'

const colorScheme = (page) => page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)

test('an unknown route says so, and the theme outlives a reload', async () => {
  const page = await openDemo('nowhere?x=1')
  await page.getByText('no page called “nowhere”').waitFor()
  await expectAccessible(page)

  await page.getByRole('radio', { name: 'Dark' }).check()
  expect(await colorScheme(page)).toBe('dark')
  await page.reload()
  expect(await page.getByRole('radio', { name: 'Dark' }).isChecked()).toBe(true)
  expect(await colorScheme(page)).toBe('dark')
})

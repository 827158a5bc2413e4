import { join } from 'node:path'
import { axeViolations } from '../../tools/axe.mjs'
import { readJson, run, scratchFolder, tool } from '../commands.mjs'
import { browse, serveFolder } from './browse.mjs'
import { expectNone } from './tally.mjs'

/** A story is a component, not a whole page. */
const PAGE_RULES = ['landmark-one-main', 'page-has-heading-one', 'region']

async function lookAtStory(page) {
  await page.waitForFunction(() => {
    const phase = window.__STORYBOOK_PREVIEW__?.currentRender?.phase
    return ['finished', 'errored'].includes(phase) || document.body.classList.contains('sb-show-errordisplay')
  })
  if (await page.locator('body.sb-show-errordisplay').count()) throw new Error(await page.innerText('#error-message'))
  await page.locator('#storybook-root > * > *').first().waitFor({ state: 'attached' })
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'))
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme })
    expectNone((await axeViolations(page, { without: PAGE_RULES })).map((line) => `${colorScheme}: ${line}`))
  }
}

const lookAtDocs = (page) => page.locator('.sbdocs-content h1').first().waitFor()

export async function checkStories(tally) {
  const folder = scratchFolder()
  const build = () => run(tool('storybook'), ['build', '--quiet', '--output-dir', folder])
  if (!(await tally.attempt('Storybook builds', build))) return

  const entries = Object.values(readJson(join(folder, 'index.json')).entries)
  if (!entries.length) throw new Error('Storybook has no stories.')
  await browse(await serveFolder(folder), async (visit) => {
    for (const { id, type } of entries) {
      if (tally.skipsForTime(`${type} ${id}`)) continue
      // The accessibility add-on's own run of axe would collide with ours.
      const path = `iframe.html?id=${id}&viewMode=${type}&globals=a11y.manual:!true`
      await tally.attempt(`${type} ${id}`, () => visit(path, type === 'story' ? lookAtStory : lookAtDocs))
    }
  })
}

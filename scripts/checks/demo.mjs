// The end-to-end tests drive the demo's development build. This opens each page of its production build.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { root, run, scratchFolder, tool } from '../commands.mjs'
import { browse, serveFolder } from './browse.mjs'

export function buildDemo(folder) {
  run(tool('vite'), ['build', 'apps/demo', '--outDir', folder, '--emptyOutDir'])
}

export async function checkDemo(tally) {
  const folder = scratchFolder()
  if (!(await tally.attempt('the demo builds', () => buildDemo(folder)))) return

  await browse(await serveFolder(folder), async (visit) => {
    for (const name of readdirSync(join(root, 'apps/demo/src/pages'))) {
      const showsRows = (page) => page.locator('main :is([role=row], [role=treeitem])[data-id]').first().waitFor()
      await tally.attempt(`the built page ${name} shows rows`, () => visit(`#/${name}`, showsRows))
    }
  })
}

import { apiFiles } from '../api-report.mjs'
import { run } from '../commands.mjs'

export async function checkApi(tally) {
  for (const [path, input] of Object.entries(apiFiles())) {
    await tally.attempt(`${path} describes the exports as they are`, () => {
      try {
        run('diff', ['-uN', path, '-'], { input })
      } catch (error) {
        throw new Error(`${error.message}\nIf the exports are as you mean them, run npm run api and commit ${path}.`)
      }
    })
  }
}

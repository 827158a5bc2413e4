import { existsSync } from 'node:fs'
import { apiReport, reportFile } from '../api-report.mjs'
import { run } from '../commands.mjs'

export function checkApi(tally) {
  return tally.attempt('the exported types are those of api-report.txt', () => {
    const advice = 'If the exported types are as you mean them, run npm run api and commit api-report.txt.'
    if (!existsSync(reportFile)) throw new Error(`There is no report. ${advice}`)
    const input = apiReport()
    try {
      run('diff', ['-u', reportFile, '-'], { input })
    } catch (error) {
      throw new Error(`${error.message}\n${advice}`)
    }
  })
}

import { spawnSync } from 'node:child_process'
import { join, relative } from 'node:path'
import { findChromium } from '../../tools/chromium.mjs'
import { readJson, root, scratchFolder } from '../commands.mjs'

export function checkTests(tally) {
  if (!findChromium()) tally.fail('the tests that need Chromium', 'Chromium is not installed.')
  const output = join(scratchFolder(), 'tests.json')
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${output}`]
  const { status } = spawnSync('npm', ['test', '--', ...reporters], { cwd: root, stdio: 'inherit', timeout: 1_200_000 })

  const failuresBefore = tally.failures.length
  for (const file of readJson(output).testResults) {
    const path = relative(root, file.name)
    for (const { status, fullName } of file.assertionResults) {
      if (status === 'passed') tally.passed++
      else if (status === 'failed') tally.fail(`${path}: ${fullName}`)
      else tally.skipped++
    }
    const has = (wanted) => file.assertionResults.some((test) => wanted.includes(test.status))
    if (file.status === 'failed' && !has(['failed'])) tally.fail(path, file.message)
    if (has(['skipped', 'pending', 'todo'])) console.log(`skip some or all of ${path}`)
  }
  if (status !== 0 && tally.failures.length === failuresBefore) tally.fail('npm test', 'It failed outside any test.')
}

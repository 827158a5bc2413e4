import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { openSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { findChromium } from '../../tools/chromium.mjs'
import { readJson, root, scratchFolder } from '../commands.mjs'

/** Starts `npm test`, so that other checks can run beside it. Gives the check that waits for it and prints its output. */
export function startTests() {
  const folder = scratchFolder()
  const [output, log] = [join(folder, 'tests.json'), join(folder, 'log')]
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${output}`]
  const file = openSync(log, 'w')
  const tests = spawn('npm', ['test', '--', ...reporters], {
    cwd: root,
    stdio: ['ignore', file, file],
    timeout: 1_500_000,
  })
  const ended = once(tests, 'exit')
  return async (tally) => {
    const [status] = await ended
    await new Promise((resolve) => process.stdout.write(readFileSync(log), resolve))
    countTests(tally, output, status)
  }
}

function countTests(tally, output, status) {
  if (!findChromium()) tally.fail('the tests that need Chromium', 'Chromium is not installed.')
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

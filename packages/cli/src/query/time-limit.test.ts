import { execSync, spawnSync } from 'node:child_process'
import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { beforeAll, expect, test } from 'vitest'
import { folderWith } from './folder.fixture.ts'

const root = fileURLToPath(new URL('../../../../', import.meta.url))
const cwd = folderWith({ 'package.json': readFileSync(join(root, 'package.json')), 'a.xml': '<a>text</a>' })

// A worker runs JavaScript, so these tests build the package for themselves.
beforeAll(() => {
  symlinkSync(join(root, 'node_modules'), join(cwd, 'node_modules'), 'junction')
  execSync(`npx tsc -p tsconfig.build.json --noCheck --declaration false --outDir "${join(cwd, 'dist')}"`, {
    cwd: root,
  })
}, 60_000)

function rowan(args, input = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['dist/cli/src/main.js', 'query', ...args], {
    cwd,
    input,
    encoding: 'utf8',
  })
  return [status, stdout, stderr]
}

test('a worker answers, and passes its errors on', () => {
  expect(rowan(['string(/a) || $x', '-p', 'x=!'], '<a>piped</a>')).toEqual([0, 'piped!\n', ''])
  expect(rowan(['1, xs:date(/a)', 'a.xml'])).toEqual([1, '', expect.stringMatching(/^<query>:1:4: .*FORG0001/)])
})

test('a runaway query is stopped', () => {
  const endless = 'exists(for $a in 1 to 1000000, $b in 1 to 1000000 where $a + $b = 0 return 1)'
  expect(rowan([endless, '--timeout', '1.5'])).toEqual([
    124,
    '',
    '<query>: the query was stopped after 1.5 s. Allow it longer with --timeout.\n',
  ])
})

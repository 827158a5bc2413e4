import { expect, test } from 'vitest'
import { COMMANDS } from './commands.ts'
import { rowan } from './run.fixture.ts'

test.each(Object.keys(COMMANDS))('%s is listed, has help, and refuses an unknown option', async (name) => {
  expect((await rowan(['--help'])).out).toContain(`\n  ${name} `)
  expect(await rowan([name, '--help'])).toMatchObject({ code: 0, out: expect.stringContaining(`rowan ${name}`) })
  expect(await rowan([name, '--nonsense'])).toMatchObject({
    code: 2,
    out: '',
    err: expect.stringContaining('--nonsense'),
  })
})

test('no command, or an unknown one, is a fault of the arguments', async () => {
  expect(await rowan([])).toMatchObject({ code: 2, out: '' })
  expect(await rowan(['constructor'])).toMatchObject({
    code: 2,
    err: expect.stringContaining('no command "constructor"'),
  })
})

test('--version', async () => {
  expect((await rowan(['--version'])).out).toMatch(/^\d+\.\d+\.\d+\n$/)
})

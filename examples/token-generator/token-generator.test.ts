import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import fc from 'fast-check'
import { afterAll, expect, test } from 'vitest'
import { readTokens } from './read-tokens.ts'
import { writeModule } from './write-module.ts'

const folder = mkdtempSync(join(tmpdir(), 'rowan-tokens-'))
afterAll(() => rmSync(folder, { recursive: true }))

async function generate(name, xml) {
  const path = join(folder, `${name}.ts`)
  writeFileSync(path, writeModule(await readTokens(xml)))
  return import(path)
}

const list = (tokens) => `<tokens default="None">\n${tokens}</tokens>`

test('the sample’s module knows its keywords, by derived and by given names', async () => {
  const module = await generate('sample', readFileSync(new URL('keywords.xml', import.meta.url)))
  const names = ['while', 'where', 'order by', 'ancestor-or-self', '<', 'whale', 'For', ''].map(
    (text) => module.Keyword[module.toToken(text)],
  )
  expect(names.join(' ')).toBe('While Where OrderBy AncestorOrSelf Less Identifier Identifier Identifier')
  expect([module.toString(module.Keyword.Assign), module.toString(module.Keyword.Identifier)]).toEqual([':=', ''])
})

test('toToken agrees with a search of the list', async () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', '"', '\\', '😀'), minLength: 1, maxLength: 5 })
  const keywords = [...new Set(fc.sample(word, { seed: 7, numRuns: 300 }))]
  const module = await generate(
    'random',
    list(keywords.map((text, at) => `<token name="T${at}">${text}</token>`).join('')),
  )
  for (const text of [...keywords, ...fc.sample(word, { seed: 8, numRuns: 1000 })]) {
    expect(module.toToken(text)).toBe(keywords.indexOf(text) + 1)
    expect(module.toString(module.toToken(text))).toBe(keywords.includes(text) ? text : '')
  }
})

test.each([
  ['<token>if</token>\n<token> if </token>', /line 3: .*Duplicate key/],
  ['<token name="1st">if</token>', /line 2: .*'1st'/],
  ['<token/>', /line 2: .*minLength/],
  ['<word>if</word>', /line 2: .*not expected/],
  ['<token>+</token>', /"\+" does not make a name/],
  ['<token>a-b</token><token>a_b</token>', /"a-b" and "a_b" are named AB/],
  ['<token>none</token>', /the default token and "none"/],
])('%j is refused', async (tokens, message) => {
  await expect(readTokens(list(tokens))).rejects.toThrow(message)
})

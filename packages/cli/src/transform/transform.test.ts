import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from '../query/folder.fixture.ts'
import { rowan } from '../run.fixture.ts'

const sheet = (content) =>
  `<xsl:stylesheet version="2.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">\n${content}</xsl:stylesheet>`
const cwd = folderWith({
  'greet.xsl': sheet(`<xsl:output method="text"/><xsl:param name="word">Hello</xsl:param>
    <xsl:template match="/"><xsl:value-of select="$word, name"/></xsl:template>`),
  'torn.xsl': sheet('<xsl:template>'),
  'name.xml': '<name>Rowan</name>',
  'torn.xml': '<name>',
})

const transform = (args, stdin?) => rowan(['transform', ...args], { cwd, stdin })

test('transforms a file or standard input, with parameters', async () => {
  expect(await transform(['greet.xsl', 'name.xml'])).toEqual({ code: 0, out: 'Hello Rowan\n', err: '' })
  await transform(['greet.xsl', '-p', 'word=Bye', '--out', 'bye.txt'], '<name>Ash</name>')
  expect(readFileSync(join(cwd, 'bye.txt'), 'utf8')).toBe('Bye Ash\n')
})

test.each([
  [['torn.xsl', 'name.xml'], 1, /^torn.xsl:2:\d+: /],
  [['greet.xsl', 'torn.xml'], 1, /^torn.xml:1:\d+: /],
  [[], 2, /Name a stylesheet/],
  [['greet.xsl'], 2, /pipe one in/],
])('%j fails with %i', async (args, code, err) => {
  expect(await transform(args)).toEqual({ code, out: '', err: expect.stringMatching(err) })
})

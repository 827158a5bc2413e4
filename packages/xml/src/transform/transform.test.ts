import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { transform } from 'rowan-grid/xml'
import { expect, onTestFinished, test, vi } from 'vitest'

const sheet = (body, version = '3.0') =>
  `<xsl:stylesheet version="${version}" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">\n${body}\n</xsl:stylesheet>`
const root = (body) => `<xsl:template match="/">${body}</xsl:template>`

test('runs XSLT 1.0, on any encoding and with entities, and writes UTF-8', async () => {
  const xml = '<?xml version="1.0" encoding="latin1"?><!DOCTYPE l [<!ENTITY e "é">]><l><i>z</i><i>a&e;ü</i></l>'
  const each = '<xsl:for-each select="//i"><xsl:sort select="."/><b><xsl:value-of select="."/></b></xsl:for-each>'
  const stylesheet = sheet(`<xsl:output encoding="ISO-8859-1"/>${root(`<r>${each}</r>`)}`, '1.0')
  expect(await transform(Buffer.from(xml, 'latin1'), stylesheet)).toBe(
    '<?xml version="1.0" encoding="UTF-8"?><r><b>aéü</b><b>z</b></r>',
  )
})

test('parameters are values, and the output method is the stylesheet’s', async () => {
  const declarations = '<xsl:output method="text"/><xsl:param name="s"/><xsl:param name="n"/><xsl:param name="b"/>'
  const stylesheet = sheet(declarations + root('<xsl:value-of select="$s, $n + 1, not($b)"/>'))
  expect(await transform('<a/>', stylesheet, { parameters: { s: `'<"\\`, n: 2, b: false } })).toBe(`'<"\\ 3 true`)
})

test('includes are found beside the stylesheet', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'rowan-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'part.xsl'), sheet(`<xsl:output method="text"/>${root('included')}`))
  const baseUri = pathToFileURL(join(folder, 'main.xsl')).href
  expect(await transform('<a/>', sheet('<xsl:include href="part.xsl"/>'), { baseUri })).toBe('included')
})

test.each([
  ['\n<xsl:value-of select="1 +"/>', 'XPST0003'],
  ['\n<xsl:nonsense/>', 'not a known XSLT element'],
  ['\n<xsl:value-of select="a idiv 0"/>', 'FOAR0001'],
  ['\n<open', 'disallowed character'],
])('a fault in %j has its line', async (body, reason) => {
  for (const baseUri of [undefined, 'file:///styles/main.xsl']) {
    await expect(transform('<a>1</a>', sheet(root(body)), { baseUri })).rejects.toMatchObject({
      source: 'stylesheet',
      line: 3,
      reason: expect.stringContaining(reason),
    })
  }
})

test('without the optional package, it says how to install it', async () => {
  vi.doMock('saxon-js', () => ({
    get default() {
      throw Object.assign(new Error('Cannot find package'), { code: 'ERR_MODULE_NOT_FOUND' })
    },
  }))
  onTestFinished(() => vi.doUnmock('saxon-js'))
  await expect(transform('<a/>', sheet(''))).rejects.toThrow('npm install saxon-js')
})

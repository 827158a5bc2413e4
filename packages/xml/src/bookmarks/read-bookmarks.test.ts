import { createReadStream, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { BookmarkModel, XmlError } from 'rowan-grid/xml'
import { describe, expect, test } from 'vitest'
import { hasSharedData, sharedFile } from '#testing/shared-data'
import { allNodes, checked, named, outcome, outline, utf8 } from '../document/models.fixture.ts'
import { damaged } from '../reading/damage.fixture.ts'
import { BROWSER_EXPORT, XBEL } from './samples.fixture.ts'

async function* inChunks(whole, size) {
  for (let at = 0; at < whole.length; at += size) yield whole.slice(at, at + size)
}

describe('a browser’s export', () => {
  const ROWS =
    'Trees(Rowan & ash=https://example.org/?a=1&copy=2 --- Café(Oak=https://example.org/oak) Empty) ' +
    'Elm=https://example.org/elm'

  test('has its descriptions, folds and embedded icons', () => {
    const model = checked(BookmarkModel.parse(BROWSER_EXPORT))
    const role = (name, role) => model.data(named(model, name), 0, role)
    expect([model.title, outline(model), model.notes]).toEqual(['Mine', ROWS, []])
    expect([role('Trees', 'toolTip'), role('Rowan & ash', 'toolTip')]).toEqual(['Mostly native', 'Red berries'])
    expect([role('Rowan & ash', 'icon'), role('Oak', 'icon')]).toEqual([
      { src: 'data:image/png;base64,AA' },
      'bookmark',
    ])
    expect(model.openBranches().map((id) => model.data(model.find(id), 0, 'display'))).toEqual(['Trees', 'Empty'])
  })

  test('keeps its attributes and comments through XBEL and back', () => {
    const xbel = BookmarkModel.parse(BROWSER_EXPORT).toXbel()
    const html = BookmarkModel.parse(xbel).toHtml()
    for (const part of ['<H3 ADD_DATE="17" PERSONAL_TOOLBAR_FOLDER="true">', 'TAGS="a,b"', 'by a browser', ' FOLDED>'])
      expect(html).toContain(part)
    expect(BookmarkModel.parse(html).toHtml()).toBe(html)
  })

  describe.each([
    ['directly', (model) => model.toHtml()],
    ['through XBEL', (model) => BookmarkModel.parse(model.toXbel()).toHtml()],
  ])('saved %s', (_, save) => {
    const HEADER = `<!DOCTYPE NETSCAPE-Bookmark-file-1>
<!-- Made by a browser.
     Do not edit! -->
<META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=UTF-8">
<TITLE>Marks &amp; more</TITLE>
<H1 LAST_MODIFIED="17">Menu</H1>
`
    const LIST = `<DL><p>
    <!-- inside -->
    <DT><H3>Trees</H3>
    <DD>Old

  and new
    <DL><p>
        <DT><A HREF="a">Ash</A>
        <DD>One
Two
    </DL><p>
</DL><p>
`
    test('is the same file, with its header, TITLE and line breaks', () => {
      expect(save(BookmarkModel.parse(HEADER + LIST))).toBe(HEADER + LIST)
      expect(save(BookmarkModel.parse((HEADER + LIST).replaceAll('\n', '\r\n')))).toBe(HEADER + LIST)
    })

    test('keeps the lines of an edited description', () => {
      const model = BookmarkModel.parse(HEADER + LIST)
      model.setData(named(model, 'Ash'), 0, 'One\nTwo <3\nThree', 'toolTip')
      expect(save(model)).toBe(HEADER + LIST.replace('Two', 'Two &lt;3\nThree'))
    })

    test('keeps its header and TITLE without an H1', () => {
      const saved = save(BookmarkModel.parse(HEADER.replace(/<H1.*\n/, '') + LIST))
      expect(saved).toBe(HEADER.replace(/<H1.*/, '<H1>Bookmarks</H1>') + LIST)
    })
  })

  test('opens as XBEL in the first version of its metadata', () => {
    const info = '<info><metadata owner="NETSCAPE-Bookmark-file-1" add_date="17"/></info>'
    const model = BookmarkModel.parse(
      `<xbel version="1.0"><bookmark href="a"><title>A</title>${info}</bookmark></xbel>`,
    )
    expect(model.toHtml()).toContain('<DT><A HREF="a" ADD_DATE="17">A</A>')
  })

  test('written from XBEL keeps text as text, and an alias as a bookmark', () => {
    const model = BookmarkModel.parse(XBEL)
    model.setData(named(model, 'Oak'), 0, '</A><script>')
    model.setData(named(model, 'Rowan & ash'), 1, '"><b>')
    expect(outline(BookmarkModel.parse(model.toHtml()))).toBe(outline(model))
  })

  test.each([
    ['CRLF and a BOM', utf8(`\uFEFF${BROWSER_EXPORT.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\uFEFF${BROWSER_EXPORT}`, 'utf16le')],
    ['Windows-1252 that claims UTF-8', Buffer.from(BROWSER_EXPORT, 'latin1')],
    ['lower-case tags', BROWSER_EXPORT.replace(/<\/?\w+/g, (tag) => tag.toLowerCase())],
    ['no DOCTYPE', BROWSER_EXPORT.slice(BROWSER_EXPORT.indexOf('<DL>'))],
    ['no outer list, as Safari writes', BROWSER_EXPORT.replace('<DL><p>', '').replace(/<\/DL><p>\n$/, '')],
    ['closed DT tags', BROWSER_EXPORT.replace(/<\/(A|H3)>/g, '$&</DT>')],
    ['unclosed links', BROWSER_EXPORT.replaceAll('</A>', '')],
  ])('is read with %s', (_, input) => {
    expect(outline(BookmarkModel.parse(input))).toBe(ROWS)
  })

  test('that was cut short says so', () => {
    const model = BookmarkModel.parse(BROWSER_EXPORT.slice(0, BROWSER_EXPORT.indexOf('<HR>')))
    expect(model.notes).toEqual([expect.stringMatching(/^Line 9: this list is never closed/)])
  })
})

test('XBEL needs no version, and HTML’s entities are saved in a form that any parser reads', () => {
  const model = BookmarkModel.parse('<xbel><bookmark href="&eacute;"><title>a&nbsp;b&amp;</title></bookmark></xbel>')
  expect(outline(model)).toBe('a\u00A0b&=é')
  expect(model.toXbel()).toBe('<xbel><bookmark href="&#233;"><title>a&#160;b&amp;</title></bookmark></xbel>')
})

test.each([
  ['<?xml version="1.0"?>\n<opml/>', 'line 2, column 1: this is not an XBEL file: its root is <opml>'],
  ['<xbel version="2.0"/>', 'XBEL version "2.0"'],
  ['{"roots": {}}', 'not an XBEL file'],
  ['<!DOCTYPE html><p><a href="x">x</a>', 'a web page, not an XBEL file'],
  ['', 'the file is empty'],
  ['<xbel>&nonsense;</xbel>', '&nonsense; is not declared'],
])('%j is refused', (text, message) => {
  expect(() => BookmarkModel.parse(text)).toThrow(message)
})

describe('a stream', () => {
  test('is cancelled at the first error', async () => {
    let cancelled = false
    const stream = new ReadableStream({
      start: (controller) => controller.enqueue(utf8('<xbel></folder>')),
      pull: (controller) => controller.enqueue(utf8('<separator/>')),
      cancel() {
        cancelled = true
      },
    })
    await expect(BookmarkModel.parseStream(stream)).rejects.toThrow('line 1, column 7: found </folder>')
    expect(cancelled).toBe(true)
  })

  // The padding takes the content past the start of the file, which is always read in one piece.
  const pad = (text) => text.replace('\n', `\n<!--${' '.repeat(1024)}-->\r\n`).replaceAll('ash', '😀\r\n')
  test.each([
    ['XBEL', XBEL],
    ['HTML', BROWSER_EXPORT],
  ])('of good or damaged %s gives what the whole file gives, which survives a save', async (_, good) => {
    const forms = fc.constantFrom(String, utf8, (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'))
    const files = fc.oneof({ arbitrary: damaged(good), weight: 9 }, fc.constant(good))
    const summary = (result) => (result instanceof XmlError ? result.message : result.toXbel())
    await fc.assert(
      fc.asyncProperty(files, forms, fc.integer({ min: 1, max: 40 }), async (text, form, size) => {
        const input = form(pad(text))
        const whole = outcome(() => BookmarkModel.parse(input))
        const streamed = await BookmarkModel.parseStream(inChunks(input, size)).catch((error) => error)
        expect(summary(streamed)).toBe(summary(whole))
        if (whole instanceof XmlError) return
        expect(outline(BookmarkModel.parse(whole.toXbel()))).toBe(outline(whole))
      }),
      { seed: 7, numRuns: 300 },
    )
  })
})

test.skipIf(!hasSharedData).each([
  ['qt-frank.xbel', 11, 64, 1],
  ['floccus-bank.xbel', 2, 2, 0],
  ['kde-user-places.xbel', 0, 11, 0],
  ['arora-all.xbel', 5, 5, 3],
  ['netscape-firefox.html', 6, 24, 1],
])('%s has %i folders, %i bookmarks and %i separators, and survives a save', async (name, ...counts) => {
  const path = sharedFile(`xml/${name}`)
  const model = checked(BookmarkModel.parse(readFileSync(path)))
  const kinds = allNodes(model).map((node) => model.kind(node))
  expect(['folder', 'bookmark', 'separator'].map((kind) => kinds.filter((k) => k === kind).length)).toEqual(counts)
  expect(model.notes).toEqual([])
  if (name.endsWith('.xbel')) expect(model.toXbel()).toBe(readFileSync(path, 'utf8').replace('&nbsp;', '&#160;'))
  for (const saved of [model.toXbel(), model.toHtml()]) expect(outline(BookmarkModel.parse(saved))).toBe(outline(model))
  const streamed = await BookmarkModel.parseStream(createReadStream(path, { highWaterMark: 97 }))
  expect(streamed.toXbel()).toBe(model.toXbel())
})

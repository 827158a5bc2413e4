import fc from 'fast-check'
import { XmlError, XmlModel } from 'rowan-grid/xml'
import { parseXmlDocument } from 'slimdom'
import { describe, expect, test } from 'vitest'
import { checked, named, outcome, outline, utf8 } from '../document/models.fixture.ts'
import { writePlain } from '../dom/write-xml.ts'
import { damaged } from './damage.fixture.ts'

const ODD = `<?xml version='1.0' standalone="yes" ?>
<!-- top --><?style  href="a" ?>
<!DOCTYPE shop [
  <!ENTITY co "Ash &amp; Elm"> <!ENTITY sign "<b>&co;</b> Ltd">
  <!ATTLIST item unit CDATA "kg">
]>
<shop xmlns="urn:shop" xmlns:x='urn:x'
      x:owner = 'O&apos;Neil &#x41;' >
  <item name="&co;" x:id="1" />
  <item unit="g"></item >
  <note xml:lang="en">a > b, by &sign;!<![CDATA[ <raw> ]]>😀</note>
</shop>

<!-- end -->`

const refusal = (input) => outcome(() => XmlModel.parse(input)).message

describe('what is read', () => {
  test('entities, default attributes and namespaces', () => {
    const model = checked(XmlModel.parse(ODD))
    expect(outline(model, named(model, 'shop'))).toBe(
      "@xmlns=urn:shop @xmlns:x=urn:x @x:owner=O'Neil A item(@name=Ash & Elm @x:id=1 @unit=kg) item(@unit=g) " +
        'note(@xml:lang=en #text=a > b, by b=Ash & Elm(#text=Ash & Elm) #text=Ltd! #cdata=<raw> #text=😀)',
    )
    expect(['b', '@x:id', '@name'].map((name) => model.data(named(model, name), 0, 'toolTip'))).toEqual([
      'urn:shop',
      'urn:x',
      undefined,
    ])
  })

  test.each(['\n', '\r\n', '\r'])('a file with the line ending %j is written back exactly', (newline) => {
    const text = ODD.replaceAll('\n', newline)
    expect(XmlModel.parse(utf8(text)).toString()).toBe(text)
  })

  test('names that objects inherit are ordinary', () => {
    const text = '<!DOCTYPE a [<!ENTITY constructor "c">]><a __proto__="&constructor;" xmlns:toString="u"/>'
    expect(outline(XmlModel.parse(text))).toBe('!DOCTYPE a a(@__proto__=c @xmlns:toString=u)')
    expect(refusal('<a>&constructor;</a>')).toContain('is not declared')
    expect(refusal('<toString:a/>')).toContain('has no xmlns:toString')
  })

  test('HTML’s entities are known where an external DTD would declare them', () => {
    const text = '<!DOCTYPE html SYSTEM "xhtml1-strict.dtd"><html>&copy;&notin;</html>'
    const model = XmlModel.parse(text)
    expect([model.data(named(model, 'html'), 1, 'edit'), model.toString()]).toEqual(['©∉', text])
  })

  test('blank lines before the declaration move behind it', () => {
    expect(XmlModel.parse('\n<?xml version="1.0"?><a/>').toString()).toBe('<?xml version="1.0"?>\n<a/>')
  })
})

describe('encodings', () => {
  const declaring = (encoding, content = 'é€') => `<?xml version="1.0" encoding="${encoding}"?><a>${content}</a>`
  const utf16 = (text) => Buffer.from(text, 'utf16le')
  test.each([
    ['UTF-8 with a BOM', utf8(`\uFEFF${declaring('UTF-8')}`)],
    ['a BOM against the declaration', utf8(`\uFEFF${declaring('ISO-8859-1')}`)],
    ['text with a BOM', `\uFEFF${declaring('UTF-8')}`],
    ['UTF-16LE', utf16(`\uFEFF${declaring('UTF-16')}`)],
    ['UTF-16BE', utf16(`\uFEFF${declaring('UTF-16')}`).swap16()],
    ['UTF-16 without a BOM', utf16(declaring('UTF-16'))],
    ['UTF-8 that says it is UTF-16', utf8(declaring('utf-16'))],
    ['Windows-1252', Buffer.from(declaring('windows-1252', 'é\x80'), 'latin1')],
    ['ISO-8859-15', Buffer.from(declaring('ISO-8859-15', 'é\xA4'), 'latin1')],
    ['an ArrayBuffer', utf8(declaring('UTF-8')).buffer],
  ])('%s is read, and declared as UTF-8 when written', (_, input) => {
    expect(XmlModel.parse(input).toString()).toBe(declaring('UTF-8'))
  })

  test('bytes that are not of the encoding are refused where they stand', () => {
    expect(refusal(Buffer.from('<a>\n café</a>', 'latin1'))).toMatch(/^line 2, column 5: .* not valid UTF-8/)
    expect(refusal(utf8(declaring('klingon')))).toContain('encoding "klingon" is unknown')
  })
})

test.each([
  ['', 'line 1, column 1: the file is empty.'],
  ['{"a": 1}', 'line 1, column 1: this is not XML'],
  ['<a>\n  <b>\n</a>', 'line 3, column 1: found </a>, but <b> from line 2 is still open.'],
  ['<a>\r\n<b/>', 'line 2, column 5: the file ends before <a> from line 1 is closed.'],
  ['<a>\n<!-- x</a>', 'line 2, column 1: the file ends inside the comment'],
  ['<a>R&D\n\n&amp;</a>', 'line 1, column 5: a plain "&" must be written &amp;.'],
  ['<a href="?a=1&b=2"/>', 'line 1, column 14: a plain "&"'],
  ['<a>1 < 2</a>', 'line 1, column 7: a name must follow "<"'],
  ['<a b=1/>', 'line 1, column 6: an attribute value needs quotes'],
  ['<a b="1" b="2"/>', 'duplicate attribute: b'],
  ['<a xmlns:p="u" xmlns:q="u" p:b="1" q:b="2"/>', 'q:b repeats an attribute'],
  ['<a>\n <p:b/></a>', 'line 2, column 2: the prefix "p" has no xmlns:p declaration.'],
  ['<a/>\n<b/>', 'line 2, column 1: a second root'],
  ['<a/>\nx', 'line 2, column 1: text stands outside'],
  ['<a/></a>', 'line 1, column 5: </a> closes nothing.'],
  ['<a>\x1B</a>', 'line 1, column 4: XML cannot hold the character U+001B.'],
  ['<a>x\uD800y</a>', 'line 1, column 5: XML cannot hold the character U+D800.'],
  ['<a> &nbsp;</a>', 'line 1, column 5: the entity &nbsp; is not declared. Write &#160; instead.'],
  ['<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>', 'refers to itself'],
  ['<!DOCTYPE a [<!ENTITY e "<b>">]>\n<a>&e;</a>', 'line 2, column 4: in an entity here'],
  ['<!DOCTYPE a [<!ENTITY e SYSTEM "part.xml">]>\n<a>&e;</a>', 'line 2, column 4: &e; is an external entity'],
])('%j is refused with its cause and place', (text, message) => {
  expect(refusal(text)).toContain(message)
})

describe('limits', () => {
  const nested = (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth)
  test('depth', () => {
    expect(XmlModel.parse(nested(1000)).toString()).toBe(nested(1000))
    expect(refusal(nested(100_000))).toMatch(/column 3001: .* limit of 1000 levels/)
    expect(() => XmlModel.parseHtml('<div>'.repeat(100_000))).toThrow(/column 49\d\d: .* limit of 1000 levels/)
  })

  test('attributes that HTML repeats with an unclosed tag', () => {
    const attributes = Array.from({ length: 2000 }, (_, i) => `a${i}`).join(' ')
    const page = (paragraphs) => `<p><b ${attributes}>${'<p>x'.repeat(paragraphs)}`
    expect(XmlModel.parseHtml(page(3)).document.documentElement.textContent).toBe('xxx')
    expect(() => XmlModel.parseHtml(page(100_000))).toThrow('limit of 2 million nodes')
  })

  test('size', () => {
    expect(refusal(`<a>${'<b/>'.repeat(2_000_000)}</a>`)).toContain('limit of 2 million nodes')
    expect(refusal(new Uint8Array(50_000_001))).toContain('limit of 50 MB')
    expect(() => XmlModel.parseHtml(new Uint8Array(50_000_001))).toThrow('limit of 50 MB')
  })

  test.each(['ha', '<b/>'])('entities that multiply %s', (seed) => {
    const levels = Array.from({ length: 12 }, (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`)
    expect(refusal(`<!DOCTYPE a [<!ENTITY e0 "${seed}">${levels.join('')}]><a>&e12;</a>`)).toContain('entities expand')
  })

  test('one long entity or default attribute, used often', () => {
    const long = 'x'.repeat(50_000)
    expect(refusal(`<!DOCTYPE a [<!ENTITY e "${long}">]><a>${'&e;'.repeat(200)}</a>`)).toContain('entities expand')
    expect(refusal(`<!DOCTYPE a [<!ATTLIST b c CDATA "${long}">]><a>${'<b/>'.repeat(200)}</a>`)).toContain('expand')
  })
})

test('a damaged file is refused with a place, or read as another parser reads it and written back exactly', () => {
  const content = (document) => writePlain([document.documentElement])
  let accepted = 0
  fc.assert(
    fc.property(damaged(ODD), (text) => {
      const model = outcome(() => XmlModel.parse(text))
      if (model instanceof XmlError) {
        expect(text.split(/\r\n?|\n/)[model.line - 1].length).toBeGreaterThanOrEqual(model.column - 1)
        return
      }
      accepted++
      expect(model.toString().replace(/\s/g, '')).toBe(text.replace(/\s/g, ''))
      if (text.startsWith('<')) expect(model.toString()).toBe(text)
      expect(content(model.document)).toBe(content(parseXmlDocument(model.toString())))
    }),
    { seed: 7, numRuns: 2000 },
  )
  expect(accepted).toBeGreaterThan(50)
})

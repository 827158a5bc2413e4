import fc from 'fast-check'
import { checkModel } from 'rowan-grid/model'
import { XmlModel } from 'rowan-grid/xml'
import { parseXmlDocument } from 'slimdom'
import { describe, expect, test } from 'vitest'
import { allNodes, checked, named, outline, utf8 } from './models.fixture.ts'

const SHOP = `<?xml version="1.0"?>
<!-- stock -->
<shop  open='yes' city = "Z&#252;rich">
  <fruit>
    <apple kind="red">3</apple>
    <pear/>
  </fruit>
  <tools/>
</shop>
`

function open(text = SHOP, parse = XmlModel.parse) {
  const model = checked(parse(text))
  return { model, at: (name) => named(model, name) }
}

describe('cells', () => {
  test('an element’s rows are its attributes, then its children', () => {
    expect(outline(open().model)).toBe(
      '#comment=stock shop(@open=yes @city=Zürich fruit(apple=3(@kind=red #text=3) pear) tools)',
    )
  })

  test('an edit changes only its own part of the file', () => {
    const { model, at } = open()
    model.setData(at('@open'), 1, `"it's" <&>`)
    model.setData(at('@city'), 0, 'town')
    model.setData(at('apple'), 1, 'a<b')
    model.setData(at('apple'), 0, 'plum')
    model.setData(at('pear'), 1, '5')
    expect(model.toString()).toBe(
      SHOP.replace("'yes'", `'"it&apos;s" &lt;&amp;>'`)
        .replace('city', 'town')
        .replace('<apple kind="red">3</apple>', '<plum kind="red">a&lt;b</plum>')
        .replace('<pear/>', '<pear>5</pear>'),
    )
    while (model.history.undo());
    expect(model.toString()).toBe(SHOP)
  })

  test.each([
    ['pear', 0, 'two words', 'is not a name'],
    ['pear', 0, '', 'cannot be empty'],
    ['pear', 0, 'p:pear', 'has no xmlns:p declaration'],
    ['@open', 0, 'city', 'already has the attribute "city"'],
    ['#comment', 1, 'a -- b', 'cannot contain "--"'],
    ['pear', 1, '\0', 'U+0000'],
    ['fruit', 1, 'text', 'cannot be edited'],
  ])('%s refuses in column %i the value %j', (name, column, value, reason) => {
    const { model, at } = open()
    expect(model.validate(at(name), column, value)).toContain(reason)
    expect(model.setData(at(name), column, value)).toBe(false)
    expect([model.toString(), model.history.canUndo]).toEqual([SHOP, false])
  })

  test('an entity stays a reference until what came from it is edited', () => {
    const doctype = '<!DOCTYPE a [<!ENTITY e "<b>1</b>2">]>'
    const { model, at } = open(`${doctype}<a>&e;<c/></a>`)
    model.setData(at('c'), 0, 'd')
    expect(model.toString()).toBe(`${doctype}<a>&e;<d/></a>`)
    model.setData(at('b'), 1, 'x')
    expect(model.toString()).toBe(`${doctype}<a><b>x</b>2<d/></a>`)
  })
})

describe('rows', () => {
  test('new and moved rows are indented like their neighbours, with the file’s line ending', () => {
    const { model, at } = open(SHOP.replaceAll('\n', '\r\n'))
    model.moveRows([at('pear')], at('tools'), 0)
    model.insertXml(at('fruit'), 0, '<fig/><!--ripe-->')
    model.removeRows(at('fruit'), 2, 1)
    model.insertRows(at('tools'), 1, 1)
    model.setAttribute(at('fig'), 'dried', 'no')
    expect(model.toString().split('\r\n').slice(3, -2)).toEqual([
      '  <fruit>',
      '    <fig dried="no"/>',
      '    <!--ripe-->',
      '  </fruit>',
      '  <tools>',
      '    <pear/>',
      '    <element/>',
      '  </tools>',
    ])
  })

  test('mixed content gains and loses no white space', () => {
    const { model, at } = open('<p>one\n<b>two</b> three</p>')
    model.insertXml(at('p'), 1, '<i/>')
    model.removeRows(at('p'), 2, 1)
    expect(model.toString()).toBe('<p>one\n<i/> three</p>')
  })

  test('a write that would break the document is refused', () => {
    const { model, at } = open()
    expect([
      model.removeRows(null, 1, 1),
      model.moveRows([at('pear')], null, 0),
      model.moveRows([at('fruit')], at('pear'), 0),
      model.moveRows([at('pear')], at('shop'), 0),
      model.insertXml(null, 2, '<second/>'),
      model.insertRows(at('@open'), 0, 1),
      model.insertCopies(at('shop'), 0, model.copyRows([at('@open')])),
      model.setAttribute(at('pear'), 'p:a', '1'),
    ]).not.toContain(true)
    expect(() => model.insertXml(at('tools'), 0, '<saw>')).toThrow('<saw> from line 1 is closed')
    expect(model.toString()).toBe(SHOP)
  })

  test('each gesture is one step, told as edits', () => {
    const { model, at } = open()
    const [apple, pear, fruit, tools] = ['apple', 'pear', 'fruit', 'tools'].map((name) => model.id(at(name)))
    const edits = []
    model.history.subscribe((event) => edits.push(event.edits))
    model.moveRows([at('apple'), at('pear')], at('tools'), 0)
    model.history.undo()
    model.removeRows(at('fruit'), 1, 1)
    model.history.undo()
    const move = (id, parentId, row) => ({ type: 'move', ids: [id], parentId, row })
    expect(edits).toEqual([
      [move(apple, tools, 0), move(pear, tools, 1)],
      [move(pear, fruit, 0), move(apple, fruit, 0)],
      [{ type: 'remove', ids: [pear] }],
      [{ type: 'insert', parentId: fruit, row: 1, items: ['<pear/>'] }],
    ])
  })
})

describe('namespaces', () => {
  const TEXT = '<r><a xmlns="urn:d" xmlns:p="urn:p"><b p:c="1"/></a><e/></r>'

  test('a moved or copied element takes along the declarations that it needs', () => {
    const { model, at } = open(TEXT)
    const other = checked(XmlModel.parse('<o xmlns="urn:o"/>'))
    other.insertCopies(named(other, 'o'), 1, model.copyRows([at('b'), at('e')]))
    expect(other.toString()).toBe('<o xmlns="urn:o"><b p:c="1" xmlns="urn:d" xmlns:p="urn:p"/><e xmlns=""/></o>')
    model.moveRows([at('b')], at('e'), 0)
    expect(outline(model, at('e'))).toBe('b(@p:c=1 @xmlns=urn:d @xmlns:p=urn:p)')
  })

  test('a changed declaration rebinds the names below it, and one in use cannot go', () => {
    const { model, at } = open(TEXT)
    model.setData(at('@xmlns'), 1, 'urn:new')
    expect(at('b').namespaceURI).toBe('urn:new')
    expect(model.removeRows(at('a'), 1, 1)).toBe(false)
    model.history.undo()
    expect(at('b').namespaceURI).toBe('urn:d')
  })
})

describe('copies', () => {
  const throughJson = (copies) => JSON.parse(JSON.stringify(copies))

  test.each([
    [
      XmlModel.parse,
      '<r xmlns:p="u"><tr p:a="1"><td>&lt;</td></tr><p/></r>',
      '@p:a',
      'p(@p:a=1 tr(@p:a=1 td=<(#text=<)))',
    ],
    [XmlModel.parseHtml, '<table><tr a=1><td>&lt;</table><p>', '@a', 'p(@a=1 tr(@a=1 td=<(#text=<)))'],
  ])('survive the clipboard’s JSON (%#)', (parse, text, attribute, expected) => {
    const { model, at } = open(text, parse)
    model.insertCopies(at('p'), 0, throughJson(model.copyRows([at('tr')])))
    model.insertCopies(at('p'), 0, throughJson(model.copyRows([at(attribute)])))
    expect(outline(model)).toContain(expected)
  })

  test('of version 1 are pasted, and malformed ones refused', () => {
    const { model, at } = open('<r/>')
    const copy = (markup) => [{ cells: {}, children: [], content: { version: 1, format: 'xml', markup } }]
    expect(model.insertCopies(at('r'), 0, copy('<template><a></template>'))).toBe(false)
    model.insertCopies(at('r'), 0, copy('<template xmlns:p="u"><p:a/></template>'))
    expect(model.toString()).toBe('<r><p:a xmlns:p="u"/></r>')
  })
})

describe('HTML', () => {
  test('is read as a browser reads it, and written as HTML', () => {
    const text = '<!doctype html><script>a<b</script><p @click=go>1 &lt; 2<img src=a.png><template><i>t</template>'
    const { model, at } = open(text, XmlModel.parseHtml)
    expect(model.setData(at('script'), 1, '</script>')).toBe(false)
    expect(model.insertRows(at('img'), 1, 1)).toBe(false)
    model.setData(at('@src'), 1, '"b".png')
    expect(model.toString()).toBe(
      '<!DOCTYPE html><html><head><script>a<b</script></head><body><p @click="go">1 &lt; 2' +
        '<img src="&quot;b&quot;.png"><template><i>t</i></template></p></body></html>',
    )
  })

  test.each([
    ['a declared charset', Buffer.from('<meta charset=iso-8859-15><p>\xA4', 'latin1')],
    ['undeclared Windows-1252', Buffer.from('<p>\x80', 'latin1')],
    ['undeclared UTF-8', utf8('<p>€')],
    ['UTF-16', Buffer.from('\uFEFF<meta charset=utf-8><p>€', 'utf16le')],
  ])('%s', (_, bytes) => {
    const saved = XmlModel.parseHtml(utf8(XmlModel.parseHtml(bytes).toString()))
    expect(saved.data(named(saved, 'p'), 1, 'edit')).toBe('€')
  })
})

test('after any edits the saved file holds what the model shows, and undo restores every byte', () => {
  const start = `<!DOCTYPE r [<!ENTITY e "<i>1</i>2">]>\r\n<?go now?><r xmlns:p='urn:p'>\r\n <a p:x = "1" y='&#65;'>t]]</a>
 <b xmlns="urn:d" xmlns:q="urn:q"><q:c>></q:c><d> </d>&e;</b>\n <!--n--><![CDATA[c]]>\n</r>`
  const meaning = (node) =>
    node.nodeType === 1
      ? `<${node.namespaceURI} ${node.nodeName}${node.attributes.map((a) => ` ${a.namespaceURI} ${a.name}=${a.value}`)}>` +
        `${node.childNodes.map(meaning).join('')}</>`
      : node.nodeType === 3 || node.nodeType === 4
        ? node.data
        : `{${node.nodeName} ${node.nodeValue}}`
  const values = ['x', 'p:y', 'q:z', 'xmlns', 'xmlns:q', 'urn:p', '', ' ', '<&"\'>', ']]>', '--', '?>', 'a\r\nb\t']
  const step = fc.tuple(fc.nat(7), fc.noBias(fc.nat(99)), fc.noBias(fc.nat(99)), fc.nat(5), fc.constantFrom(...values))
  fc.assert(
    fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (steps) => {
      const model = XmlModel.parse(start)
      const stop = checkModel(model)
      for (const [kind, first, second, place, value] of steps) {
        const nodes = allNodes(model)
        const [node, target] = [first, second].map((index) => nodes[index % nodes.length])
        const row = place % (model.rowCount(target) + 1)
        if (kind < 2) model.setData(node, kind, value)
        else if (kind === 2) model.moveRows([node, nodes[place % nodes.length]], target, row)
        else if (kind === 3) model.moveRows([node], model.parent(target), model.row(target))
        else if (kind === 4) model.removeRows(model.parent(node), model.row(node), 1 + (place % 2))
        else if (kind === 5) model.insertRows(target, row, 2)
        else if (kind === 6) model.insertCopies(target, row, model.copyRows([node]))
        else model.history.undo()
      }
      const edited = model.toString()
      expect(parseXmlDocument(edited).childNodes.map(meaning)).toEqual(model.document.childNodes.map(meaning))
      let undone = 0
      while (model.history.undo()) undone++
      expect(model.toString()).toBe(start)
      while (undone-- > 0) model.history.redo()
      expect(model.toString()).toBe(edited)
      stop()
    }),
    { seed: 7, numRuns: 150 },
  )
})

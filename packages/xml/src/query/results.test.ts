import { Query, XmlModel } from 'rowan-grid/xml'
import { describe, expect, test } from 'vitest'
import { answer, failure, onShelf } from './query.fixture.ts'

const xml = (source, format?, context = onShelf()) => new Query(source).xml(context, format)

async function items(source, context) {
  const all = []
  for await (const item of new Query(source).items(context)) all.push(item)
  return all
}

async function events(source, context = {}) {
  const heard = []
  const words = (args) => args.filter((each) => typeof each !== 'object')
  const receiver = new Proxy(
    {},
    {
      get:
        (_, name) =>
        (...args) =>
          heard.push([name, ...words(args)].join(' ')),
    },
  )
  await new Query(source).send(receiver, context)
  return heard
}

describe('items', () => {
  test('values keep their types', async () => {
    expect(await items('1, "1", true(), -1e0 div 0, xs:date("2024-02-29"), [1], map { "a": () }', {})).toEqual([
      { kind: 'atomic', value: 1, text: '1' },
      { kind: 'atomic', value: '1', text: '1' },
      { kind: 'atomic', value: true, text: 'true' },
      { kind: 'atomic', value: -Infinity, text: '-INF' },
      { kind: 'atomic', value: '2024-02-29', text: '2024-02-29' },
      { kind: 'array', value: [1], text: '[1]' },
      { kind: 'map', value: { a: null }, text: '{"a":null}' },
    ])
  })

  test('a node carries the id of the row that shows it, and a copy none', async () => {
    const { focus } = onShelf()
    const [element, attribute, blank, copy] = await items('//box, //@label, //box/text()[1], <r>{ //i }</r>/i', {
      focus,
    })
    expect(element).toMatchObject({ kind: 'element', name: 'box' })
    expect(focus.data(focus.find(element.id), 0, 'display')).toBe('box')
    expect(focus.data(focus.find(attribute.id), 1, 'display')).toBe('old')
    expect(blank.id).toBe(element.id)
    expect(copy).toEqual({ kind: 'element', name: 'i', text: 'Sails' })
  })
})

describe('xml', () => {
  test('indents elements and leaves text alone', async () => {
    expect(await xml('<r><!--c-->{ //box/book[1] }<e/></r>')).toBe(
      '<r>\n  <!--c-->\n  <book year="1851" pages="90" genre="sea">\n    <title>Masts &amp; <i>Sails</i></title>\n  </book>\n  <e/>\n</r>',
    )
    const focus = XmlModel.parse('<?p?><a><p><b>x</b> <i><u/></i></p><s xml:space="preserve"><t/></s></a>')
    expect(await xml('/', { indent: 1 }, { focus })).toBe(
      '<?p?>\n<a>\n <p><b>x</b> <i><u/></i></p>\n <s xml:space="preserve"><t/></s>\n</a>',
    )
  })

  test('with no indent, a document comes back as it was', async () => {
    const text = '<a xmlns="urn:a" xmlns:p="urn:p">\n <p:b p:c="&#10;&quot;">&#13;</p:b><d xmlns=""/></a>'
    expect(await xml('/', { indent: 0 }, { focus: XmlModel.parse(text) })).toBe(text)
  })

  test('declares the namespaces that a copy needs, even where prefixes clash', async () => {
    const focus = XmlModel.parse('<a xmlns="urn:a" xmlns:p="urn:p"><b p:c="1"/></a>')
    expect(await xml('/*/*, <p:r xmlns:p="urn:other">{ //@*:c }</p:r>', {}, { focus })).toBe(
      '<b xmlns="urn:a" xmlns:p="urn:p" p:c="1"/>\n<p:r xmlns:p="urn:other" xmlns:ns1="urn:p" ns1:c="1"/>',
    )
  })

  test('puts items on lines, and escapes their text unless asked not to', async () => {
    expect(await xml('"a<b", //@label, 2')).toBe('a&lt;b\nlabel="old"\n2')
    expect(await xml('"a<b", <c>&lt;</c>', { plainText: true })).toBe('a<b\n<c>&lt;</c>')
  })

  test('mends names that XML does not allow', async () => {
    const focus = XmlModel.parseHtml('<p @click=a click=b></p><b$c>2')
    expect(await xml('//p, //body/*[2]', {}, { focus })).toBe('<p click_2="a" click="b"/>\n<b_c>2</b_c>')
  })

  test('stays well formed whatever the text', async () => {
    const written = await xml('<a b="{ $t }">{ $t }</a>', {}, { variables: { t: '"]]></a>\u0001' } })
    expect(await answer('/a/(@b, text())', { focus: XmlModel.parse(written) })).toBe('"]]></a>\uFFFD|"]]></a>\uFFFD')
  })
})

describe('send', () => {
  test('pushes every kind of event, in order', async () => {
    expect(
      await events('document { <p:a xmlns:p="urn:p" b="1">t<!--c--><?d e?></p:a> }, 2, attribute f { 3 }'),
    ).toEqual([
      'startOfSequence',
      'startDocument',
      'startElement p:a',
      'namespace p urn:p',
      'attribute b 1',
      'characters t',
      'comment c',
      'processingInstruction d e',
      'endElement p:a',
      'endDocument',
      'atomicValue 2 2',
      'attribute f 3',
      'endOfSequence',
    ])
  })

  test('a receiver needs only some methods, and hears nothing of a query that fails', async () => {
    const names = []
    const receiver = { startElement: (name, { id }) => names.push([name, id !== undefined]) }
    await new Query('//i, <new/>').send(receiver, onShelf())
    await expect(new Query('//i, error()').send(receiver, onShelf())).rejects.toThrow('FOER0000')
    expect(names).toEqual([
      ['i', true],
      ['new', false],
    ])
  })
})

describe('variables', () => {
  test('are values, never text of the query', async () => {
    const variables = { t: '" or 1 or "', constructor: 'x' }
    expect(await answer('count(//book[title = $t]), $t, $constructor', { ...onShelf(), variables })).toBe(
      '0|" or 1 or "|x',
    )
    expect((await failure('$toString')).code).toBe('XPST0008')
  })

  test('have the types that one would expect', async () => {
    const variables = { n: 5e9, x: 0.5, list: [1, 'a', [2, 3]], none: null, when: new Date(0), o: { a: { b: 1 } } }
    const source = '$n instance of xs:integer, $n + 1, $x, 1 to $list[1], count($list), empty($none), $when, $o?a?b'
    expect(await answer(source, { variables })).toBe('true|5000000001|0.5|1|3|true|1970-01-01T00:00:00Z|1')
    expect((await failure('$s', { variables: { s: new Set([1]) } })).reason).toContain('$s cannot be bound to a Set')
  })

  test('a declaration casts, and may have a default', async () => {
    const query = new Query('declare variable $n as xs:integer external := 2; $n * 2')
    expect(await query.strings({ variables: { n: '21' } })).toEqual(['42'])
    expect(await query.strings()).toEqual(['4'])
    await expect(query.strings({ variables: { n: 'many' } })).rejects.toThrow('1:18: Cannot cast the text "many"')
  })

  test('a model is a document', async () => {
    const { focus } = onShelf()
    expect(await answer('$other//i, $other is (/)', { focus, variables: { other: focus } })).toBe('Sails|true')
  })
})

describe('documents', () => {
  test('there is no access by default', async () => {
    expect(await answer('doc-available("file:///a.xml")')).toBe('false')
    expect(await failure('1, doc("a.xml")')).toMatchObject({
      code: 'FODC0002',
      column: 4,
      reason: expect.stringContaining('resolver'),
    })
  })

  test.each([
    ['at once', (value) => value],
    ['later', async (value) => value],
  ])('a resolver that answers %s is asked once for each URI that is needed', async (_, deliver) => {
    const asked = []
    const files = {
      'app:/d/a.xml': '<a next="../b.xml"/>',
      'app:/b.xml': XmlModel.parse('<b>B</b>'),
      'app:/d/bad': '<',
    }
    const resolver = (uri) => {
      asked.push(uri)
      return deliver(files[uri])
    }
    const source = `let $a := doc("a.xml") return (
      if (doc-available("a.xml")) then doc(resolve-uri($a/a/@next, base-uri($a))) else doc("never.xml"),
      doc("a.xml") is $a, document-uri($a), doc-available("none"), doc-available("bad"))`
    expect(await answer(source, { resolver, baseUri: 'app:/d/' })).toBe('B|true|app:/d/a.xml|false|false')
    expect(asked.sort()).toEqual(['app:/b.xml', 'app:/d/a.xml', 'app:/d/bad', 'app:/d/none'])
  })

  test('a failure names the URI and keeps its cause', async () => {
    const cause = new Error('it is locked.')
    const error = await failure('doc("a")', { resolver: () => Promise.reject(cause) })
    expect(error).toMatchObject({ reason: 'Cannot open "a": it is locked.', cause })
  })

  test('a signal ends the wait', async () => {
    const controller = new AbortController()
    const resolver = () => new Promise(() => controller.abort(new Error('Enough')))
    await expect(new Query('doc("a")').strings({ resolver, signal: controller.signal })).rejects.toThrow('Enough')
  })
})

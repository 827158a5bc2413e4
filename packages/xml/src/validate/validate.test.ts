import { validate } from 'rowan-grid/xml'
import { expect, test } from 'vitest'

const schema = (body) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">\n${body}\n</xs:schema>`
const LIST = `<xs:element name="list"><xs:complexType><xs:sequence>
  <xs:element name="größe" type="size" maxOccurs="unbounded"/>
</xs:sequence></xs:complexType></xs:element>`
const SIZE = '<xs:simpleType name="size"><xs:restriction base="xs:positiveInteger"/></xs:simpleType>'
const SCHEMA = schema(LIST + SIZE)

test('a valid document has no violations, in any encoding and with entities', async () => {
  const text = '<?xml version="1.0" encoding="latin1"?><!DOCTYPE list [<!ENTITY n "4">]><list><größe>&n;</größe></list>'
  expect(await validate(Buffer.from(text, 'latin1'), SCHEMA)).toEqual([])
})

test('each violation has its line', async () => {
  const text = '<!DOCTYPE list [\r\n]>\r\n<list>\r\n<größe>x</größe>\r\n<größe>1</größe>\r\n<other/></list>'
  expect(await validate(text, SCHEMA)).toEqual([
    { line: 4, message: expect.stringContaining("'x' is not a valid value") },
    { line: 6, message: expect.stringContaining("'other': This element is not expected") },
  ])
})

test('lines are counted past 65,535', async () => {
  expect(await validate(`<list>${'\n'.repeat(70_000)}<größe>x</größe></list>`, SCHEMA)).toMatchObject([
    { line: 70_001 },
  ])
})

test.each([
  ['<list>', SCHEMA, { source: 'document', line: 1, column: 7 }],
  ['<list/>', schema('<xs:element>'), { source: 'schema', line: 3, column: 1 }],
  ['<list/>', schema(LIST), { source: 'schema', line: 3, reason: expect.stringContaining("'size'") }],
  ['<list/>', '<list/>', { source: 'schema', reason: expect.stringContaining('not a schema') }],
])('what cannot be read is an error that says which input it is in (%#)', async (xml, rules, error) => {
  await expect(validate(xml, rules)).rejects.toMatchObject({ name: 'XmlError', ...error })
})

test('included schemas come only from the resolver', async () => {
  const main = schema(`<xs:include schemaLocation="../types/size.xsd"/>${LIST}`)
  const files = { 'app:/types/size.xsd': schema(`<xs:include schemaLocation="../main/list.xsd"/>${SIZE}`) }
  const options = { baseUri: 'app:/main/list.xsd', resolver: async (uri) => files[uri] }
  expect(await validate('<list><größe>0</größe></list>', main, options)).toHaveLength(1)
  await expect(validate('<list/>', main)).rejects.toThrow(/line 2, column 29: "..\/types\/size.xsd" is needed/)
})

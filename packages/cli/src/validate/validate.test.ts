import { expect, test } from 'vitest'
import { folderWith } from '../query/folder.fixture.ts'
import { rowan } from '../run.fixture.ts'

const schema = (content) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">\n${content}</xs:schema>`
const cwd = folderWith({
  'rules/age.xsd': schema('<xs:include schemaLocation="years.xsd"/><xs:element name="age" type="years"/>'),
  'rules/years.xsd': schema('<xs:simpleType name="years"><xs:restriction base="xs:int"/></xs:simpleType>'),
  'broken.xsd': schema('<xs:element name="age" type="unknown"/>'),
  'good.xml': '<age>4</age>',
  'wrong.xml': '\n<age>four</age>',
  'torn.xml': '<age>\n4</aeg>',
})

const validate = (args, stdin?) => rowan(['validate', ...args], { cwd, stdin })

test('a valid file, by a schema that includes another', async () => {
  expect(await validate(['good.xml', '-s', 'rules/age.xsd'])).toEqual({ code: 0, out: 'good.xml: valid\n', err: '' })
})

test('every file is checked, and each fault has its place', async () => {
  const { code, out, err } = await validate(['wrong.xml', 'torn.xml', 'none.xml', 'good.xml', '-s', 'rules/age.xsd'])
  expect([code, out]).toEqual([1, 'good.xml: valid\n'])
  expect(err).toMatch(/^wrong.xml:2:1: .*four.*\ntorn.xml:2:\d+: .*\nnone.xml: there is no such file.*\n$/)
})

test('a fault in the schema is blamed on the schema, once', async () => {
  const { code, err } = await validate(['good.xml', 'wrong.xml', '--schema', 'broken.xsd'])
  expect([code, err]).toEqual([1, expect.stringMatching(/^broken.xsd:2:1: .*unknown.*\n$/)])
})

test('without a schema it checks the form', async () => {
  expect(await validate([], '<a/>')).toEqual({ code: 0, out: '<stdin>: well formed\n', err: '' })
  expect((await validate(['torn.xml'])).code).toBe(1)
})

test('a schema given as a file is not passed over in silence', async () => {
  expect(await validate(['wrong.xml', 'rules/age.xsd'])).toMatchObject({
    code: 2,
    err: expect.stringContaining('--schema'),
  })
})

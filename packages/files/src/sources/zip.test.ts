import { TextReader, Uint8ArrayWriter, ZipWriter, type ZipWriterAddDataOptions } from '@zip.js/zip.js'
import { zipSource } from 'rowan-grid/files'
import { describe, expect, test } from 'vitest'
import { readOnlyContract } from '../contract.fixture.ts'
import { type Contents, contentsOf, open } from '../files.fixture.ts'

async function zipOf(contents: Contents, options: ZipWriterAddDataOptions = {}) {
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false })
  for (const [path, text] of Object.entries(contents)) await zip.add(path, new TextReader(text), options)
  return zip.close()
}

describe('zipSource', () => readOnlyContract(async (contents) => zipSource(await zipOf(contents))))

test('reads names as macOS, Windows and old tools write them', async () => {
  const mac = await open(
    zipSource(await zipOf({ 'é.txt': '1', '__MACOSX/._é.txt': '' }, { useUnicodeFileNames: false })),
  )
  expect(mac.names()).toEqual(['é.txt'])
  const encodeText = () => Uint8Array.of(0x82)
  const dos = await open(zipSource(await zipOf({ x: '1' }, { useUnicodeFileNames: false, encodeText })))
  expect(dos.names()).toEqual(['é'])
  const odd = await zipOf({ 'a\\b.txt': '1', '../up': '2', '/up': '3', './a/c': '4' })
  expect(await contentsOf(zipSource(odd))).toEqual({ 'a/b.txt': '1', up: '2', 'up (2)': '3', 'a/c': '4' })
})

test('reads ZIP64, with times', async () => {
  const lastModDate = new Date(2021, 4, 6, 7, 8, 10)
  const { at } = await open(zipSource(new File([await zipOf({ f: 'abc' }, { zip64: true, lastModDate })], 'a.zip')))
  expect(await at('f')).toMatchObject({ size: 3, modified: lastModDate.getTime() })
})

test('says when an archive is cut short, or is none', async () => {
  for (const bytes of [(await zipOf({ f: 'abc' })).slice(0, 40), new Uint8Array(), new TextEncoder().encode('text')]) {
    const { model } = await open(zipSource(bytes, { name: 'a.zip' }))
    expect(String(model.loadState(null))).toContain('“a.zip” is not a ZIP archive')
  }
})

test('says on its row that a file is damaged or locked', async () => {
  const bytes = Buffer.from(await zipOf({ bad: 'precious', good: 'fine' }, { level: 0 }))
  bytes.write('X', bytes.indexOf('precious'))
  const { model, at, errorOf } = await open(zipSource(bytes))
  await expect(model.read(await at('bad'))).rejects.toThrow()
  expect(errorOf(await at('bad'))).toContain('cannot be unpacked')
  expect(await (await model.read(await at('good'))).text()).toBe('fine')

  const locked = await open(zipSource(await zipOf({ f: 'abc' }, { password: 'x' })))
  await expect(locked.model.read(await locked.at('f'))).rejects.toThrow('protected by a password')
})

import { FileSystemModel, memorySource } from 'rowan-grid/files'
import { describe, expect, test } from 'vitest'
import { writableContract } from '../contract.fixture.ts'
import { asFiles, byCopying, type Contents, contentsOf, ignoringCase, open } from '../files.fixture.ts'

const inMemory = (contents: Contents) => memorySource(asFiles(contents))

describe('memorySource', () => {
  writableContract(inMemory)

  test('takes paths with sizes and no content', async () => {
    const { model, at } = await open(memorySource([{ path: '/a/big.iso', size: 4_700_000_000 }, './b/', 'c.txt']))
    const [copy] = await model.copy([await at('a/big.iso')], await at('b'))
    expect(model.data(copy as never, 1, 'display')).toBe('4.7 GB')
    await expect(model.read(copy as never)).rejects.toThrow('without its content')
  })

  test('names the entry that is wrong', () => {
    expect(() => memorySource(['a', 'a'])).toThrow('entry 1, “a”, is listed twice')
    expect(() => memorySource(['a', 'a/b'])).toThrow('is a file and a folder')
    expect(() => memorySource(['../a'])).toThrow('has “..”')
    expect(() => memorySource([{ path: 'a', size: '12' as never }])).toThrow('has the size "12"')
    expect(() => memorySource([{} as never])).toThrow('entry 0 has no path')
    expect(() => new FileSystemModel('/home' as never)).toThrow('needs a FileSource')
  })
})

describe.each([
  ['a disk that ignores case', (contents: Contents) => ignoringCase(inMemory(contents))],
  ['one that also cannot move', (contents: Contents) => ignoringCase(byCopying(inMemory(contents)))],
])('%s', (_, make) => {
  writableContract(make)

  test('refuses a name that differs only in case', async () => {
    const contents = { a: '1', b: '2', 'to/A': '3' }
    const { model, at, source } = await open(make(contents))
    expect(await model.setData(await at('a'), 0, 'B')).toBe(false)
    expect(await model.moveRows([await at('a')], await at('to'), 0)).toBe(false)
    await expect(model.createFile(null, 'A')).rejects.toMatchObject({ code: 'exists' })
    expect(await contentsOf(source)).toEqual(contents)
  })

  test('changes the case of a name', async () => {
    const { model, at, names, source } = await open(make({ 'd/x': '1', f: '2' }))
    await model.rename(await at('d'), 'D')
    await model.rename(await at('f'), 'F')
    expect([names(), await contentsOf(source)]).toEqual([['D', 'F'], { 'D/x': '1', F: '2' }])
  })

  test('shows one row after replacing a file that is spelled differently', async () => {
    const { model, at, names } = await open(make({ a: 'newer', 'to/A': 'old' }))
    await at('to/A')
    const moved = await model.move([await at('a')], await at('to'), { onClash: 'replace' })
    expect([names(await at('to')), (await at('to/A')).size, moved.length]).toEqual([['A'], 5, 1])
  })

  test('does not let two incoming files overwrite each other', async () => {
    const { model, source } = await open(make({}))
    await expect(model.add(inMemory({ 'd/a': '1', 'd/A': '2' }), null)).rejects.toMatchObject({ code: 'exists' })
    expect(await contentsOf(source)).toEqual({})
  })
})

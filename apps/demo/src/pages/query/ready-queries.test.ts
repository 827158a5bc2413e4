import { readFileSync } from 'node:fs'
import { Query } from 'rowan-grid/xml'
import { describe, expect, test } from 'vitest'
import { hasSharedData, sharedFile } from '#testing/shared-data'
import { SAMPLES } from './samples.ts'
import { modelOf } from './source.ts'

function run(kind, title, { source = SAMPLES[kind].source, ...given } = {}) {
  const { text, variables } = SAMPLES[kind].queries.find((query) => query.title === title)
  return new Query(text).xml({ focus: modelOf(source), variables: { ...variables, ...given } })
}

const all = (xml, pattern) => Array.from(xml.matchAll(pattern), (match) => match[1])
const titles = (xml) => all(xml, /<title>(.*)</g)

describe.skipIf(!hasSharedData)('on Qt’s cookbook', () => {
  const onQt = (title, variables?) =>
    run('xml', title, {
      ...variables,
      source: { kind: 'xml', content: readFileSync(sharedFile('xml/qt-cookbook.xml')) },
    })
  const [soup, toast] = ['Quick and Easy Mushroom Soup', 'Cheese on Toast']

  test('all recipes, and one by its id', async () => {
    expect(titles(await onQt('All recipes'))).toEqual([soup, toast])
    expect(titles(await onQt('One recipe by its id', { id: 'CheeseOnToast' }))).toEqual([toast])
  })

  test('liquid ingredients', async () => {
    expect(await onQt('Liquid ingredients', { id: 'MushroomSoup' })).toBe('name="Milk"\nname="Water"\nname="Cream"')
  })

  test('times, and those under a limit', async () => {
    expect(await onQt('Preparation times')).toBe(`<time minutes="20">${soup}</time>\n<time minutes="3">${toast}</time>`)
    expect(titles(await onQt('Recipes under 30 minutes'))).toEqual([toast, soup])
    expect(titles(await onQt('Recipes under 30 minutes', { limit: '20' }))).toEqual([toast])
  })
})

test('the cookbook’s queries count hours as sixty minutes', async () => {
  expect(titles(await run('xml', 'Recipes under 30 minutes'))).toEqual([
    'Herb omelette',
    'Smashed cucumber salad',
    'Oat pancakes',
  ])
  expect(all(await run('xml', 'Preparation times'), /minutes="(\d+)/g)).toEqual(['35', '8', '180', '25', '60', '15'])
  expect(all(await run('xml', 'Liquid ingredients'), /"(.*)"/g)).toEqual([
    'Olive oil',
    'Vegetable stock',
    'Lemon juice',
  ])
})

test('the folder’s queries', async () => {
  expect(all(await run('folder', 'The whole tree as XML'), /<(file) /g)).toHaveLength(19)
  const cells = all(await run('folder', 'HTML report of one suffix'), /<td>(.*)</g)
  expect(cells.slice(0, 4)).toEqual(['bark.ts', '4,388 bytes', 'Key.ts', '7,261 bytes'])
  expect(cells).toHaveLength(12)
  expect(await run('folder', 'Bytes by suffix')).toMatch(/^<suffix name="jpg" files="2">625673</)
})

test('the web page’s queries', async () => {
  expect(all(await run('html', 'Images'), /images\/(\w+)/g)).toEqual(['leaf', 'berries', 'waxwing', 'flock'])
  expect(all(await run('html', 'Feed links'), /href="(.*?)"/g)).toEqual(['/notes.atom', '/sightings.rss'])
  expect(await run('html', 'Count the links')).toBe('7')
})

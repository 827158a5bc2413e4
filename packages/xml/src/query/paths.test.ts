import fc from 'fast-check'
import { Query, XmlModel } from 'rowan-grid/xml'
import { expect, test } from 'vitest'

const { element } = fc.letrec((tie) => ({
  element: fc.record({
    name: fc.constantFrom('a', 'b'),
    children: fc.oneof(
      { maxDepth: 4, depthSize: 'xlarge' },
      fc.constant([]),
      fc.array(tie('element'), { minLength: 1, maxLength: 3 }),
    ),
  }),
}))

/** The elements in document order, each with its number and its ancestors' numbers, and their XML. */
function flatten(top) {
  const all = []
  const write = ({ name, children }, above) => {
    const n = all.length
    all.push({ n, name, above })
    return `<${name} n="${n}">${children.map((child) => write(child, [...above, n])).join('')}</${name}>`
  }
  return { xml: write(top, []), all }
}

const siblings = (from, to) => from.above.at(-1) === to.above.at(-1)
const AXES = {
  child: (from, to) => to.above.at(-1) === from.n,
  descendant: (from, to) => to.above.includes(from.n),
  'descendant-or-self': (from, to) => to === from || to.above.includes(from.n),
  self: (from, to) => to === from,
  parent: (from, to) => from.above.at(-1) === to.n,
  ancestor: (from, to) => from.above.includes(to.n),
  'ancestor-or-self': (from, to) => to === from || from.above.includes(to.n),
  following: (from, to) => to.n > from.n && !to.above.includes(from.n),
  preceding: (from, to) => to.n < from.n && !from.above.includes(to.n),
  'following-sibling': (from, to) => siblings(from, to) && to.n > from.n,
  'preceding-sibling': (from, to) => siblings(from, to) && to.n < from.n,
}
const PREDICATES = {
  '': (nodes) => nodes,
  '[1]': (nodes) => nodes.slice(0, 1),
  '[last()]': (nodes) => nodes.slice(-1),
  '[position() > 1]': (nodes) => nodes.slice(1),
  '[@n mod 2 = 0]': (nodes) => nodes.filter(({ n }) => n % 2 === 0),
  '[self::a or @n = 1]': (nodes) => nodes.filter(({ n, name }) => name === 'a' || n === 1),
}

const step = fc.record({
  slash: fc.constantFrom('/', '/', '//'),
  axis: fc.oneof(fc.constant('child'), fc.constantFrom(...Object.keys(AXES))),
  name: fc.constantFrom('a', '*', '*'),
  predicate: fc.constantFrom('', ...Object.keys(PREDICATES)),
})

function follow(all, nodes, { slash, axis, name, predicate }) {
  const starts = slash === '/' ? nodes : all.filter((to) => nodes.some((from) => AXES['descendant-or-self'](from, to)))
  const found = starts.flatMap((from) => {
    const along = all.filter((to) => AXES[axis](from, to) && (name === '*' || to.name === name))
    return PREDICATES[predicate](/^(ancestor|preceding)/.test(axis) ? along.reverse() : along)
  })
  return all.filter((node) => found.includes(node))
}

test('any path finds what a naive walk finds, in order, in a document and in a copy of it', async () => {
  let nonEmpty = 0
  const property = fc.asyncProperty(
    fc.array(element, { minLength: 2, maxLength: 3 }),
    fc.array(step, { minLength: 1, maxLength: 3 }),
    fc.constantFrom('/*', '//b', 'reverse(//*)', 'document { /* }//b'),
    async (children, steps, start) => {
      const { xml, all } = flatten({ name: 'b', children })
      const path = steps.map((each) => `${each.slash}${each.axis}::${each.name}${each.predicate}`).join('')
      const first = all.filter(({ n, name }) => (start === '/*' ? n === 0 : start.endsWith('*)') || name === 'b'))
      const expected = steps.reduce((nodes, each) => follow(all, nodes, each), first).map(({ n }) => String(n))
      expect(await new Query(`${start}${path}/@n`).strings({ focus: XmlModel.parse(xml) })).toEqual(expected)
      nonEmpty += Number(expected.length > 1)
    },
  )
  await fc.assert(property, { seed: 7, numRuns: 300 })
  expect(nonEmpty).toBeGreaterThan(75)
})

test('order by and group by agree with sorting and grouping in JavaScript', async () => {
  const sorted = new Query('for $r at $i in $rows order by $r?word descending, $r?size return $i')
  const grouped = new Query('for $r at $i in $rows group by $w := $r?word return string-join($i, ",")')
  const row = fc.record({ word: fc.constantFrom('b', '10', 'a', '2', ''), size: fc.integer({ min: -2, max: 11 }) })
  const property = fc.asyncProperty(fc.array(row, { maxLength: 30 }), async (rows) => {
    const numbered = rows.map((each, i) => ({ ...each, i: i + 1 }))
    const order = numbered.toSorted((a, b) => Number(a.word < b.word) - Number(a.word > b.word) || a.size - b.size)
    const words = [...new Set(rows.map(({ word }) => word))]
    const groups = words.map((word) => numbered.flatMap((each) => (each.word === word ? each.i : [])).join())
    expect(await sorted.strings({ variables: { rows } })).toEqual(order.map(({ i }) => String(i)))
    expect(await grouped.strings({ variables: { rows } })).toEqual(groups)
  })
  await fc.assert(property, { seed: 7, numRuns: 50 })
})

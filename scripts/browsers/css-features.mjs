import { data, featureAt, fromTools } from './support.mjs'

const { parse, walk } = fromTools('css-tree')

/** The data files some functions under a type, as it does `color-mix` under `color`. */
const functionPaths = (name) => [
  `css.types.${name}`,
  ...Object.keys(data.css.types).map((type) => `css.types.${type}.${name}`),
]

function pathsOf({ type, name, property, unit }, { declaration, atrule }) {
  if (type === 'Atrule') return [`css.at-rules.${name}`]
  if (type === 'Feature') return [`css.at-rules.${atrule?.name}.${name}`]
  if (type === 'Declaration') return [`css.properties.${property}`]
  if (type === 'Identifier') return [`css.properties.${declaration?.property}.${name}`]
  if (type === 'Function') return functionPaths(name)
  if (type === 'Dimension') return [`css.types.length.${unit}`]
  if (type === 'NestingSelector') return ['css.selectors.nesting']
  return /^Pseudo/.test(type) ? [`css.selectors.${name}`] : []
}

/** The properties, keywords, functions, units, selectors and at-rules of a stylesheet, but for those under `@supports`. */
export function cssFeatures(css) {
  const found = new Set()
  walk(parse(css, { parseCustomProperty: true }), function (node) {
    if (node.type === 'Atrule' && node.name === 'supports') return walk.skip
    found.add(pathsOf(node, this).find(featureAt))
  })
  return [...found].filter(Boolean)
}

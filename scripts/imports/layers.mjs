// The rules inside packages/react/src: imports run one way, and a feature imports only the features that it needs.
import { circlesIn } from './circles.mjs'
import { resolveImport, visitNodes } from './read-imports.mjs'

const LAYERS = ['presets', 'features', 'core', 'ui']

const layerOf = (path) => LAYERS.indexOf(/^packages\/react\/src\/([^/]+)\//.exec(path)?.[1])
const featureOf = (path) => /^packages\/react\/src\/features\/([^/]+)\//.exec(path)?.[1]
const isIndex = (path) => /^packages\/react\/src\/features\/[^/]+\/index\.tsx?$/.test(path)

/** A layer may import no other part of the package, or an import could get round the order through it. */
function directionProblems({ path, imports }) {
  const layer = layerOf(path)
  if (layer < 0) return []
  return imports
    .filter((target) => target.startsWith('packages/react/src/') && layerOf(target) < layer)
    .map((target) => `${path} imports ${target}, but imports run only ${LAYERS.join(' → ')}.`)
}

/** The features in the `needs: […]` of a feature's index. What cannot be read goes to `problems`. */
function readNeeds({ path, program }, problems) {
  const importedFrom = new Map()
  for (const { type, source, specifiers } of program.body) {
    if (type !== 'ImportDeclaration') continue
    for (const { local } of specifiers) importedFrom.set(local.name, resolveImport(path, source.value))
  }
  const needs = []
  visitNodes(program, ({ type, key, value }) => {
    if (type !== 'Property' || key.name !== 'needs') return
    const list = value.type.startsWith('TS') ? value.expression : value
    for (const element of list.type === 'ArrayExpression' ? list.elements : [{}]) {
      const target = importedFrom.get(element.name) ?? ''
      if (isIndex(target)) needs.push(featureOf(target))
      else problems.push(`${path}: needs must be a list of names, each imported from another feature's index.ts.`)
    }
  })
  return needs
}

export function layerProblems(modules) {
  const sources = modules.filter(({ isSource }) => isSource)
  const problems = sources.flatMap(directionProblems)
  const needs = new Map(
    sources.filter(({ path }) => isIndex(path)).map((index) => [featureOf(index.path), readNeeds(index, problems)]),
  )
  const edges = [...needs].flatMap(([feature, list]) => list.map((need) => [feature, need]))
  for (const circle of circlesIn(edges)) problems.push(`The needs of features form a circle: ${circle.join(' → ')}`)

  for (const { path, imports } of sources) {
    const feature = featureOf(path)
    if (!feature) continue
    const allowed = new Set([feature])
    for (const known of allowed) for (const need of needs.get(known) ?? []) allowed.add(need)
    for (const target of imports) {
      const other = featureOf(target)
      if (other && !allowed.has(other))
        problems.push(`${path} imports ${target}, but features/${feature}/index.ts does not list ${other} in needs.`)
    }
  }
  return problems
}

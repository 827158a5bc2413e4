// Finds the platform's features in scripts by name, without types. So it misses a new method that shares its name with an
// old one or with one of the scripts' own, and the options that are passed to a method.
import { parseSync } from 'vite'
import { visitNodes } from '../imports/read-imports.mjs'
import { browsersLacking, data, featureAt } from './support.mjs'

const GLOBALS = { document: 'Document', globalThis: 'Window', navigator: 'Navigator', window: 'Window' }
const PATTERNS = { lookbehind_assertion: /\(\?<[=!]/, modifier: /\(\?[ims-]+:/ }

/** For each name of a member, the paths of all the features of that name. */
const MEMBERS = new Map()
for (const [start, owners] of Object.entries({ api: data.api, 'javascript.builtins': data.javascript.builtins })) {
  for (const [owner, members] of Object.entries(owners)) {
    for (const name of Object.keys(members).filter((key) => key !== '__compat'))
      MEMBERS.set(name, [...(MEMBERS.get(name) ?? []), `${start}.${owner}.${name}`])
  }
}

const memberName = (node) => (node?.type === 'MemberExpression' && !node.computed ? node.property.name : undefined)
const globalPaths = (name) => [`javascript.builtins.${name}`, `api.${name}`, `api.Window.${name}`]

function staticPaths(owner, name) {
  if (Object.hasOwn(GLOBALS, owner)) return [`api.${GLOBALS[owner]}.${name}`]
  return /^[A-Z]/.test(owner) ? [`javascript.builtins.${owner}.${name}`, `api.${owner}.${name}_static`] : []
}

function regexPaths({ pattern, flags }) {
  const used = Object.keys(PATTERNS).filter((name) => PATTERNS[name].test(pattern))
  const paths = used.map((name) => `javascript.regular_expressions.${name}`)
  return flags.includes('v') ? [...paths, 'javascript.builtins.RegExp.unicodeSets'] : paths
}

/** Gives `[file, path]` for each use. A method of an unknown object counts if no feature of its name is in all `browsers`. */
export function scriptFeatures(scripts, browsers) {
  const nodes = []
  for (const [file, code] of Object.entries(scripts))
    visitNodes(parseSync(file, code).program, (node) => nodes.push([file, node]))
  const ownMembers = new Set(nodes.map(([, node]) => node.key?.name))
  const ownNames = new Set(nodes.map(([file, node]) => `${file} ${(node.id ?? node.local)?.name}`))

  function methodPaths(callee) {
    const name = memberName(callee)
    if (staticPaths(callee.object.name ?? '', name).some(featureAt)) return []
    const { type, callee: maker, arguments: given } = callee.object
    if (type === 'CallExpression' && given.length === 0 && /^(keys|values|entries)$/.test(memberName(maker)))
      return name === 'next' ? [] : [`javascript.builtins.Iterator.${name}`]
    const paths = ownMembers.has(name) ? [] : (MEMBERS.get(name) ?? [])
    return paths.some((path) => browsersLacking(path, browsers).length === 0) ? [] : paths.slice(0, 1)
  }

  function pathsOf(file, node) {
    const isGlobal = (part) => part?.type === 'Identifier' && !ownNames.has(`${file} ${part.name}`)
    if (node.regex) return regexPaths(node.regex)
    if (memberName(node) && isGlobal(node.object)) return staticPaths(node.object.name, memberName(node))
    if (isGlobal(node.callee)) return globalPaths(node.callee.name)
    return memberName(node.callee) ? methodPaths(node.callee) : []
  }

  return nodes.flatMap(([file, node]) =>
    pathsOf(file, node)
      .filter(featureAt)
      .map((path) => [file, path]),
  )
}

// Reads which file imports which, from the syntax tree, so that comments and strings do not count.
import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { parseSync } from 'vite'

const IMPORTING = /^(Import(Declaration|Expression)|Export(Named|All)Declaration|TSImportType)$/

/** Calls `visit` for each node of a syntax tree. */
export function visitNodes(node, visit) {
  if (typeof node?.type === 'string') visit(node)
  for (const child of Object.values(node)) if (child && typeof child === 'object') visitNodes(child, visit)
}

/** The path, from the root, that a specifier names. `undefined` for a library. */
export function resolveImport(from, specifier) {
  if (specifier.startsWith('.')) return posix.join(posix.dirname(from), specifier).replace(/\?.*/, '')
  if (specifier === 'rowan-grid') return 'packages/react/src/index.ts'
  if (specifier === 'rowan-grid/files/node') return 'packages/files/src/node.ts'
  if (specifier.startsWith('@rowan-grid/demo')) return 'apps/demo'
  if (/^\/?apps\//.test(specifier)) return specifier.replace(/^\//, '')
  const [, prefix, name] = /^(rowan-grid\/|#)([\w-]+)$/.exec(specifier) ?? []
  return name && `packages/${name}/src/${prefix === '#' ? 'internal' : 'index'}.ts`
}

function readModule(root, path) {
  const { program, errors } = parseSync(path, readFileSync(join(root, path), 'utf8'))
  if (errors.length > 0) throw new Error(`${path} cannot be parsed: ${errors[0].message}`)
  const imports = new Set()
  visitNodes(program, ({ type, source }) => {
    const specifier = IMPORTING.test(type) && (source?.value ?? source?.quasis?.[0].value.cooked)
    const target = specifier && resolveImport(path, specifier)
    if (target) imports.add(target)
  })
  return { path, program, imports: [...imports], isSource: !/\.(test|fixture|stories)\.\w+$/.test(path) }
}

/** Every module of a package. Tests, fixtures and stories have `isSource` false. */
export function readPackage(root, name) {
  const folder = `packages/${name}/src`
  return readdirSync(join(root, folder), { recursive: true })
    .filter((file) => /\.[cm]?[jt]sx?$/.test(file))
    .sort()
    .map((file) => readModule(root, `${folder}/${file.replaceAll('\\', '/')}`))
}

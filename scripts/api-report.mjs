// The types that the package exports, as text. Run by itself (npm run api), it writes api-report.txt and docs/reference.md.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { SyntaxKind } from 'typescript/ast'
import { readJson, root, run } from './commands.mjs'
import { declarationsOf, isOurs, withExports } from './exported-symbols.mjs'
import { reference } from './reference.mjs'

const isTopLevel = (node) => node.kind === SyntaxKind.VariableDeclaration || node.parent?.kind === SyntaxKind.SourceFile

function print(node) {
  const text = node
    .getText()
    .replace(/^[ \t]*\/\*\*[\s\S]*?\*\/\n|\/\*\*.*?\*\/ ?/gm, '')
    .replace(/\s*\n *\|/g, ' |')
    .replace(/= *\n */g, '= ')
    .replace(/^ *(#private|private .*);\n/gm, '')
    .replace(/import\(["'][^"']+["']\)\./g, '')
    .replace(/^(export )?(declare )?/, '')
    .replace(/^ {4}/gm, node.parent?.kind === SyntaxKind.ModuleBlock ? '' : '    ')
  return node.kind === SyntaxKind.VariableDeclaration ? `const ${text};` : text
}

function identifiersIn(node, found = []) {
  if (node.kind === SyntaxKind.Identifier) found.push(node)
  node.forEachChild((child) => void identifiersIn(child, found))
  return found
}

/** The declarations of this package that those of `symbols` name, at any remove. Users can depend on these too. */
function reachedFrom(symbols, { checker, resolve }) {
  const all = new Set(symbols)
  for (const symbol of all) {
    const named = checker.getSymbolAtLocation(declarationsOf(symbol).flatMap((node) => identifiersIn(node)))
    for (const target of named.filter(Boolean).map(resolve)) {
      if (declarationsOf(target).some((node) => isOurs(node) && isTopLevel(node))) all.add(target)
    }
  }
  return [...all].filter((symbol) => !symbols.includes(symbol))
}

function report(program, entries) {
  const homes = new Map()
  const describe = ({ name, symbol }, entry) => {
    if (homes.has(symbol)) return `export { ${name} } from '${homes.get(symbol)}';`
    homes.set(symbol, entry)
    const note = program.checker.getDocumentationCommentOfSymbol(symbol) ? '' : '// (no doc comment)\n'
    const alias = name === symbol.name ? '' : `// exported as ${name}\n`
    return note + alias + declarationsOf(symbol).map(print).join('\n')
  }
  const sections = entries.map(({ entry, file }) => {
    const lines = program.exportsOf(file).map((each) => describe(each, entry))
    return `// ==== ${entry} ====\n\n${lines.join('\n')}`
  })
  const hidden = reachedFrom([...homes.keys()], program).map((symbol) => declarationsOf(symbol).map(print).join('\n'))
  sections.push(`// ==== Named by the above, but not exported ====\n\n${hidden.sort().join('\n')}`)
  return `// Written by \`npm run api\`, and compared in CI.\n\n${sections.join('\n\n')}\n`
}

/** Builds the package, and gives the text of each file that describes its exports, by path. */
export function apiFiles() {
  run(process.execPath, ['scripts/build.mjs'])
  const entries = Object.entries(readJson(join(root, 'package.json')).exports)
    .filter(([, target]) => target.default?.endsWith('.js'))
    .map(([path, { default: file }]) => ({
      entry: `rowan-grid${path.slice(1)}`,
      file: join(root, file.replace(/js$/, 'd.ts')),
    }))
    .sort((a, b) => Number(a.entry === 'rowan-grid') - Number(b.entry === 'rowan-grid'))

  return withExports(
    entries.map(({ file }) => file),
    { paths: {} },
    (program) => ({ 'api-report.txt': report(program, entries), 'docs/reference.md': reference(program, entries) }),
  )
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [path, text] of Object.entries(apiFiles())) writeFileSync(join(root, path), text)
}

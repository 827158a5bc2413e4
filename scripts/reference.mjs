// Makes the text of docs/reference.md from the doc comments of the built package.
import { SyntaxKind } from 'typescript/ast'
import { root } from './commands.mjs'
import { declarationsOf, isOurs } from './exported-symbols.mjs'
import { SECTIONS } from './reference-sections.mjs'

const PREFACE = `<!-- Written by \`npm run api\` from the doc comments. Change those, and not this file. -->

# Reference

The props, options and exports of Rowan, in the words that your editor shows. \`T\` is the type of your items, and \`N\` that of a
model's nodes. With \`data\` a node is a \`TreeItem<T>\`, whose \`item\` is your object. A boolean prop of a component is off unless
it says otherwise.`

const code = (text) => `\`${text}\``
const linkTo = (title) => `[${title}](#${title.toLowerCase().replaceAll(' ', '-')})`
const distinct = (values) => [...new Set(values)]
const nameOf = (node) => node.name.getText().replaceAll("'", '')
/** The file and the type that declare a member. */
const homeOf = (node) => `${node.getSourceFile().fileName.slice(root.length)}#${ownerOf(node)}`
const ownerOf = ({ parent }) =>
  parent.name && parent.kind !== SyntaxKind.PropertySignature ? parent.name.getText() : ownerOf(parent)

function table(headers, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`
  return [line(headers), `|${'---|'.repeat(headers.length)}`, ...rows.map(line)].join('\n')
}

/** A declaration's doc comment on one line. */
function commentOf(node) {
  const [, comment = ''] = /\/\*\*([\s\S]*?)\*\/\s*$/.exec(node.getFullText().slice(0, -node.getText().length)) ?? []
  return oneLine(comment.replace(/^ *\* ?/gm, ''))
}

const oneLine = (text) => text.trim().replace(/\n+- /g, '<br>• ').replace(/\s+/g, ' ')

/** A member's type as it is written, without what only steers the compiler. */
function typeOf(node, checker) {
  if (node.type.kind === SyntaxKind.IndexedAccessType) {
    const { objectType, indexType } = node.type
    const member = checker.getPropertyOfType(checker.getTypeFromTypeNode(objectType), indexType.getText().slice(1, -1))
    return typeOf(declarationsOf(member)[0], checker)
  }
  const parameters = node.parameters && `(${[...node.parameters].map((each) => each.getText()).join(', ')}) => `
  return oneLine(`${parameters ?? ''}${node.type.getText()}`)
    .replace(/NoInfer<(\w+(?:<\w+>)?)>/g, '$1')
    .replaceAll('readonly ', '')
    .replaceAll('; }', ' }')
}

/**
 * The declarations of the members of some types, and of each variant of a union. Those without a doc comment only narrow
 * a variant, as `field?: undefined` does, and are left out.
 */
function membersOf(symbols, checker) {
  const variants = (type) =>
    type.isUnionType() || type.isIntersectionType() ? type.getTypes().flatMap(variants) : [type]
  const members = symbols
    .flatMap((symbol) => variants(checker.getDeclaredTypeOfSymbol(symbol)))
    .flatMap((type) => checker.getPropertiesOfType(type))
  const nodes = distinct(distinct(members).flatMap(declarationsOf)).filter(isOurs)
  const described = nodes.filter(commentOf)
  const names = new Set(described.map(nameOf))
  const bare = nodes.find((node) => !names.has(nameOf(node)))
  if (bare) throw new Error(`${nameOf(bare)} in ${homeOf(bare)} needs a doc comment.`)
  return described
}

function memberTable(nodes, checker) {
  const rows = distinct(nodes.map(nameOf)).map((name) => {
    const lines = (read) => distinct(nodes.filter((node) => nameOf(node) === name).map(read)).join('<br>')
    return [code(name), lines((node) => code(typeOf(node, checker))), lines(commentOf)]
  })
  return table(['Name', 'Type', 'Meaning'], rows)
}

export function reference({ checker, exportsOf }, entries) {
  const exported = new Map(entries.map(({ entry, file }) => [entry, exportsOf(file)]))
  const sectionOf = new Map()

  function section({ title, intro, entry, types, parts = { '': [''] } }) {
    const from = exported.get(entry ? `rowan-grid/${entry}` : 'rowan-grid')
    const members = membersOf(
      types.map((type) => from.find(({ name }) => name === type).symbol),
      checker,
    )
    const own = members.filter((node) => !sectionOf.has(node))
    const ownNames = own.map(nameOf)
    const shared = members.filter((node) => !ownNames.includes(nameOf(node)))
    const pointers = distinct(shared.map((node) => sectionOf.get(node))).map((other) => {
      const names = shared.filter((node) => sectionOf.get(node) === other).map(nameOf)
      return `As in ${linkTo(other)}: ${distinct(names).sort().map(code).join(', ')}.`
    })
    for (const node of own) sectionOf.set(node, title)
    const pieceOf = (node) =>
      Object.values(parts)
        .flat()
        .find((piece) => homeOf(node).includes(piece))
    const tables = Object.entries(parts).flatMap(([heading, pieces]) => {
      const nodes = pieces.flatMap((piece) => own.filter((node) => pieceOf(node) === piece))
      return [heading && `### ${heading}`, memberTable(nodes, checker)]
    })
    return [`## ${title}`, intro, ...tables, ...pointers].filter(Boolean).join('\n\n')
  }

  const listed = new Set()
  function exportTable([entry, all]) {
    const own = all.filter(({ symbol }) => !listed.has(symbol))
    for (const { symbol } of own) listed.add(symbol)
    const rows = own.map(({ name, symbol }) => [
      code(name),
      oneLine(checker.getDocumentationCommentOfSymbol(symbol).split('\n\n')[0]),
    ])
    return `### ${entry}\n\n${table(['Export', 'Meaning'], rows)}`
  }

  return `${[
    PREFACE,
    [...SECTIONS.map(({ title }) => title), 'Exports'].map(linkTo).join(' · '),
    ...SECTIONS.map(section),
    '## Exports',
    'Each is listed once, under the first entry that has it. `rowan-grid` also has all of `rowan-grid/model`.',
    ...[...exported].map(exportTable),
  ].join('\n\n')}\n`
}

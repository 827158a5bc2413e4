// Storybook's own generators cannot follow generic props, or need an older TypeScript. This one asks the checker.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { SignatureKind, SymbolFlags } from 'typescript/sync'
import { root } from '../scripts/commands.mjs'
import { withExports } from '../scripts/exported-symbols.mjs'

const ID = 'virtual:prop-docs'
const ENTRIES = ['react', 'pivot-grid', 'file-explorer'].map((name) => join(root, 'packages', name, 'src/index.ts'))

/** In the form of react-docgen-typescript, from which Storybook infers a control. */
function typeOf(checker, prop, declaration) {
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(prop))
  const members = type.isUnionType() ? type.getTypes() : []
  if (members.length && members.every((member) => member.isStringLiteralType())) {
    const value = members.map((member) => ({ value: JSON.stringify(member.value) }))
    return { name: 'enum', raw: value.map((each) => each.value).join(' | '), value }
  }
  return { name: declaration?.type?.getText().replace(/\s+/g, ' ') ?? checker.typeToString(type) }
}

/** The props of every overload and every member of a union. One that some of them lack is optional. */
function propsOf(checker, component) {
  const variants = checker
    .getSignaturesOfType(checker.getTypeOfSymbol(component), SignatureKind.Call)
    .map((signature) => checker.getParameterType(signature, 0))
    .flatMap((type) => (type.isUnionType() ? type.getTypes() : [type]))
    .map((type) => checker.getPropertiesOfType(type))
  const props = {}
  for (const prop of variants.flat()) {
    const { name } = prop
    const type = typeOf(checker, prop, prop.declarations[0]?.resolve())
    if (props[name] || name === 'key' || /^(never|undefined)$/.test(type.name)) continue
    const required = variants.every((all) =>
      all.some((each) => each.name === name && !(each.flags & SymbolFlags.Optional)),
    )
    props[name] = { name, type, required, description: checker.getDocumentationCommentOfSymbol(prop) }
  }
  return props
}

function generate() {
  const files = ENTRIES.filter((file) => existsSync(file))
  return withExports(files, {}, ({ checker, exportsOf }) =>
    files.flatMap((file) =>
      exportsOf(file)
        .filter(
          ({ name, symbol }) =>
            /^[A-Z][a-z]/.test(name) && symbol.flags & (SymbolFlags.Function | SymbolFlags.Variable),
        )
        .flatMap(({ name, symbol }) => {
          const description = checker.getDocumentationCommentOfSymbol(symbol)
          const docs = { displayName: name, description, props: propsOf(checker, symbol) }
          return [`import { ${name} } from ${JSON.stringify(file)}`, `${name}.__docgenInfo = ${JSON.stringify(docs)}`]
        }),
    ),
  )
}

/** A Vite plug-in. Importing `virtual:prop-docs` gives each exported component its table of props. */
export function propDocs() {
  return {
    name: 'prop-docs',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    load: (id) => (id === `\0${ID}` ? { code: generate().join('\n'), moduleSideEffects: true } : undefined),
  }
}

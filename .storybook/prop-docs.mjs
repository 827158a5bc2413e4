// Storybook's own generators cannot follow generic props, or need an older TypeScript. This one asks the checker.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { SyntaxKind } from 'typescript/ast'
import { SignatureKind, SymbolFlags } from 'typescript/sync'
import { root } from '../scripts/commands.mjs'
import { withExports } from '../scripts/exported-symbols.mjs'

const ID = 'virtual:prop-docs'
const ENTRIES = ['react', 'pivot-grid', 'file-explorer'].map((name) => join(root, 'packages', name, 'src/index.ts'))

/** The type as it is written, for people to read. */
function typeText(checker, prop, type) {
  const declaration = prop.declarations[0]?.resolve()
  const isWritten = declaration?.kind === SyntaxKind.PropertySignature
  return isWritten ? declaration.type.getText().replace(/\s+/g, ' ') : checker.typeToString(type)
}

/** The type in Storybook's terms, from which it infers a control. */
function controlType(checker, type) {
  const members = type.isUnionType() ? type.getTypes() : [type]
  if (members.every((member) => member.isStringLiteralType())) {
    return { name: 'enum', value: members.map(({ value }) => value) }
  }
  if (checker.getSignaturesOfType(type, SignatureKind.Call).length) return { name: 'function' }
  const names = [type, ...members].map((member) => checker.typeToString(member))
  return { name: names.find((name) => /^(boolean|string|number)$/.test(name)) ?? 'other' }
}

/** The props of every overload and every member of a union. One that some of them lack is optional. */
function propsOf(checker, component) {
  const variants = checker
    .getSignaturesOfType(checker.getTypeOfSymbol(component), SignatureKind.Call)
    .toReversed() // the overload for plain data is the last, and the most used
    .map((signature) => checker.getParameterType(signature, 0))
    .flatMap((type) => (type.isUnionType() ? type.getTypes() : [type]))
    .map((type) => checker.getPropertiesOfType(type))
  const props = {}
  for (const prop of variants.flat()) {
    const { name } = prop
    const type = checker.getNonNullableType(checker.getTypeOfSymbol(prop))
    const summary = typeText(checker, prop, type)
    if (props[name] || name === 'key' || /^(never|undefined)$/.test(summary)) continue
    const required = variants.every((all) =>
      all.some((each) => each.name === name && !(each.flags & SymbolFlags.Optional)),
    )
    props[name] = {
      name,
      type: { ...controlType(checker, type), required },
      table: { type: { summary } },
      description: checker.getDocumentationCommentOfSymbol(prop),
    }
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
          const docs = { displayName: name, description, argTypes: propsOf(checker, symbol) }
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

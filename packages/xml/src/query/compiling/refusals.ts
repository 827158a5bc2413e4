import { unsupported } from '../fault.ts'
import { fitsDecimal } from '../values/numbers.ts'
import { findInCode } from './source.ts'
import type { Syntax } from './syntax.ts'

const UPDATE = 'XQuery Update'

/** What parses, but the engine would reject without a name or, worse, ignore. */
const REFUSED: Record<string, string> = {
  validateExpr: 'The validate expression',
  extensionExpr: 'A pragma',
  computedNamespaceConstructor: 'A computed namespace constructor',
  stringConstructor: 'A string constructor',
  moduleImport: '"import module"',
  externalDefinition: 'An external function',
  typeName: 'A type in element() or attribute()',
  schemaElementTest: 'schema-element()',
  schemaAttributeTest: 'schema-attribute()',
  namespaceTest: 'namespace-node()',
  deleteExpr: UPDATE,
  insertExpr: UPDATE,
  renameExpr: UPDATE,
  replaceExpr: UPDATE,
  transformExpr: UPDATE,
}

/** Declarations have no place in the syntax tree. */
const DECLARATIONS: Record<string, RegExp> = {
  moduleImport: /\bimport\s+module\b/,
  externalDefinition: /\bexternal\s*;/,
}

export function refuseUnsupported(node: Syntax, source: string, around = 0): void {
  const declaration = DECLARATIONS[node.kind]
  const at = node.at ?? (declaration && findInCode(source, declaration)) ?? around
  const feature = REFUSED[node.kind]
  if (feature) throw unsupported(feature, at)
  if (node.kind === 'documentTest' && node.children.length > 0) throw unsupported('A test in document-node()', at)
  if (node.kind === 'integerConstantExpr' && !Number.isSafeInteger(Number(node.children[0]?.text)))
    throw unsupported('An integer of 2^53 or more', at, 'Write it as a double, such as 1e18.')
  if (node.kind === 'decimalConstantExpr' && !fitsDecimal(node.children[0]?.text as string))
    throw unsupported('A decimal of 2^53 or more with this many digits', at, 'Write it as a double, such as 1e18.')
  for (const child of node.children) refuseUnsupported(child, source, at)
}

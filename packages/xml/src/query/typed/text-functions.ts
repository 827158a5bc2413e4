import { Fault } from '../fault.ts'
import type { TreeNode } from '../trees/tree-node.ts'
import { type Atom, booleanAtom, stringAtom } from '../values/atom.ts'
import { textOf } from '../values/casts.ts'
import { compareCodepoints } from '../values/compare.ts'
import { atomize, type Compound, type Item, isAtom, membersOf, nodeOf } from '../values/items.ts'
import { slice } from './sequence-functions.ts'
import { convertItems, integerAtom, type TypedFunctions, text } from './signature.ts'

function languageOf(node: TreeNode): string | undefined {
  let language: string | undefined
  for (let above: TreeNode | null = node; above && language === undefined; above = above.parent)
    language = above.attribute('xml:lang')
  return language
}

export const TEXT_FUNCTIONS: TypedFunctions = {
  'fn.string(item?)': (item?: Item) => {
    if (item && !isAtom(item) && item.type !== 'node') throw new Fault('FOTY0014', `The ${item.type} has no text.`)
    const [atom] = atomize(item ? [item] : [])
    return stringAtom(atom ? textOf(atom) : '')
  },
  // Takes the arguments of concat() as the members of one array.
  'op.concat(item)': (parts: Compound) =>
    stringAtom(
      membersOf(parts)
        .map((part) => (convertItems(part, 'anyAtomicType?', 'Each part of concat() or ||') as Atom[]).map(textOf))
        .join(''),
    ),
  'fn.string-join(anyAtomicType*; string)': (atoms: Atom[], separator?: Atom) =>
    stringAtom(atoms.map(textOf).join(text(separator))),
  'fn.substring(string?, double; double)': (whole: Atom | undefined, start: Atom, length?: Atom) =>
    stringAtom([...slice(text(whole), start, length)].join('')),
  'fn.compare(string?, string?)': (a?: Atom, b?: Atom) =>
    a && b && integerAtom(Math.sign(compareCodepoints(text(a), text(b)))),
  'fn.iri-to-uri(string?)': (iri?: Atom) => stringAtom(text(iri).replace(/[^!-~]+|[<>"{}|\\^`]/g, encodeURIComponent)),
  'fn.lang(string?, node)': (wanted: Atom | undefined, node: Compound) => {
    const language = languageOf(nodeOf(node))?.toLowerCase()
    return booleanAtom(language !== undefined && `${language}-`.startsWith(`${text(wanted).toLowerCase()}-`))
  },
  'fn.namespace-uri(node?)': (node?: Compound) => ({
    type: 'anyURI',
    value: (node && nodeOf(node).namespaceURI) ?? '',
  }),
}

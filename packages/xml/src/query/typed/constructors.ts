import { isName, splitName } from '../../dom/nodes.ts'
import { Fault } from '../fault.ts'
import { type Atom, derives, stringAtom } from '../values/atom.ts'
import { collapseSpace, describe, parseQName, textOf } from '../values/casts.ts'
import { type Item, isAtom, membersOf } from '../values/items.ts'
import { type TypedFunctions, text } from './signature.ts'

function* content(items: Iterable<Item>): Generator<Item> {
  for (const item of items) {
    if (isAtom(item)) yield stringAtom(textOf(item))
    else if (item.type === 'array') yield* content(membersOf(item).flat())
    else if (item.type === 'node') yield item
    else throw new Fault('XQTY0105', `A ${item.type} cannot be the content of an element.`)
  }
}

function nameText(name: Atom): string {
  if (name.type === 'untypedAtomic' || derives(name.type, 'string')) return collapseSpace(text(name))
  throw new Fault('XPTY0004', `A node cannot be named by ${describe(name)}.`)
}

/** What node constructors are given: the engine spells some numbers wrongly, and lets bad names through. */
export const CONSTRUCTORS: TypedFunctions = {
  'op.content(item*)': content,
  'op.text(anyAtomicType*)': (atoms: Atom[]) => (atoms.length ? stringAtom(atoms.map(textOf).join(' ')) : undefined),
  'op.instruction(anyAtomicType*)': (atoms: Atom[]) =>
    stringAtom(
      atoms
        .map(textOf)
        .join(' ')
        .replace(/^[ \t\r\n]+/, ''),
    ),
  'op.name(anyAtomicType, string)': (name: Atom, prefixes: Atom) => {
    const result = name.type === 'QName' ? name : parseQName(nameText(name), JSON.parse(text(prefixes)), 'XQDY0074')
    if (!result) throw new Fault('XQDY0074', `"${name.value}" is not a name that XML allows.`)
    return result
  },
  'op.target(anyAtomicType)': (name: Atom) => {
    const target = nameText(name)
    if (isName(target) && !target.includes(':')) return stringAtom(target)
    throw new Fault('XQDY0041', `"${target}" is not a name for a processing instruction.`)
  },
  'fn.QName(string?, string)': (uri: Atom | undefined, name: Atom) => {
    const result = parseQName(text(name), { [splitName(text(name))[0] ?? '']: text(uri) }, 'FOCA0002')
    if (!result) throw new Fault('FOCA0002', `"${name.value}" is not a name that XML allows.`)
    return result
  },
}

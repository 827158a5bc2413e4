import fontoxpath, { type IDomFacade } from 'fontoxpath'
import { Fault } from '../fault.ts'
import { facade } from '../trees/facade.ts'
import { COMMENT, INSTRUCTION, type TreeNode } from '../trees/tree-node.ts'
import type { Atom, AtomType, QName } from './atom.ts'
import { cast, textOf } from './casts.ts'

// The engine's public interface strips values of their types, so this file reads and writes them in its own form. It
// alone knows that form, which holds for the pinned version: the numbers of the types, and the names h, zb and Aa.

interface EngineValue {
  type: number
  value: unknown
  /** Of an array. */
  members?: Thunk[]
  /** Of a map. */
  h?: { key: EngineValue; value: Thunk }[]
  /** Ours, on what `standIn` makes. */
  standsFor?: Atom
}

interface EngineIterator {
  next(hint: 0): { done?: boolean; value?: EngineValue }
}

/** What the host is handed for an XQuery function without parameters. */
export type Thunk = () => { value: EngineIterator }

/** The engine's types by their numbers. A dash is one that no value has. */
const TYPES = `boolean string - double decimal integer float date time dateTime dateTimeStamp gYearMonth gYear gMonthDay
  gMonth gDay yearMonthDuration dayTimeDuration duration untypedAtomic anyURI base64Binary hexBinary QName NCName Name
  ENTITY nonPositiveInteger negativeInteger positiveInteger nonNegativeInteger long int short byte unsignedInt
  unsignedLong unsignedByte unsignedShort - - IDREF ID - - - - node normalizedString - NMTOKEN language token
  node node node node node node - function map array`.split(/\s+/)
const NUMBERS = new Map(TYPES.map((type, number) => [type, number]))

/** An item that is not atomic, which goes back to the engine as it came. */
export interface Compound {
  readonly type: 'node' | 'map' | 'array' | 'function'
  readonly engine: EngineValue
}

export type Item = Atom | Compound

export function isAtom(item: Item): item is Atom {
  return !('engine' in item)
}

/** What the engine takes for `seen`, and we read back as `atom`. */
export function standIn(atom: Atom, seen: Atom): Item {
  return { ...atom, seen } as Item
}

function fromEngine(engine: EngineValue): Item {
  if (engine.standsFor) return engine.standsFor
  const [type, { value }] = [TYPES[engine.type], engine]
  if (type === 'node' || type === 'map' || type === 'array' || type === 'function') return { type, engine }
  // A date or a duration that the engine made itself, as from a bound Date, is an object.
  if (typeof value === 'object' && type !== 'QName')
    return cast({ type: 'string', value: String(value).replace(/\.\d{10,}/, withoutRoundingError) }, type as AtomType)
  return { type, value } as Atom
}

/** The engine adds seconds and their fraction in binary. */
function withoutRoundingError(fraction: string): string {
  return Number(fraction).toFixed(9).slice(1)
}

function toEngine(item: Item & { seen?: Atom }): EngineValue {
  if (!isAtom(item)) return item.engine
  if (item.seen) return { ...toEngine(item.seen), standsFor: { type: item.type, value: item.value } }
  const value = item.type === 'QName' ? { ...(item.value as QName), Aa: (): string => textOf(item) } : item.value
  return { type: NUMBERS.get(item.type) as number, value }
}

/** Computes no more items than are taken. */
export function* itemsOf(thunk: Thunk): Generator<Item> {
  const iterator = thunk().value
  for (let next = iterator.next(0); !next.done; next = iterator.next(0)) yield fromEngine(next.value as EngineValue)
}

/** As `itemsOf`, but with less of the stack, of which a recursive query spends this much at each level. */
export function allItemsOf(thunk: Thunk): Item[] {
  const iterator = thunk().value
  const items: Item[] = []
  for (let next = iterator.next(0); !next.done; next = iterator.next(0))
    items.push(fromEngine(next.value as EngineValue))
  return items
}

/** The members of the array that a thunk gives. */
export function argumentsOf(thunk: Thunk): Thunk[] {
  return thunk().value.next(0).value?.members as Thunk[]
}

export function nodeOf({ engine }: Compound): TreeNode {
  return (engine.value as { node: TreeNode }).node
}

export function membersOf({ engine }: Compound): Item[][] {
  return (engine.members ?? []).map(allItemsOf)
}

export function keysOf({ engine }: Compound): Atom[] {
  return (engine.h ?? []).map(({ key }) => fromEngine(key) as Atom)
}

export function entriesOf({ engine }: Compound): [key: Atom, value: Item[]][] {
  return (engine.h ?? []).map(({ key, value }) => [fromEngine(key) as Atom, allItemsOf(value)])
}

/** XQuery's `data()`. */
export function* atomize(items: Iterable<Item>): Generator<Atom> {
  for (const item of items) {
    if (isAtom(item)) yield item
    else if (item.type === 'array') yield* atomize(membersOf(item).flat())
    else if (item.type !== 'node') throw new Fault('FOTY0013', `A ${item.type} cannot stand for text or a number.`)
    else {
      const node = nodeOf(item)
      const isString = node.nodeType === COMMENT || node.nodeType === INSTRUCTION
      yield { type: isString ? 'string' : 'untypedAtomic', value: node.text() }
    }
  }
}

let typedValue: object | undefined

/**
 * What a host function returns to give these items. They are computed once the engine asks, after that function has
 * returned, so that an error reaches the caller as it was thrown.
 */
export function lazyResult(compute: () => Item | Iterable<Item> | undefined): object {
  typedValue ??= fontoxpath.createTypedValueFactory('item()*')([], facade as unknown as IDomFacade) as object
  let items: Iterator<Item> | undefined
  const next = (): { done: boolean; value?: EngineValue } => {
    if (!items) {
      const result = compute() ?? []
      items = (Symbol.iterator in result ? result : [result])[Symbol.iterator]()
    }
    const step = items.next()
    return step.done ? { done: true } : { done: false, value: toEngine(step.value) }
  }
  return { ...typedValue, zb: { next } }
}

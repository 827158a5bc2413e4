// Turns a release's API report into a TypeScript module that compiles only if today's types keep the release's promise.
// Each released declaration is compared alone: the exported names in it stand for today's types.
import { functionType, readReport } from './read-report.mjs'

/** Programs only hand these in, so they may come to accept more. Any other type is read too, and may not widen. */
const INPUT = /(Props|Options)$|^(ColumnLook|GridColumn|ModelColumn|QueryContext|QueryFormat)$/

/** A report prints these as classes, but they are exported as types alone, so no program extends them. */
const TYPE_ONLY = ['GroupNode']

const PRELUDE = `
import type { AriaAttributes, CSSProperties, FocusEvent, HTMLAttributes, ReactElement, ReactNode } from 'react'
import type { Ref, RefCallback, RefObject } from 'react'
import type { Document, Element, Node } from 'slimdom'
interface Sample { id: number; name: string; size?: number; children?: Sample[] }
declare function the<T>(): T
declare function accepts<T>(value: T): void
type Strict<F> = F extends (...args: infer A) => infer R ? (...args: A) => R : F
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
type Keys<T> = T extends unknown ? keyof T : never
type At<T, K> = T extends unknown ? (K extends keyof T ? T[K] : never) : never
type Fitting<Old, Now> = Now extends unknown ? (Old extends Now ? Now : never) : never
type Variant<Old, Now> = [Fitting<Old, Now>] extends [never] ? Now : Fitting<Old, Now>
/** The members that are gone, at any depth. Assignability does not notice the loss of an optional one. */
type Lost<Old, Now, Depth extends 0[] = []> = Depth['length'] extends 5 ? never
  : Same<Old, Now> extends true ? never
  : unknown extends Now ? never
  : Old extends string | number | boolean | bigint | null | undefined ? never
  : Old extends (...args: infer A) => infer R
    ? Variant<Old, Now> extends infer Fit ? Fit extends (...args: infer B) => infer S
      ? Lost<R, S, [...Depth, 0]>
        | \`argument \${Exclude<keyof A & \`\${number}\`, number extends B['length'] ? string : keyof B>}\`
        | Lost<At<A, '0'>, At<B, '0'>, [...Depth, 0]> | Lost<At<A, '1'>, At<B, '1'>, [...Depth, 0]>
        | Lost<At<A, '2'>, At<B, '2'>, [...Depth, 0]>
      : never : never
  : Old extends readonly (infer Item)[] ? Lost<Item, Extract<Now, readonly unknown[]>[number], [...Depth, 0]>
  : Old extends PromiseLike<infer Result> ? Lost<Result, Awaited<Now>, [...Depth, 0]>
  : { [K in keyof Old & string]: K extends Keys<Variant<Old, Now>>
        ? Lost<Old[K], At<Variant<Old, Now>, K>, [...Depth, 0]> : K }[keyof Old & string]
`

const none = (type) => `accepts<never>(the<${type}>())`
const fits = (source, target) => `accepts<${target}>(the<${source}>())`

/** The type arguments to try: a sample or its constraint for each parameter, and then without those that have defaults. */
function instances({ typeParameters }) {
  const parameters = typeParameters ? typeParameters.split(', ') : []
  const counts = new Set([parameters.length, parameters.filter((each) => !each.includes(' = ')).length])
  const samples = parameters.map((each) => / extends (string|Id)\b/.exec(each)?.[1] ?? 'Sample')
  return [...counts].map((count) => (count ? `<${samples.slice(0, count)}>` : ''))
}

function* typeClaims(declaration) {
  const { name, members } = declaration
  for (const args of instances(declaration)) {
    const [old, now] = [`Released${name}${args}`, name + args]
    yield [`${name} has lost a member`, none(`Lost<${old}, ${now}>`)]
    // Roles is open by design: it may gain members, and so Role may gain variants.
    const kept = name === 'Roles' ? `Pick<${now}, keyof ${old}>` : now
    yield [`${name} refuses what it accepted, or needs a new member`, fits(old, kept)]
    if (!INPUT.test(name) && name !== 'Role') yield [`${name} can hold something new`, fits(now, old)]
    for (const { name: key } of members.filter(({ isMethod }) => isMethod)) {
      const [was, is] = [old, now].map((type) => `Strict<${type}['${key}']>`)
      yield [`${name}.${key} is called with something new`, fits(was, is)]
      if (!INPUT.test(name)) yield [`${name}.${key} refuses what it accepted`, fits(is, was)]
    }
  }
}

function* memberClaims(owner, self, member) {
  const { name, is, optional, type } = member
  const access = name.startsWith('[') ? name : `.${name}`
  const place = owner + access
  if (name === 'constructor') {
    const parameters = `Parameters<${type}>`
    const today = `ConstructorParameters<typeof ${self}>`
    yield [`new ${owner} refuses what it accepted`, fits(parameters, today)]
    yield [`new ${owner} has lost an option`, none(`Lost<(...args: ${parameters}) => 0, (...args: ${today}) => 0>`)]
  } else if (is('protected')) {
    yield [`${place} has changed`, `abstract class Sub extends ${self} { f() { accepts<${type}>(this.${name}) } }`]
  } else {
    const value = is('static') ? place : `the<${self}>()${access}`
    const old = is('get') ? `ReturnType<${type}>` : `(${type})${optional ? ' | undefined' : ''}`
    if (is('set')) return yield [`${place} cannot be set as before`, `${value} = the<Parameters<${type}>[0]>()`]
    yield [`${place} has gone or changed`, `accepts<${old}>(${value})`]
    if (!member.overloaded)
      yield [`${place} has lost a part`, `const now = ${value}; ${none(`Lost<${old}, typeof now>`)}`]
    if (!member.isMethod && !is('readonly')) yield [`${place} cannot be set as before`, `${value} = the<${old}>()`]
  }
}

function* classClaims(declaration) {
  const { name, kind, base, members, typeParameters } = declaration
  const self = name + instances(declaration)[0]
  const scope = (code) => (typeParameters ? `type ${typeParameters} = Sample; ${code}` : code)
  for (const member of members) {
    const overloaded = members.filter((other) => other.name === member.name && other.isMethod).length > 1
    for (const [message, code] of memberClaims(name, self, { ...member, overloaded })) yield [message, scope(code)]
  }
  const inherited = declaration.afterName.match(/ extends (.*) \{\n/)?.[1]
  // A base class that is not exported is known by its members alone, which today's class must still have.
  if (base) yield [`${name} no longer has all of ${base}`, scope(fits(self, inherited))]
  if (TYPE_ONLY.includes(name)) return
  const abstract = members.filter(({ is }) => is('abstract')).map((member) => `${member.name} = the<any>();`)
  if (kind === 'abstract class' || members.some((member) => member.name === 'constructor'))
    yield [`${name} cannot be extended as before`, `class Sub extends ${self} { ${abstract.join(' ')} }`]
  if (kind !== 'abstract class') return
  const known = members.map((member) => `'${member.name}'`).join(' | ')
  const message = `${name} has a new member, whose name a subclass may be using: key it by a symbol`
  yield [message, none(`Exclude<keyof ${self} & string, ${known}>`)]
}

function* claimsOf(declaration, all) {
  const { kind, name, afterName } = declaration
  if (kind.endsWith('class')) return yield* classClaims(declaration)
  if (kind === 'type' || kind === 'interface') return yield* typeClaims(declaration)
  if (afterName === ': unique symbol;') return yield [`${name} is no longer a symbol`, `accepts<symbol>(${name})`]
  const old = kind === 'function' ? functionType(afterName) : afterName.replace(/^:|;$/g, '')
  yield [`${name} has changed`, `accepts<${old}>(${name})`]
  if (all.filter((other) => other.name === name).length === 1)
    yield [`${name} has lost a part`, none(`Lost<${old}, typeof ${name}>`)]
}

/** The module's lines, each with what an error on it means. */
export function typeClaimLines(report) {
  const { declarations, reexports } = readReport(report)
  const lines = PRELUDE.split('\n').map((code) => ({ code }))
  const add = (code, message) => lines.push({ code: code.replace(/\s*\n\s*/g, ' '), message })
  const isValue = (name) => declarations.some((each) => each.name === name && !/type|interface/.test(each.kind))
  const isExported = (name) => declarations.some((each) => each.name === name && each.entry)
  const imported = new Set()
  const addImport = ({ name, entry }, as) =>
    add(`import ${isValue(name) ? '' : 'type '}{ ${name} as ${as} } from '${entry}'`, `${entry} has lost ${name}`)

  for (const [index, each] of reexports.entries()) addImport(each, `Again${index}`)
  for (const declaration of declarations) {
    const { entry, kind, name, text, afterName } = declaration
    if (!entry) {
      add(`declare ${text}`, `${name}, which exported types name, no longer fits`)
      continue
    }
    if (!imported.has(name)) addImport(declaration, name)
    imported.add(name)
    // An interface was promised with the members that its bases had then, and none that they have gained since.
    const body = afterName.replace(/(?<= extends (?:[^{]*, )?(?:Omit<)?)(?<!\{[\s\S]*)\w+Props\b/g, (base) =>
      isExported(base) ? `Released${base}` : base,
    )
    if (kind === 'type' || kind === 'interface') add(`${kind} Released${name}${body}`, `${name} no longer fits`)
    for (const [message, code] of claimsOf(declaration, declarations)) add(`{ ${code} }`, message)
  }
  return lines
}

import { libraryFor } from './library.ts'
import { resolveNames } from './names.ts'
import { XSI } from './namespaces.ts'
import { parseQuery } from './parse.ts'
import { refuseUnsupported } from './refusals.ts'
import { rewrite, rewriteFunction } from './rewrite.ts'
import { Scope, type Wanted } from './scope.ts'
import { findName } from './source.ts'
import {
  type EngineProgram,
  inner,
  leaf,
  lexicalName,
  part,
  parts,
  type Syntax,
  stringLiteral,
  syntax,
  toEngine,
} from './syntax.ts'
import { typed, xq } from './template.ts'
import { castTo, checkedFor, isCastable } from './types.ts'

export interface Program {
  readonly fast: EngineProgram
  /** The same, for finding the place of an error. */
  readonly traced: EngineProgram
  /** Compiles like `traced`, and computes nothing. */
  readonly dry: EngineProgram
  /** The variables that the caller must bind. */
  readonly required: ReadonlyMap<string, Wanted>
  /** The elements that the query looks for in no namespace, and where it first does. */
  readonly plainElements: ReadonlyMap<string, number>
}

function declareVariable(name: string, value: Syntax): Syntax {
  // Without a URI of its own, the engine puts the name into the default namespace of elements.
  return syntax('varDecl', { kind: 'varName', children: [], text: name, uri: '' }, syntax('varValue', value))
}

/** The caller's value. Text is cast to a declared atomic type, as a command line has nothing else to give. */
function boundValue(name: string, scope: Scope, type?: Syntax): Syntax {
  const value = xq`lib:bound(${stringLiteral(name)})`
  const atomic = part(type, 'atomicType')?.text
  if (!isCastable(atomic) || atomic === 'numeric') return value
  return xq`${value} ! ${castTo(xq`.`, atomic as string, false, scope)}`
}

function globalValue(declaration: Syntax, scope: Scope): Syntax {
  const name = lexicalName(part(declaration, 'varName') as Syntax)
  const external = part(declaration, 'external')
  const bound = boundValue(name, scope, part(declaration, 'typeDeclaration'))
  if (!part(external ?? declaration, 'varValue')) return bound
  const initial = rewrite(inner(external ?? declaration, 'varValue'), scope)
  // The engine would evaluate it with the focus of the place that first uses it.
  const value = { ...xq`if (exists(host:focus())) then host:focus() ! ${initial} else ${initial}`, at: initial.at }
  return external ? xq`if (host:is-bound(${stringLiteral(name)})) then ${bound} else ${value}` : value
}

/** Turns a query into one that the engine runs rightly. Throws a `Fault`. */
export function compile(source: string): Program {
  const parsed = parseQuery(source)
  refuseUnsupported(parsed, source)
  const { main, plainElements } = resolveNames(parsed, source)
  const prolog = part(main, 'prolog')
  const scope = parts(prolog, 'varDecl').reduce(
    (around, declaration) => around.with(part(declaration, 'varName') as Syntax, around.fresh()),
    Scope.of(main),
  )

  const required = new Map<string, Wanted>()
  const declarations = (prolog?.children ?? []).map((declaration) => {
    if (declaration.kind === 'functionDecl') return rewriteFunction(declaration, scope)
    if (declaration.kind !== 'varDecl') return declaration
    const name = part(declaration, 'varName') as Syntax
    const at = findName(source, `$${lexicalName(name)}`, 0)
    if (part(declaration, 'external')?.children.length === 0) required.set(lexicalName(name), { at, advice: '' })
    const value = checkedFor(name, { ...globalValue(declaration, scope), at }, part(declaration, 'typeDeclaration'))
    return declareVariable(scope.use(name, at).name, { ...value, at })
  })
  const query = inner(main, 'queryBody')
  const body = { ...typed('op.result', rewrite(query, scope)), at: query.at }
  for (const [name, variable] of scope.free) {
    required.set(name, variable)
    declarations.push(declareVariable(variable.name, boundValue(name, scope)))
  }

  const xsi = syntax('namespaceDecl', leaf('prefix', 'xsi'), leaf('uri', XSI))
  const fullProlog = syntax('prolog', xsi, ...declarations, ...libraryFor([...declarations, body]))
  const program = (result: Syntax, traced: boolean): EngineProgram =>
    toEngine(syntax('module', syntax('mainModule', fullProlog, syntax('queryBody', result))), traced)
  return {
    fast: program(body, false),
    traced: program(body, true),
    dry: program(xq`if (false()) then ${body} else ()`, true),
    required,
    plainElements,
  }
}

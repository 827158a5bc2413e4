import { Fault } from '../fault.ts'
import { FN, PREDECLARED } from './namespaces.ts'
import { contains, part, parts, type Syntax } from './syntax.ts'

export interface Variable {
  /** Its name in the rewritten query. */
  readonly name: string
  /** Whether it always holds one item, which spares a path from it a sort. */
  readonly single: boolean
}

/** What all scopes of a query share. */
interface Module {
  prefixes: ReadonlyMap<string, string>
  functionNamespace: string
  hasDecimals: boolean
  /** Variables that the query uses without declaring them, by the name that the caller binds. */
  free: Map<string, Variable & { at: number | undefined }>
  count: number
}

/**
 * The variables that an expression can see. Each gets a name of its own, since the engine confuses the types of
 * variables that share one, and cannot bind a name with a prefix.
 */
export class Scope {
  readonly #module: Module
  readonly #variables: ReadonlyMap<string, Variable>

  private constructor(module: Module, variables: ReadonlyMap<string, Variable>) {
    this.#module = module
    this.#variables = variables
  }

  static of(main: Syntax): Scope {
    const prolog = part(main, 'prolog')
    const hasDecimals = contains(main, ({ kind, text }) => kind === 'decimalConstantExpr' || text === 'decimal')
    const prefixes = new Map(PREDECLARED)
    for (const declaration of parts(prolog, 'namespaceDecl'))
      prefixes.set(part(declaration, 'prefix')?.text ?? '', part(declaration, 'uri')?.text ?? '')
    const defaults = parts(prolog, 'defaultNamespaceDecl').find((each) => each.children[0]?.text === 'function')
    const functionNamespace = part(defaults, 'uri')?.text ?? FN
    return new Scope({ prefixes, functionNamespace, hasDecimals, free: new Map(), count: 0 }, new Map())
  }

  get free(): Module['free'] {
    return this.#module.free
  }

  /** Whether the query writes a decimal or names the type. Others are spared the cost of exact arithmetic. */
  get hasDecimals(): boolean {
    return this.#module.hasDecimals
  }

  fresh(single = false): Variable {
    return { name: `_${this.#module.count++}`, single }
  }

  /** A scope in which `name` stands for `variable`. */
  with(name: Syntax, variable: Variable): Scope {
    return new Scope(this.#module, new Map(this.#variables).set(this.key(name), variable))
  }

  find(name: Syntax): Variable | undefined {
    return this.#variables.get(this.key(name))
  }

  /** The variable of that name; one that nothing declares is the caller's to bind. */
  use(name: Syntax, at: number | undefined): Variable {
    const known = this.find(name) ?? this.free.get(lexicalName(name))
    if (known) return known
    const variable = { ...this.fresh(), at }
    this.free.set(lexicalName(name), variable)
    return variable
  }

  /** The same for every spelling of one variable. */
  key(name: Syntax): string {
    return `{${name.uri ?? (name.prefix ? (this.#module.prefixes.get(name.prefix) ?? name.prefix) : '')}}${name.text}`
  }

  /** `undefined` for a prefix that only an element constructor can have declared. */
  functionNamespace(name: Syntax): string | undefined {
    return name.uri ?? (name.prefix ? this.#module.prefixes.get(name.prefix) : this.#module.functionNamespace)
  }

  declareOnce(name: Syntax, variable: Variable): Scope {
    if (this.find(name)) throw new Fault('XQST0049', `The variable $${lexicalName(name)} is declared twice.`)
    return this.with(name, variable)
  }
}

export function lexicalName(name: Syntax): string {
  return name.prefix ? `${name.prefix}:${name.text}` : (name.text ?? '')
}

/** Mends an expression. Passed to the rewrites that recur. */
export type Rewrite = (node: Syntax, scope: Scope) => Syntax

import type { Prefixes } from '../values/casts.ts'
import { didYouMean } from './did-you-mean.ts'
import { prefixesIn, uriOf } from './names.ts'
import { FN } from './namespaces.ts'
import { lexicalName, part, parts, type Syntax } from './syntax.ts'

export interface Variable {
  /** Its name in the rewritten query. */
  readonly name: string
  /** Whether it always holds one item, which spares a path from it a sort. */
  readonly single: boolean
}

/** Where a query first names a variable that the caller must bind, and what to say if the caller does not. */
export interface Wanted {
  readonly at: number | undefined
  readonly advice: string
}

/** What all scopes of a query share. */
interface Module {
  functionNamespace: string
  /** Variables that the query uses without declaring them, by the name that the caller binds. */
  free: Map<string, Variable & Wanted>
  count: number
}

/**
 * The variables that an expression can see. Each gets a name of its own, since the engine confuses the types of
 * variables that share one, and cannot bind a name with a prefix.
 */
export class Scope {
  /** The namespaces that the prolog and the constructors around have declared. */
  readonly prefixes: Prefixes
  readonly #module: Module
  readonly #variables: ReadonlyMap<string, Variable>

  private constructor(module: Module, variables: ReadonlyMap<string, Variable>, prefixes: Prefixes) {
    this.#module = module
    this.#variables = variables
    this.prefixes = prefixes
  }

  static of(main: Syntax): Scope {
    const declarations = parts(part(main, 'prolog'), 'defaultNamespaceDecl')
    const defaults = declarations.find((each) => each.children[0]?.text === 'function')
    const functionNamespace = part(defaults, 'uri')?.text ?? FN
    return new Scope({ functionNamespace, free: new Map(), count: 0 }, new Map(), prefixesIn(main))
  }

  get free(): Module['free'] {
    return this.#module.free
  }

  /** The scope inside a constructor. */
  inside(node: Syntax): Scope {
    return new Scope(this.#module, this.#variables, prefixesIn(node, this.prefixes))
  }

  fresh(single = false): Variable {
    return { name: `_${this.#module.count++}`, single }
  }

  /** A scope in which `name` stands for `variable`. */
  with(name: Syntax, variable: Variable): Scope {
    return new Scope(this.#module, new Map(this.#variables).set(this.key(name), variable), this.prefixes)
  }

  find(name: Syntax): Variable | undefined {
    return this.#variables.get(this.key(name))
  }

  /** The variable of that name; one that nothing declares is the caller's to bind. */
  use(name: Syntax, at: number | undefined): Variable {
    const known = this.find(name) ?? this.free.get(lexicalName(name))
    if (known) return known
    const names = [...this.#variables.keys()].flatMap((key) => /^\{\}(.*)/.exec(key)?.[1] ?? [])
    const variable = { ...this.fresh(), at, advice: didYouMean(lexicalName(name), names, '$') }
    this.free.set(lexicalName(name), variable)
    return variable
  }

  /** The same for every spelling of one variable. */
  key(name: Syntax): string {
    return `{${name.uri ?? (name.prefix ? (uriOf(name.prefix, this.prefixes) ?? name.prefix) : '')}}${name.text}`
  }

  functionNamespace(name: Syntax): string | undefined {
    return name.uri ?? (name.prefix ? uriOf(name.prefix, this.prefixes) : this.#module.functionNamespace)
  }
}

/** Mends an expression. Passed to the rewrites that recur. */
export type Rewrite = (node: Syntax, scope: Scope) => Syntax

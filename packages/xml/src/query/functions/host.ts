import fontoxpath from 'fontoxpath'
import { HOST } from '../compiling/namespaces.ts'
import { Fault } from '../fault.ts'
import { type EngineItem, toResults } from '../results/result.ts'
import { writeXml } from '../results/write.ts'
import type { RunState } from '../running/run-state.ts'
import { documentFrom } from '../trees/built-node.ts'
import { compareOrder, innermost, inOrder, outermost } from '../trees/document-order.ts'
import { DOCUMENT, subtree, TreeNode } from '../trees/tree-node.ts'
import { callTyped } from '../typed/registry.ts'
import { collapseSpace } from '../values/casts.ts'
import type { Thunk } from '../values/items.ts'
import { formatNumber } from './format-number.ts'
import { groupRows, sortRows } from './keys.ts'
import { baseUriOf, resolveUri } from './uris.ts'

type Text = string | null

function nodes(items: readonly unknown[], code = 'XPTY0004', reason = 'This takes only nodes.'): TreeNode[] {
  if (!items.every((item) => item instanceof TreeNode)) throw new Fault(code, reason)
  return items as TreeNode[]
}

/** Without a DTD, both `xml:id` and `id` count. The first element with an id has it. */
function elementsById(ids: readonly string[], node: TreeNode): TreeNode[] {
  const wanted = new Set(ids.flatMap((list) => list.split(/\s+/)))
  const found: TreeNode[] = []
  for (const each of subtree(node.root())) {
    const own = [each.attribute('xml:id'), each.attribute('id')]
    if (own.filter((id) => id && wanted.delete(id.trim())).length > 0) found.push(each)
    if (wanted.size === 0) break
  }
  return found
}

function normalizeUnicode(text: string, form: string): string {
  const name = form.trim().toUpperCase()
  if (!/^(?:NFK?[CD])?$/.test(name)) throw new Fault('FOCH0003', `"${form}" is not NFC, NFD, NFKC or NFKD.`)
  return name ? text.normalize(name) : text
}

/** By their XQuery signatures. The engine converts the arguments, and checks them. */
const FUNCTIONS: Record<string, (run: RunState, ...args: never[]) => unknown> = {
  'fail(xs:string, xs:string) as item()*': (_, code: string, reason: string) => {
    throw new Fault(code, reason)
  },
  'typed(xs:string, item()) as item()*': (run, name: string, given: Thunk) => callTyped(run, name, given),
  'focus() as node()?': (run) => run.focus,
  'is-bound(xs:string) as xs:boolean': (run, name: string) => run.isBound(name),
  'variable(xs:string) as item()*': (run, name: string) => run.variable(name),

  'built(node()?) as node()?': (_, node: TreeNode | null) => node,
  'document(node()) as node()': (_, holder: TreeNode) => documentFrom(holder),

  // The engine lets attributes through only inside an array.
  'in-order(array(*)) as node()*': (_, items: unknown[]) =>
    inOrder(nodes(items, 'XPTY0018', 'A path or a union gives nodes together with other values.')),
  'among(array(*), array(*), xs:boolean) as node()*': (_, items: unknown[], others: unknown[], wanted: boolean) => {
    const among = new Set(nodes(others))
    return inOrder(nodes(items).filter((node) => among.has(node) === wanted))
  },
  'precedes(node()?, node()?) as xs:boolean?': (_, a: TreeNode | null, b: TreeNode | null) =>
    a && b && compareOrder(a, b) < 0,
  'innermost(array(*)) as node()*': (_, items: unknown[]) => innermost(nodes(items)),
  'outermost(array(*)) as node()*': (_, items: unknown[]) => outermost(nodes(items)),
  'id(xs:string*, node()) as node()*': (_, ids: string[], node: TreeNode) => elementsById(ids, node),

  'order-by(xs:string*, xs:integer, xs:string) as xs:integer*': (_, rows: string[], width: number, order: string) =>
    sortRows(rows, JSON.parse(order)).map((row) => row * width + 1),
  'group-by(xs:string*, xs:integer) as xs:string*': (_, rows: string[], width: number) =>
    groupRows(rows).map((group) => group.map((row) => row * width + 1).join()),
  'rows(xs:string) as xs:integer*': (_, group: string) => group.split(',').map(Number),
  'sort(xs:string*, xs:string) as xs:integer*': (_, rows: string[], collation: string) =>
    sortRows(rows, [{ descending: false, emptyGreatest: false, collation }]).map((row) => row + 1),

  'doc(xs:string?) as node()?': (run, uri: Text) => (uri === null ? null : run.documents.open(uri)),
  'doc-available(xs:string?) as xs:boolean': (run, uri: Text) => uri !== null && run.documents.isAvailable(uri),
  'parse-xml(xs:string?) as node()?': (run, text: Text) => (text === null ? null : run.documents.parse(text)),
  'static-base-uri() as xs:string?': (run) => run.baseUri ?? null,
  'base-uri(node()?) as xs:string?': (run, node: TreeNode | null) => (node && baseUriOf(node, run.baseUri)) ?? null,
  'document-uri(node()?) as xs:string?': (_, node: TreeNode | null) =>
    node?.nodeType === DOCUMENT ? (node.uri ?? null) : null,
  'resolve-uri(xs:string?, xs:string?) as xs:string?': (_, uri: Text, base: Text) =>
    uri === null ? null : resolveUri(uri, base ?? undefined),
  'serialize(array(*)) as xs:string': (_, items: EngineItem[]) =>
    writeXml(toResults(items), { indent: 0, separator: 'space' }),

  'matches(xs:string?, xs:string, xs:string) as xs:boolean': (run, text: Text, pattern: string, flags: string) =>
    run.regexes.matches(text ?? '', pattern, flags),
  'tokenize(xs:string?, xs:string, xs:string) as xs:string*': (run, text: Text, pattern: string, flags: string) =>
    run.regexes.tokenize(text ?? '', pattern, flags),
  'replace(xs:string?, xs:string, xs:string, xs:string) as xs:string': (run, text: Text, ...rest: string[]) =>
    run.regexes.replace(text ?? '', ...(rest as [string, string, string])),
  'normalize-unicode(xs:string?, xs:string) as xs:string': (_, text: Text, form: string) =>
    normalizeUnicode(text ?? '', form),
  'normalize-space(xs:string?) as xs:string': (_, text: Text) => collapseSpace(text ?? ''),
  'codepoints(xs:string?) as xs:integer*': (_, text: Text) => Array.from(text ?? '', (each) => each.codePointAt(0)),
  'escape-html-uri(xs:string?) as xs:string': (_, uri: Text) => (uri ?? '').replace(/[^ -~]+/g, encodeURIComponent),
  'format-number(xs:double?, xs:string) as xs:string': (_, value: number | null, picture: string) =>
    formatNumber(value ?? Number.NaN, picture),
}

let registered = false

/**
 * The engine keeps one registry for the whole process, where the first of a name wins. So what is registered only calls
 * back into the evaluation at hand, which may belong to another copy of this package.
 */
export function registerHost(): void {
  if (registered) return
  registered = true
  for (const signature of Object.keys(FUNCTIONS)) {
    const [, localName = '', parameters, result = ''] = /^([\w-]+)\((.*)\) as (.+)$/.exec(signature) as RegExpExecArray
    fontoxpath.registerCustomXPathFunction(
      { namespaceURI: HOST, localName },
      parameters ? parameters.split(', ') : [],
      result,
      ({ currentContext }, ...args) => (currentContext as RunState).callHost(signature, args),
    )
  }
}

export function callHost(run: RunState, signature: string, args: unknown[]): unknown {
  return FUNCTIONS[signature]?.(run, ...(args as never[]))
}

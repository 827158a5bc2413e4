import { engineFault, Fault, unsupported } from '../fault.ts'
import { parseModule, part, type Syntax } from './syntax.ts'

/** What the engine cannot even parse, and so can be told only from the text. */
const UNPARSED: readonly [pattern: RegExp, feature: string, advice?: string][] = [
  [/\btry\s*\{/, 'try/catch', 'Test first, with "castable as" or doc-available().'],
  [/\bfor\s+(?:tumbling|sliding)\s+window\b/, 'A window clause'],
  [/(?<![$@/\w-])count\s+\$/, 'The count clause', 'Use "for $item at $position in …".'],
  [/\b(?:un)?ordered\s*\{/, 'An ordered or unordered expression'],
  [/\bnamespace::/, 'The namespace axis'],
  [/``\[/, 'A string constructor'],
  [/\(#/, 'A pragma'],
  [/\bimport\s+schema\b/, '"import schema"'],
]

const SETTING =
  /\bdeclare\s+(?:option|boundary-space|base-uri|construction|ordering|copy-namespaces|context\s+item|(?:default\s+)?decimal-format|default\s+(?:order|collation))\b/

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' }

/** Returns the query's main module. */
export function parseQuery(source: string): Syntax {
  let module: Syntax
  try {
    module = parseModule(source, true)
  } catch (error) {
    throw explain(engineFault(error), source)
  }
  const main = part(module, 'mainModule')
  if (!main) throw unsupported('A library module', findInCode(source, /\bmodule\s+namespace\b/))
  return main
}

/** Where a pattern first matches outside strings and comments. */
export function findInCode(source: string, pattern: RegExp): number | undefined {
  return pattern.exec(codeOf(source))?.index
}

function codeOf(source: string): string {
  return source.replace(/\(:.*?:\)|"[^"]*"|'[^'\n]*'/gs, (skipped) => '_'.repeat(skipped.length))
}

function explain(fault: Fault, source: string): Fault {
  const code = codeOf(source)
  const setting = SETTING.exec(code)
  if (setting) return unsupported(`"${setting[0].replace(/\s+/g, ' ')}"`, setting.index)
  for (const [pattern, feature, advice] of UNPARSED) {
    const match = pattern.exec(code)
    if (match) return unsupported(feature, match.index, advice)
  }
  if (fault.code === 'XPST0003' && fault.offset !== undefined) return syntaxFault(fault, fault.offset, source)
  const tags = /"(.+)" does not match "(.+)"/.exec(fault.message)
  if (!tags) return fault
  const at = source.lastIndexOf(`</${tags[2]}`)
  return new Fault(fault.code, `Expected </${tags[1]}>, but found </${tags[2]}>.`, Math.max(0, at))
}

/** The parser backs out of what it cannot finish, and lists every token that it tried. */
function syntaxFault(fault: Fault, offset: number, source: string): Fault {
  const at = (reason: string, place = offset): Fault => new Fault('XPST0003', reason, place)
  if (source.trim() === '') return at('The query is empty.', 0)
  const code = codeOf(source)
  if (code.includes('\u00A0')) return at('This is a no-break space. Type an ordinary one.', code.indexOf('\u00A0'))
  const hasMarkup = /<[\p{L}_][^<]*>/u.test(code)
  const quote = hasMarkup ? null : /["']/.exec(code)
  if (quote) return at('This string is never closed.', quote.index)
  const open = hasMarkup ? undefined : unclosedBracket(code)
  if (open !== undefined) return at(`This "${code[open]}" is never closed.`, open)

  const before = source.slice(0, offset).trimEnd()
  const rest = source.slice(offset).trimStart()
  const place = rest ? source.length - rest.length : before.length
  if (/\bif$/.test(before)) return at('Expected "if (…) then … else …", with all three parts.', before.length - 2)
  if (/\blet$/.test(before)) return at('Expected "let $name := …".', before.length - 3)
  if (/\bfor$/.test(before)) return at('Expected "for $name in …".', before.length - 3)
  const token = /^(?:[\p{L}\d_$-]+|.)/u.exec(rest)?.[0]
  const expected = /Expected ([a-z]+)$/.exec(fault.message)?.[1]
  if (expected) return at(`Expected "${expected}", but ${token ? `found "${token}"` : 'the query ends'}.`, place)
  if (!token) return at('The query ends too soon.', place)
  return at(token in CLOSERS ? `What this "${token}" holds is not valid.` : `Unexpected "${token}".`, place)
}

function unclosedBracket(code: string): number | undefined {
  const open: number[] = []
  for (const { 0: bracket, index } of code.matchAll(/[()[\]{}]/g)) {
    const last = open.at(-1)
    if (bracket in CLOSERS) open.push(index)
    else if (last === undefined || CLOSERS[code[last] as string] !== bracket) return last
    else open.pop()
  }
  return open.at(-1)
}

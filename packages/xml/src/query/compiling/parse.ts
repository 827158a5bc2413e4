import { engineFault, Fault, unsupported } from '../fault.ts'
import { unknownPrefix, unknownType } from './names.ts'
import { codeOf, findInCode, findName } from './source.ts'
import { parseModule, part, type Syntax } from './syntax.ts'
import { syntaxFault } from './syntax-errors.ts'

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

/** Returns the query's main module. */
export function parseQuery(source: string): Syntax {
  let module: Syntax
  try {
    module = parseModule(source, true)
  } catch (error) {
    throw explain(engineFault(error), source)
  }
  const version = part(part(module, 'versionDecl'), 'version')?.text
  if (version && !['1.0', '3.0', '3.1'].includes(version))
    throw new Fault('XQST0031', `XQuery ${version} is not supported. Write 3.1.`, source.indexOf(version))
  // The parser would drop it as layout.
  const space = findInCode(source, /[>}][ \t\n]*[^\S \t\n]\s*[<{]/)
  if (space !== undefined)
    throw unsupported('A no-break or other special space alone between tags', space + 1, 'Write it as in &#160;.')
  const main = part(module, 'mainModule')
  if (!main) throw unsupported('A library module', findInCode(source, /\bmodule\s+namespace\b/))
  return main
}

function explain(fault: Fault, source: string): Fault {
  const code = codeOf(source)
  const setting = SETTING.exec(code)
  if (setting) return unsupported(`"${setting[0].replace(/\s+/g, ' ')}"`, setting.index)
  for (const [pattern, feature, advice] of UNPARSED) {
    const match = pattern.exec(code)
    if (match) return unsupported(feature, match.index, advice)
  }
  if (fault.code === 'XPST0003' && fault.offset !== undefined) return syntaxFault(fault.message, fault.offset, source)
  // The parser checks signatures itself, but gives no position for these errors.
  const type = /^The type "(.+)" could not be found/.exec(fault.message)?.[1]
  if (type) return unknownType(type, findName(source, type, 0))
  const prefix = fault.code === 'XPST0081' ? /(?:input |prefix ")([^:"]*)(?::(.+))?/.exec(fault.message) : null
  if (prefix?.[2] && !prefix[1]) return unknownType(prefix[2], findName(source, prefix[2], 0))
  if (prefix?.[1]) return unknownPrefix(prefix[1], Math.max(0, code.indexOf(`${prefix[1]}:`)))
  const tags = /"(.+)" does not match "(.+)"/.exec(fault.message)
  if (!tags) return fault
  const at = source.lastIndexOf(`</${tags[2]}`)
  return new Fault(fault.code, `Expected </${tags[1]}>, but found </${tags[2]}>.`, Math.max(0, at))
}

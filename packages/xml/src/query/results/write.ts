import { isName } from '../../dom/nodes.ts'
import { escapeMarkup } from '../../dom/write-xml.ts'
import { distinctNames, toName } from '../trees/model-names.ts'
import { ATTRIBUTE, COMMENT, DOCUMENT, ELEMENT, enterAndLeave, TEXT, TreeNode } from '../trees/tree-node.ts'
import { NamespaceScope } from './namespace-scope.ts'
import { type Result, textOf } from './result.ts'

/** How `Query.xml` writes a result. */
export interface QueryFormat {
  /** Spaces for each level of elements that hold no text; 2 by default. With 0, no white space is added or dropped. */
  indent?: number
  /**
   * Leaves the result's own strings and text nodes unescaped, for people to read. Text in elements is always escaped.
   */
  plainText?: boolean
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: a model can hold these characters, and XML cannot
const UNWRITABLE = /[\0-\x08\v\f\x0E-\x1F\uFFFE\uFFFF\p{Surrogate}]/gu
/** Deeper levels are indented no further, or a long chain would be mostly spaces. */
const MAX_INDENTED_DEPTH = 100

function escaped(text: string, special = /[&<>\r]/g): string {
  return escapeMarkup(text, special).replace(UNWRITABLE, '\uFFFD')
}

/** HTML has names that XML has not, such as `@click`. */
function written(name: string): string {
  return isName(name) ? name : toName(name)
}

function attributeText(name: string, value: string): string {
  return `${name}="${escaped(value, /[&<>"\t\n\r]/g)}"`
}

/** Whether white space can go between the children without changing what the content says. */
function isBlock(node: TreeNode): boolean {
  if (node.attribute('xml:space') === 'preserve' || node.nodeName === 'pre') return false
  const children = node.children()
  const isLayout = (child: TreeNode): boolean => child.nodeType !== TEXT || /^[ \t\r]*\n[ \t\r\n]*$/.test(child.value)
  return children.some((child) => child.nodeType !== TEXT) && children.every(isLayout)
}

function opening(node: TreeNode, scope: NamespaceScope): string {
  if (node.nodeType === DOCUMENT) return ''
  if (node.nodeType === TEXT) return escaped(node.value)
  if (node.nodeType === ATTRIBUTE) return attributeText(written(node.nodeName), node.value)
  if (node.nodeType === COMMENT) return `<!--${node.value.replace(/-(?=-|$)/g, '- ')}-->`
  if (node.nodeType !== ELEMENT) return `<?${node.nodeName}${node.value && ` ${node.value}`}?>`
  const { declarations, attributes } = scope.enter(node)
  let tag = `<${written(node.nodeName)}`
  for (const [prefix, uri] of declarations) tag += ` ${attributeText(prefix ? `xmlns:${prefix}` : 'xmlns', uri)}`
  const given = attributes.map(([name]) => name)
  const names = given.every(isName) ? given : distinctNames(given)
  for (const [i, [, { value }]] of attributes.entries()) tag += ` ${attributeText(names[i] as string, value)}`
  return tag + (node.childAt(0) ? '>' : '/>')
}

function writeNode(top: TreeNode, indent: number): string {
  const scope = new NamespaceScope()
  /** For each open element or document, whether its children go on lines of their own. */
  const blocks: boolean[] = []
  const margin = top.nodeType === DOCUMENT ? 1 : 0
  const newLine = (): string => `\n${' '.repeat(indent * Math.min(blocks.length - margin, MAX_INDENTED_DEPTH))}`
  let xml = ''
  for (const [node, entering] of enterAndLeave(top)) {
    const isParent = node.nodeType === ELEMENT || node.nodeType === DOCUMENT
    if (entering) {
      if (blocks.at(-1) && node.nodeType === TEXT) continue
      xml += (blocks.at(-1) && xml ? newLine() : '') + opening(node, scope)
      if (isParent) blocks.push(indent > 0 && blocks.at(-1) !== false && isBlock(node))
    } else if (isParent) {
      const wasBlock = blocks.pop()
      if (node.nodeType === DOCUMENT) continue
      scope.leave()
      if (node.childAt(0)) xml += `${wasBlock ? newLine() : ''}</${written(node.nodeName)}>`
    }
  }
  return xml
}

/** Items go on lines of their own, or, as `fn:serialize` has it, with a space between atomic values only. */
export function writeXml(results: readonly Result[], format: QueryFormat & { separator?: 'space' }): string {
  const { indent = 2, plainText = false, separator } = format
  const pieces = results.map((result, i) => {
    const isAtom = !(result instanceof TreeNode)
    const gap = i === 0 ? '' : !separator ? '\n' : isAtom && !(results[i - 1] instanceof TreeNode) ? ' ' : ''
    if (!isAtom && result.nodeType !== TEXT) return gap + writeNode(result, indent)
    return gap + (plainText ? textOf(result) : escaped(textOf(result)))
  })
  return pieces.join('')
}

// Takes an API report apart. It is TypeScript's own printing: a declaration starts at the margin, a member at four spaces.

const HEAD = /^(abstract class|class|interface|type|function|const) (\w+)/

/** Where the angle brackets that open at `start` close; `start` if none open there. */
export function afterTypeParameters(text, start) {
  if (text[start] !== '<') return start
  let depth = 0
  for (let at = start; ; at++) {
    if (text[at] === '<') depth++
    else if (text[at] === '>' && text[at - 1] !== '=' && --depth === 0) return at + 1
  }
}

/** `<T>(a: T): R;` as the type `<T>(a: T) => R`, whose parameters TypeScript compares strictly. */
export function functionType(signature) {
  let depth = 0
  for (let at = afterTypeParameters(signature, 0); ; at++) {
    if (signature[at] === '(') depth++
    else if (signature[at] === ')' && --depth === 0)
      return `${signature.slice(0, at + 1)} => ${signature.slice(at + 2).replace(/;$/, '') || 'unknown'}`
  }
}

function memberOf(text) {
  const [head, modifiers, name, optional] =
    /^((?:(?:static|abstract|protected|readonly|get|set) )*)(\w+|'[^']+'|\[\w+\])(\?)?/.exec(text) ?? []
  if (!head) return [] // an index or call signature, which is compared with the whole
  const rest = text.slice(head.length)
  const isMethod = /^[<(]/.test(rest)
  const type = isMethod ? functionType(rest) : rest.replace(/^ ?[:=]|;$/g, '')
  return [{ name: name.replaceAll("'", ''), is: (word) => modifiers.includes(word), optional, isMethod, type }]
}

function declarationOf(text, entry) {
  const [head, kind, name] = HEAD.exec(text)
  const end = afterTypeParameters(text, head.length)
  const hasMembers = /class|interface/.test(kind)
  const body = hasMembers ? text.slice(text.indexOf('\n') + 1, text.lastIndexOf('\n')) : ''
  return {
    entry,
    kind,
    name,
    text,
    typeParameters: text.slice(head.length + 1, Math.max(head.length + 1, end - 1)),
    base: /^ extends (\w+)/.exec(text.slice(end))?.[1],
    afterName: text.slice(head.length),
    members: body.split(/\n(?= {4}[^ }])/).flatMap((member) => memberOf(member.trim())),
  }
}

/** The declarations, each with its entry unless it is not exported, and the names that a second entry exports too. */
export function readReport(report) {
  const declarations = []
  const reexports = []
  let entry
  for (const text of report.split(/\n(?=[^\s}])/).map((part) => part.trim())) {
    const reexported = /^export \{ (\w+) \}/.exec(text)?.[1]
    if (text.startsWith('// ====')) entry = /rowan-grid\S*/.exec(text)?.[0]
    else if (reexported) reexports.push({ entry, name: reexported })
    else if (HEAD.test(text)) declarations.push(declarationOf(text, entry))
    else if (!text.startsWith('//')) throw new Error(`Cannot read this part of the API report: ${text}`)
  }
  return { declarations, reexports }
}

import type { Token, TokenList } from './read-tokens.ts'

function indent(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`)
}

/** Writes a `switch` with a case for each key among the tokens. Input that matches no case falls out of it. */
function writeSwitch(
  subject: string,
  tokens: Token[],
  keyOf: (text: string) => number,
  writeCase: (group: Token[]) => string[],
): string[] {
  const keys = [...new Set(tokens.map(({ text }) => keyOf(text)))].sort((a, b) => a - b)
  const cases = keys.flatMap((key) => {
    const group = tokens.filter(({ text }) => keyOf(text) === key)
    return [`case ${key}:`, ...indent([...writeCase(group), 'break'])]
  })
  return [`switch (${subject}) {`, ...indent(cases), '}']
}

/** Tells apart tokens of one length by the first character in which they differ, until one is left to compare. */
function writeMatch(enumName: string, tokens: Token[]): string[] {
  const { name, text: first } = tokens[0] as Token
  if (tokens.length === 1) return [`if (text === ${JSON.stringify(first)}) return ${enumName}.${name}`]
  let at = 0
  while (tokens.every(({ text }) => text[at] === first[at])) at++
  return writeSwitch(
    `text.charCodeAt(${at})`,
    tokens,
    (text) => text.charCodeAt(at),
    (group) => writeMatch(enumName, group),
  )
}

/** The TypeScript module for a list of tokens. */
export function writeModule({ enumName, defaultName, tokens }: TokenList): string {
  const byLength = writeSwitch(
    'text.length',
    tokens,
    (text) => text.length,
    (group) => writeMatch(enumName, group),
  )
  return [
    '// Generated from a list of tokens. Change that list, not this file.',
    '',
    `export enum ${enumName} {`,
    ...indent([defaultName, ...tokens.map(({ name }) => name)].map((name) => `${name},`)),
    '}',
    '',
    'const texts = [',
    ...indent(['', ...tokens.map(({ text }) => text)].map((text) => `${JSON.stringify(text)},`)),
    '] as const',
    '',
    `/** The token that this text spells, or \`${defaultName}\`. */`,
    `export function toToken(text: string): ${enumName} {`,
    ...indent([...byLength, `return ${enumName}.${defaultName}`]),
    '}',
    '',
    `/** A token's text, which is empty for \`${defaultName}\`. */`,
    `export function toString(token: ${enumName}): string {`,
    '  return texts[token]',
    '}',
    '',
  ].join('\n')
}

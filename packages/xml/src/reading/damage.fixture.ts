import fc from 'fast-check'

const DEBRIS = [
  '<',
  '>',
  '&',
  '"',
  "'",
  '/',
  '=',
  ';',
  ':',
  '-',
  '--',
  ']]>',
  '<!',
  '<?',
  '\0',
  '\r',
  '\n',
  ' ',
  'é',
  '😀',
]

/** A good file with up to three cuts, repeats or stray characters. */
export function damaged(good: string): fc.Arbitrary<string> {
  const blow = fc.record({
    at: fc.noBias(fc.nat(good.length)),
    length: fc.integer({ min: 1, max: 12 }),
    debris: fc.constantFrom(...DEBRIS),
    kind: fc.constantFrom('cut', 'cut', 'insert', 'insert', 'replace', 'replace', 'repeat', 'truncate'),
  })
  return fc.array(blow, { minLength: 1, maxLength: 3 }).map((blows) =>
    blows.reduce((text, { at, length, debris, kind }) => {
      const start = text.slice(0, at)
      if (kind === 'truncate') return start
      if (kind === 'cut') return start + text.slice(at + length)
      if (kind === 'repeat') return text.slice(0, at + length) + text.slice(at)
      return start + debris + text.slice(kind === 'replace' ? at + 1 : at)
    }, good),
  )
}

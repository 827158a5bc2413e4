/** The part of SaxonJS that is used here. It comes without types. */
export interface Saxon {
  XPath: { evaluate(expression: string, focus: null, options: { params: Record<string, unknown> }): unknown }
}

export interface SaxonError extends Error {
  code?: string
  xsltLineNr?: string
  xsltModule?: string
}

// In a variable, so that no bundler follows it: the package is optional, and its licence is not open source.
const PEER = 'saxon-js'

export async function loadSaxon(): Promise<Saxon> {
  const { process } = globalThis as { process?: { versions?: { node?: string } } }
  if (!process?.versions?.node) throw new Error('transform runs only in Node.')
  try {
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ PEER)).default
  } catch (cause) {
    if ((cause as { code?: string }).code !== 'ERR_MODULE_NOT_FOUND') throw cause
    throw new Error(`XSLT needs the optional package ${PEER}. Install it with: npm install ${PEER}@2`, { cause })
  }
}

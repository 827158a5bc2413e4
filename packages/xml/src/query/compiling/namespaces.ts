export const FN = 'http://www.w3.org/2005/xpath-functions'
export const XS = 'http://www.w3.org/2001/XMLSchema'
export const XSI: string = `${XS}-instance`
/** Functions of ours that are written in TypeScript. */
export const HOST = 'urn:rowan-grid:query:host'
/** Functions of ours that are written in XQuery. */
export const LIBRARY = 'urn:rowan-grid:query:library'
export const ENGINE = 'http://fontoxml.com/fontoxpath'

export const PREDECLARED: ReadonlyMap<string, string> = new Map([
  ['fn', FN],
  ['map', `${FN}/map`],
  ['array', `${FN}/array`],
  ['math', `${FN}/math`],
  ['xs', XS],
  ['xsi', XSI],
  ['xml', 'http://www.w3.org/XML/1998/namespace'],
  ['local', 'http://www.w3.org/2005/xquery-local-functions'],
  ['fontoxpath', ENGINE],
])

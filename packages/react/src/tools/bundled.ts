import * as tools from './tools.ts'

/** Tests act on a grid as soon as it is rendered, so outside production the tools are there from the start. */
export const bundledTools: typeof tools | undefined = tools

/** Stands in for `bundled.ts` in the published package, under the `production` condition of its imports. */
export const bundledTools: undefined = undefined

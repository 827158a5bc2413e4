/** In the published package, under the `production` condition, this replaces each feature's static import of its tools. */
export const Tools: undefined = undefined

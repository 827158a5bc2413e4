import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

export const local = (path) => fileURLToPath(new URL(path, import.meta.url))

/** A production bundle of `contents`. Rowan comes from its source, and everything shares one React. */
export async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: local('.') },
    absWorkingDir: local('.'),
    tsconfig: local('../tsconfig.base.json'),
    alias: { react: 'react', 'react-dom': 'react-dom' },
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    minify: true,
    write: false,
    outdir: 'out',
    jsx: 'automatic',
    logLevel: 'error',
    legalComments: 'none',
    ...options,
  })
  const text = (extension) => outputFiles.find((file) => file.path.endsWith(extension))?.text ?? ''
  return { js: text('.js'), css: text('.css') }
}

import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, preview } from 'vite'
import type { TestProject } from 'vitest/node'

declare module 'vitest' {
  interface ProvidedContext {
    demoUrl: string
  }
}

/**
 * Serves the demo once for all end-to-end tests, with React's development build, so that its warnings show. It is
 * bundled, since the development server would send each new page and worker hundreds of modules.
 */
export default async function serveDemo(project: TestProject): Promise<() => Promise<void>> {
  const outDir = mkdtempSync(join(tmpdir(), 'rowan-demo-'))
  const config = {
    root: fileURLToPath(new URL('../../apps/demo', import.meta.url)),
    mode: 'development',
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"development"' },
    build: { outDir, minify: false, reportCompressedSize: false },
    preview: { port: 0 },
  } as const
  await build(config)
  const server = await preview(config)
  project.provide('demoUrl', server.resolvedUrls?.local[0] ?? '')
  return async () => {
    await server.close()
    rmSync(outDir, { recursive: true, force: true })
  }
}

import { rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { createServer } from 'vite'
import type { TestProject } from 'vitest/node'

declare module 'vitest' {
  interface ProvidedContext {
    demoUrl: string
  }
}

/** Serves the demo once for all end-to-end tests. It is the development build, so that React's warnings show. */
export default async function serveDemo(project: TestProject): Promise<() => Promise<void>> {
  // A cache of its own, so that a run does not disturb `npm start` or another run.
  const cacheDir = fileURLToPath(new URL(`../../node_modules/.vite/e2e-${process.pid}`, import.meta.url))
  const server = await createServer({
    root: fileURLToPath(new URL('../../apps/demo', import.meta.url)),
    cacheDir,
    logLevel: 'error',
    server: { port: 0, watch: null, hmr: { overlay: false } },
  })
  await server.listen()
  project.provide('demoUrl', server.resolvedUrls?.local[0] ?? '')
  return async () => {
    await server.close()
    rmSync(cacheDir, { recursive: true, force: true })
  }
}

// Node 20 runs no TypeScript, so Vite loads the benchmark, and with it the package from its source.
import { fileURLToPath } from 'node:url'
import { runnerImport } from 'vite'

const { module } = await runnerImport(fileURLToPath(new URL('./measure.mjs', import.meta.url)), {
  root: fileURLToPath(new URL('../..', import.meta.url)),
  resolve: { tsconfigPaths: true, noExternal: [/^rowan-grid/] },
})
await module.main(process.argv.slice(2))

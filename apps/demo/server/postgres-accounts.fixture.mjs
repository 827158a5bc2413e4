// Node 20 runs no TypeScript, so Vite loads the server.
import { fileURLToPath } from 'node:url'
import { runnerImport } from 'vite'

const { module } = await runnerImport(fileURLToPath(new URL('./postgres-accounts.fixture.ts', import.meta.url)), {
  root: fileURLToPath(new URL('../../..', import.meta.url)),
  resolve: { tsconfigPaths: true, noExternal: [/^rowan-grid/] },
})
await module.main(process.argv[2], Number(process.argv[3]))

// Node 20 runs no TypeScript, so Vite loads the server, and with it the package from its source.
import { fileURLToPath } from 'node:url'
import { runnerImport } from 'vite'

const { module } = await runnerImport(fileURLToPath(new URL('./main.ts', import.meta.url)), {
  root: fileURLToPath(new URL('../../..', import.meta.url)),
  resolve: { tsconfigPaths: true, noExternal: [/^rowan-grid/] },
})

try {
  await module.main(process.argv.slice(2))
} catch (error) {
  const advice = error.code === 'EADDRINUSE' ? '\nIs the server running already? --port chooses another port.' : ''
  console.error(`${error.message || error.code}${advice}`)
  process.exit(1)
}

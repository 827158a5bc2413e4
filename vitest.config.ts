import { playwright } from '@vitest/browser-playwright'
import { defineConfig, type TestProjectConfiguration } from 'vitest/config'
import { chromiumArgs, findChromium } from './tools/chromium.mjs'
import { importedLibraries } from './tools/imported-libraries.ts'
import { inputCommands } from './tools/testing/input-commands.ts'
import { listTestsLeftOut } from './tools/testing/left-out.ts'

process.env.NODE_ENV = 'test' // an inherited "production" removes React.act

const executablePath = findChromium()
const exclude = ['**/node_modules/**', '**/*.browser.test.*', '**/*.e2e.test.*']
const setupFiles = ['tools/testing/setup-dom.ts']

const headless: TestProjectConfiguration[] = [
  { extends: true, test: { name: 'node', include: ['{packages,apps,examples}/**/*.test.ts'], exclude } },
  {
    extends: true,
    test: { name: 'dom', environment: 'jsdom', include: ['packages/**/*.test.tsx'], exclude, setupFiles },
  },
]

const inChromium: TestProjectConfiguration[] = [
  {
    extends: true,
    optimizeDeps: { include: [...importedLibraries(['packages'], { tests: true }), '@testing-library/react'] },
    test: {
      name: 'browser',
      include: ['packages/**/*.browser.test.{ts,tsx}'],
      setupFiles,
      browser: {
        enabled: true,
        headless: true,
        commands: inputCommands,
        screenshotFailures: false,
        viewport: { width: 1000, height: 700 },
        instances: [{ browser: 'chromium' }],
        provider: playwright({ launchOptions: { executablePath, args: chromiumArgs } }),
      },
    },
  },
  {
    extends: true,
    test: {
      name: 'e2e',
      include: ['{packages,apps}/**/*.e2e.test.ts'],
      globalSetup: 'tools/testing/serve-demo.ts',
      testTimeout: 120_000,
      hookTimeout: 120_000,
      expect: { poll: { timeout: 20_000 } },
    },
  },
]

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    testTimeout: 30_000,
    projects: executablePath ? [...headless, ...inChromium] : headless,
    ...(!executablePath && { reporters: ['default', { onTestRunEnd: listTestsLeftOut }] }),
  },
})

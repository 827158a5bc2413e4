import { availableParallelism } from 'node:os'
import { playwright } from '@vitest/browser-playwright'
import { defineConfig, type TestProjectConfiguration } from 'vitest/config'
import { chromiumArgs, findChromium } from './tools/chromium.mjs'
import { listTestsLeftOut } from './tools/testing/left-out.ts'
import { browserProject, demoProject, setupFiles } from './tools/testing/projects.ts'

process.env.NODE_ENV = 'test' // an inherited "production" removes React.act

const executablePath = findChromium()
const exclude = ['**/node_modules/**', '**/*.browser.test.*', '**/*.e2e.test.*', '**/firefox-demo.test.ts']

// Vitest would leave one of two cores idle. The tests inside Chromium share a clipboard, and keep their own turn.
// Each end-to-end file has a browser of its own.
const parallel = { maxWorkers: availableParallelism(), sequence: { groupOrder: 1 } }

const headless: TestProjectConfiguration[] = [
  {
    extends: true,
    test: { ...parallel, name: 'node', include: ['{packages,apps,examples,tools}/**/*.test.ts'], exclude },
  },
  {
    extends: true,
    test: { ...parallel, name: 'dom', environment: 'jsdom', include: ['packages/**/*.test.tsx'], exclude, setupFiles },
  },
]

const inChromium: TestProjectConfiguration[] = [
  browserProject('chromium', playwright({ launchOptions: { executablePath, args: chromiumArgs } })),
  demoProject(['{packages,apps}/**/*.e2e.test.ts'], parallel),
]

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    testTimeout: 30_000,
    projects: executablePath ? [...headless, ...inChromium] : headless,
    ...(!executablePath && { reporters: ['default', { onTestRunEnd: listTestsLeftOut }] }),
  },
})

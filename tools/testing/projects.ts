import type { TestProjectConfiguration } from 'vitest/config'
import type { BrowserProviderOption } from 'vitest/node'
import { importedLibraries } from '../imported-libraries.ts'
import { inputCommands } from './input-commands.ts'

export const setupFiles = ['tools/testing/setup-dom.ts']

/** The tests that run inside a browser. */
export function browserProject(
  browser: 'chromium' | 'firefox',
  provider: BrowserProviderOption,
): TestProjectConfiguration {
  return {
    extends: true,
    optimizeDeps: { include: [...importedLibraries(['packages'], { tests: true }), '@testing-library/react'] },
    test: {
      name: browser === 'chromium' ? 'browser' : browser,
      include: ['packages/**/*.browser.test.{ts,tsx}'],
      setupFiles,
      browser: {
        enabled: true,
        headless: true,
        commands: inputCommands,
        screenshotFailures: false,
        viewport: { width: 1000, height: 700 },
        instances: [{ browser }],
        provider,
      },
    },
  }
}

/** Tests that run in Node and drive a browser, with the demo served. */
export function demoProject(include: string[], options: object = {}): TestProjectConfiguration {
  return {
    extends: true,
    test: {
      ...options,
      name: 'e2e',
      include,
      globalSetup: 'tools/testing/serve-demo.ts',
      testTimeout: 120_000,
      hookTimeout: 120_000,
      expect: { poll: { timeout: 20_000 } },
    },
  }
}

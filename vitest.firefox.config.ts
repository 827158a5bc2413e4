import { playwright } from '@vitest/browser-playwright'
import type { Page } from 'playwright'
import { defineConfig } from 'vitest/config'
import type { BrowserCommand, BrowserProviderOption } from 'vitest/node'
import { launchFirefox } from './tools/firefox.mjs'
import { browserProject, demoProject } from './tools/testing/projects.ts'

process.env.NODE_ENV = 'test' // an inherited "production" removes React.act

/** Over BiDi, Playwright's double-click reaches Firefox as two single clicks, so the event itself is made up. */
const dblClick: BrowserCommand<[string]> = async ({ iframe }, selector) => {
  await iframe.locator(selector).dblclick()
  await iframe.locator(selector).dispatchEvent('dblclick', { detail: 2 })
}

/** Vitest's Playwright provider, on the system's Firefox in place of Playwright's own build. */
function systemFirefox(): BrowserProviderOption {
  const option = playwright()
  return {
    ...option,
    providerFactory(project) {
      const provider = option.providerFactory(project)
      project.browser?.registerCommand('__vitest_dblClick' as never, dblClick as never)
      let launched: ReturnType<typeof launchFirefox> | undefined
      async function openBrowser(): ReturnType<typeof launchFirefox> {
        launched ??= launchFirefox()
        const browser = await launched
        Object.assign(provider, { browser }) // the provider closes it
        return browser
      }
      const open = provider.openPage.bind(provider)
      const openPage: typeof open = async (session, ...rest) => {
        await open(session, ...rest)
        // Vitest scales the tests' frame, if only by 1, and over BiDi Playwright cannot click in a transformed frame.
        const page = provider.getCommandsContext(session).page as Page
        await page.addStyleTag({ content: '* { transform: none !important }' })
      }
      const contextOf = provider.getCommandsContext.bind(provider)
      // Vitest finds the tests' frame by its name, which Playwright sometimes misses over BiDi.
      const getCommandsContext: typeof contextOf = (session) => {
        const context = contextOf(session)
        const frame = async () => (await (context.page as Page).$('[data-vitest=true]'))?.contentFrame()
        return Object.assign(context, { frame })
      }
      return Object.assign(provider, { openBrowser, openPage, getCommandsContext })
    },
  }
}

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    testTimeout: 30_000,
    fileParallelism: false, // Firefox's pages share one focus and one clipboard
    projects: [browserProject('firefox', systemFirefox()), demoProject(['tools/testing/firefox-demo.test.ts'])],
  },
})

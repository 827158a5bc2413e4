import { FileExplorer } from 'rowan-grid/file-explorer'
import { FileSystemModel, memorySource } from 'rowan-grid/files'
import { expect, test } from 'vitest'
import { userEvent as user } from 'vitest/browser'
import { Page } from '../../../react/src/core/testing/hosts.fixture.tsx'

const soon = (read) => expect.poll(read, { interval: 10, timeout: 5000 })

test.each(['a shadow root', 'an iframe', 'a Radix dialog', 'Activity', 'a scaled container', 'a translated page'])(
  'the explorer works in %s',
  async (host) => {
    const model = new FileSystemModel(memorySource(['docs/a.txt', 'docs/b.txt', 'notes.txt']))
    const page = await Page.open(host, <FileExplorer model={model} style={{ height: 400 }} />)
    const NAME = '[data-pane=list] [data-tree] .rowan-text'
    const names = () => page.all(NAME).map(({ textContent }) => textContent)
    await soon(names).toEqual(['docs', 'notes.txt'])
    await page.click(page.get(NAME, 'docs'))
    await user.keyboard('{Enter}')
    await soon(names).toEqual(['a.txt', 'b.txt'])
    await page.host.disturb?.(page)

    await page.click(page.get(NAME, 'a.txt'))
    await user.keyboard('{F2}no{Escape}{F2}c{Enter}')
    await soon(names).toEqual(['b.txt', 'c.txt'])
    await user.keyboard('{Delete}')
    await soon(() => page.get('dialog')?.open).toBe(true)
    await user.keyboard('{Escape}')
    await soon(() => page.active?.textContent).toContain('c.txt')

    await user.keyboard('{Control>}f{/Control}b.')
    await soon(names).toEqual(['b.txt'])
    await user.keyboard('{Escape}')
    await soon(names).toEqual(['b.txt', 'c.txt'])

    const divider = page.get('[role=separator]')
    const [x, y] = page.spot(divider)
    await page.drag(divider, [x + 50 * (page.host.scale ?? 1), y])
    await soon(() => Math.abs(divider.ariaValueNow - 260)).toBeLessThan(3)
    expect(page.onClose).not.toHaveBeenCalled()
  },
)

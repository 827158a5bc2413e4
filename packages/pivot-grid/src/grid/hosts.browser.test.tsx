import { PivotGrid } from 'rowan-grid/pivot-grid'
import { expect, test } from 'vitest'
import { userEvent as user } from 'vitest/browser'
import { Page } from '../../../react/src/core/testing/hosts.fixture.tsx'
import { FACTS, SUM } from './pivot.fixture.tsx'

const soon = (read) => expect.poll(read, { interval: 10, timeout: 5000 })

test.each(['a shadow root', 'an iframe', 'a Radix dialog', 'Activity', 'a scaled container', 'a translated page'])(
  'a pivot works in %s',
  async (host) => {
    const spec = { rows: ['Land', 'City'], values: [SUM] }
    const page = await Page.open(host, <PivotGrid data={FACTS} defaultSpec={spec} style={{ height: 560 }} />)
    const headers = () => page.all('[role=columnheader]').map(({ textContent }) => textContent)
    const amount = (label) => page.get('[data-id]', label)?.querySelector('[aria-colindex="2"]')
    await soon(() => amount('PL')?.textContent).toBe('300')
    await page.host.disturb?.(page)

    await page.drag(amount('ES'), page.spot(amount('PL')))
    await soon(() => page.get('.rowan-pivot-figures')?.textContent).toContain('330')
    await page.click(amount('PL'))
    await user.keyboard('{Enter}')
    await soon(() => page.get('dialog')?.textContent).toContain('Łódź')
    await user.keyboard('{Escape}')
    await soon(() => page.active).toBe(amount('PL'))

    await page.drag(page.get('[data-zone=rows] button', 'City'), page.spot(page.get('[data-zone=columns]')))
    await soon(headers).toContain('Alba')
    await page.click(page.get('[data-zone=rows] button', 'Land'))
    await soon(() => page.active?.role).toMatch(/^menuitem/)
    await user.keyboard('{Escape}{Control>}z{/Control}')
    await soon(headers).not.toContain('Alba')
    expect(page.onClose).not.toHaveBeenCalled()
  },
)

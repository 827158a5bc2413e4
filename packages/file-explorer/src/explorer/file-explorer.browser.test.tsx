import 'rowan-grid/styles.css'
import { render } from '@testing-library/react'
import { StrictMode } from 'react'
import { FileExplorer } from 'rowan-grid/file-explorer'
import { type FileSource, FileSystemModel, type MemoryFile, memorySource } from 'rowan-grid/files'
import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'

const all = (selector: string) => [...document.querySelectorAll(selector)]
const names = () => all('[data-pane=list] [data-tree] .rowan-text').map((name) => name.textContent)
const row = (name: string) => page.getByRole('treegrid').getByText(name, { exact: true })
const button = (name: string) => page.getByRole('button', { name, exact: true })
const text = (selector: string) => document.querySelector(selector)?.textContent
const soon = <T,>(read: () => T) => expect.poll(read, { timeout: 10_000 })

async function show(files: (string | MemoryFile)[], change?: (storage: FileSource) => Partial<FileSource>) {
  const storage = memorySource(files)
  const model = new FileSystemModel({ ...storage, ...change?.(storage) }, { locale: 'en-US' })
  await model.fetchMore(null)
  const view = render(<FileExplorer model={model} style={{ height: 500 }} />, { wrapper: StrictMode })
  // What follows comes from real input and real promises, outside act().
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
  const stored = async (path: string) => (await storage.list(path)).map((entry) => entry.name).sort()
  return { model, storage, stored, view }
}

const never = () => new Promise<never>(() => {})

test('the keyboard alone walks folders, and typing finds a file', async () => {
  await show(['docs/deep/', 'docs/a.txt', 'notes.txt'])
  await row('notes.txt').click()
  await userEvent.keyboard('d{Enter}')
  await soon(names).toEqual(['deep', 'a.txt'])
  await userEvent.keyboard('{Enter}')
  await soon(() => text('.rowan-explorer-path')).toBe('Filesdocsdeep')
  await expect.element(page.getByText('This folder is empty')).toBeVisible()
  await userEvent.keyboard('{Alt>}{ArrowUp}{ArrowUp}{/Alt}')
  await soon(() => text('[data-pane=list] [aria-selected=true] .rowan-text')).toBe('docs')
  await userEvent.keyboard('{Backspace}')
  await soon(names).toEqual(['deep', 'a.txt'])
  await button('Forward').click()
  await soon(names).toEqual(['docs', 'notes.txt'])
})

test('F2 renames up to the suffix, and a refusal keeps the editor open with its cause', async () => {
  const { stored } = await show(['a.txt', 'b.txt', '.c.txt'])
  await row('a.txt').click()
  await userEvent.keyboard('{F2}b{Enter}')
  await soon(() => text('.rowan-reason')).toBe('“b.txt” already exists.')
  await userEvent.keyboard('.c{Enter}')
  await soon(() => text('.rowan-reason')).toBe('“.c.txt” already exists.')
  await userEvent.keyboard('z{Enter}')
  await soon(names).toEqual(['b.txt', 'z.txt'])
  await userEvent.keyboard('{F2}oops{Escape}')
  expect(await stored('')).toEqual(['.c.txt', 'b.txt', 'z.txt'])
  expect(document.activeElement?.textContent).toContain('z.txt')
})

test('a new folder gets a free name, and a click elsewhere saves the name typed', async () => {
  const { stored } = await show(['New folder/', 'a.txt'])
  await button('New folder').first().click()
  await expect.element(page.getByRole('textbox', { name: 'Name' })).toHaveValue('New folder (2)')
  await userEvent.keyboard('Plans')
  await row('a.txt').click()
  await soon(() => stored('')).toEqual(['New folder', 'Plans', 'a.txt'])
})

test('a folder is renamed in the tree, and the path follows', async () => {
  await show(['docs/a.txt'])
  await page.getByRole('treeitem', { name: 'docs' }).click()
  await userEvent.keyboard('{F2}manual{Enter}')
  await soon(() => text('.rowan-explorer-path')).toBe('Filesmanual')
  expect(names()).toEqual(['a.txt'])
})

test('a paste asks about each clash, or once for all', async () => {
  const { stored } = await show(['from/a', 'from/b', 'from/c', 'to/a', 'to/b', 'to/c'])
  await row('from').dblClick()
  await row('a').click()
  await userEvent.keyboard('{Control>}ax{/Control}')
  await page.getByRole('treeitem', { name: 'to' }).click()
  await userEvent.keyboard('{Control>}v{/Control}')
  await button('Skip').click()
  await expect.element(page.getByRole('dialog', { name: '“b” already exists' })).toBeVisible()
  await page.getByRole('checkbox').click()
  await button('Keep both').click()
  await soon(names).toEqual(['a', 'b', 'b (2)', 'c', 'c (2)'])
  expect(await stored('from')).toEqual(['a'])
})

test('an explorer that goes away with a question open does not block its model', async () => {
  const { model, view, stored } = await show(['a', 'to/a'])
  await row('a').click()
  await userEvent.keyboard('{Control>}c{/Control}')
  await row('to').click({ button: 'right' })
  await page.getByRole('menuitem', { name: 'Paste into folder' }).click()
  await expect.element(page.getByRole('dialog')).toBeVisible()
  view.unmount()
  await model.createFile(null, 'b')
  expect(await stored('to')).toEqual(['a'])
})

test('deleting says what will go, hidden files included, and Enter alone deletes nothing', async () => {
  const { stored } = await show([{ path: 'd/e/.hidden', size: 1500 }, { path: 'd/f', size: 500 }, 'keep'])
  await row('d').click()
  await userEvent.keyboard('{Delete}')
  await soon(() => text('dialog [role=status]')).toBe(
    '2 files (2 kB) and 2 folders will be deleted. This cannot be undone.',
  )
  await userEvent.keyboard('{Enter}')
  expect(await stored('')).toEqual(['d', 'keep'])
  await userEvent.keyboard('{Delete}')
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click()
  await soon(names).toEqual(['keep'])
  await soon(() => document.activeElement?.textContent).toContain('keep')
})

test('when the folder that is shown goes, the nearest one above it shows', async () => {
  const { model } = await show(['a/b/c/x', 'a/y'])
  for (const name of ['a', 'b', 'c']) await row(name).dblClick()
  await model.remove([(await model.locate('a/b')) as never])
  await soon(names).toEqual(['y'])
})

test('a search shows progress, keeps its results on Cancel, and leads to a result', async () => {
  await show(['a/plan.txt', 'a/other.txt', 'z/plan.md'], (storage) => ({
    list: (path) => (path === 'z' ? never() : storage.list(path)),
  }))
  await userEvent.type(page.getByRole('searchbox'), 'PLAN')
  await soon(() => text('.rowan-explorer-job')).toContain('1 found in 4 items')
  await button('Cancel').click()
  await soon(() => text('.rowan-explorer-status')).toBe('Search stopped at 1 result')
  await row('plan.txt').click({ button: 'right' })
  await page.getByRole('menuitem', { name: 'Show in its folder' }).click()
  await soon(names).toEqual(['other.txt', 'plan.txt'])
  expect(text('[data-pane=list] [aria-selected=true] .rowan-text')).toBe('plan.txt')
})

test('a long copy shows progress, and Cancel leaves nothing half made', async () => {
  let release = () => {}
  const { stored } = await show(['d/a', 'd/b', 'd/c'], (storage) => ({
    async copy(from, to) {
      if (from === 'd/b') await new Promise<void>((resolve) => (release = resolve))
      await storage.copy?.(from, to)
    },
  }))
  await row('d').click()
  await userEvent.keyboard('{Control>}cv{/Control}')
  await expect.element(page.getByRole('progressbar', { name: 'Copying' })).toBeVisible()
  await button('Cancel').click()
  release()
  await soon(() => all('progress').length).toBe(0)
  expect([await stored(''), names(), text('.rowan-explorer-notice')]).toEqual([['d'], ['d'], undefined])
})

test('a folder that cannot be read and a file that has vanished say so, and the rest works', async () => {
  const { storage } = await show(['locked/', 'open/x', 'gone.txt'], (inner) => ({
    list: (path) => (path === 'locked' ? Promise.reject(new DOMException('', 'NotAllowedError')) : inner.list(path)),
  }))
  await storage.remove?.('gone.txt')
  await row('gone.txt').click()
  await soon(() => text('[data-pane=list] [data-id="gone.txt"]')).toContain('gone.txtNo longer exists.')
  await row('locked').dblClick()
  await soon(() => text('[data-pane=list]')).toContain('permission was denied')
  expect(text('[role=treeitem][data-id=locked]')).toBe('lockedPermission was denied.')
  await page.getByRole('treeitem', { name: 'open' }).click()
  await soon(names).toEqual(['x'])
})

test('a preview runs no script, and reads text as people save it', async () => {
  const script = '<script>top.document.title = "ran"</script>'
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">${script}</svg>`
  await show([
    { path: 'a.html', content: script },
    { path: 'b.svg', content: svg },
    { path: 'latin.txt', content: Uint8Array.of(0x63, 0x61, 0x66, 0xe9) },
    { path: 'utf16.txt', content: Uint8Array.of(0xff, 0xfe, 0x68, 0, 0x69, 0) },
    { path: 'long.txt', content: '€'.repeat(30_000) },
    { path: 'program', content: Uint8Array.of(0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0) },
  ])
  const shown = {
    'a.html': script,
    'latin.txt': 'café',
    'utf16.txt': 'hi',
    'long.txt': '€€Only the start',
    program: 'No preview',
  }
  for (const [name, content] of Object.entries(shown)) {
    await row(name).click()
    await soon(() => text('.rowan-explorer-preview')).toContain(content)
  }
  await row('b.svg').click()
  await soon(() => document.querySelector('img')?.naturalWidth).toBe(9)
  expect(document.querySelector('img')?.src).toMatch(/^data:/)
  expect(document.title).not.toBe('ran')
})

test('folder sizes and hidden files come on request', async () => {
  await show([{ path: 'd/e/f', size: 2_500_000 }, '.hidden'])
  for (const name of ['Calculate size', 'Hidden files']) {
    await button('More actions').click()
    await page.getByRole('menu').getByText(name).click()
  }
  await soon(names).toEqual(['d', '.hidden'])
  expect(text('[data-pane=list] [data-id=d]')).toContain('2.5 MB')
})

test('a read-only source offers no way to write', async () => {
  await show(['a.txt'], () => ({ write: undefined }))
  await row('a.txt').click()
  await userEvent.keyboard('{F2}{Delete}{Shift>}{F10}{/Shift}')
  await soon(() => all('[role=menuitem]').map((item) => item.textContent)).toEqual(['Open', 'Download'])
  expect(all('dialog, .rowan-editor, [data-icon=delete]')).toEqual([])
})

test('Cancel in a clash leaves the cut files on the clipboard', async () => {
  const { stored } = await show(['a', 'busy/a', 'free/'])
  await row('a').click()
  await userEvent.keyboard('{Control>}x{/Control}')
  await page.getByRole('treeitem', { name: 'busy' }).click()
  await userEvent.keyboard('{Control>}v{/Control}')
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click()
  await page.getByRole('treeitem', { name: 'free' }).click()
  await userEvent.keyboard('{Control>}v{/Control}')
  await soon(() => stored('free')).toEqual(['a'])
  await soon(() => all('.rowan-explorer-cut')).toEqual([])
})

test('adding a hidden file says where it went', async () => {
  const { stored } = await show([])
  await userEvent.upload(all('input[type=file]')[0] as Element, [new File(['1'], '.env'), new File(['2'], 'a')])
  await soon(() => text('.rowan-explorer-notice')).toContain('“.env” was added as a hidden file')
  expect(await stored('')).toEqual(['.env', 'a'])
})

test('Back from a result shows the results again, in natural order', async () => {
  await show(['plan10', 'a/plan2', 'a/plan1', 'a/plans/x'])
  const results = ['plans', 'plan1', 'plan2', 'plan10']
  await userEvent.type(page.getByRole('searchbox'), 'plan')
  await soon(names).toEqual(results)
  await row('plans').dblClick()
  await soon(names).toEqual(['x'])
  await button('Back').click()
  await soon(names).toEqual(results)
  await soon(() => text('[data-pane=list] [aria-selected=true] .rowan-text')).toBe('plans')
  await row('plan10').click({ button: 'right' })
  await page.getByRole('menuitem', { name: 'Show in its folder' }).click()
  await soon(names).toEqual(['a', 'plan10'])
  await button('Back').click()
  await soon(names).toEqual(results)
})

test('Tab after naming a folder stays on that folder', async () => {
  await show(['b/', 'z/'])
  await button('New folder').first().click()
  await expect.element(page.getByRole('textbox', { name: 'Name' })).toHaveFocus()
  await userEvent.keyboard('a{Tab}')
  await soon(names).toEqual(['a', 'b', 'z'])
  await soon(() => document.activeElement?.closest('[role=row]')?.querySelector('.rowan-text')?.textContent).toBe('a')
})

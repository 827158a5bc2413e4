// Presses real keys in Chromium, and checks what the Orca screen reader says.
import assert from 'node:assert/strict'
import { setTimeout as delay } from 'node:timers/promises'
import { serveFolder } from '../checks/browse.mjs'
import { waitFor, withDesktop } from './desktop.mjs'
import { startOrca } from './orca.mjs'
import { buildPage } from './pages.mjs'

// Each walk starts on a button before its widget. A step is some keys, and what Orca must then say.
const WALKS = [
  {
    name: 'walk a tree and open a branch',
    widget: 'tree',
    steps: [
      ['Tab', /Food tree Fruit\. collapsed\. tree level 1\. Focus mode/],
      ['Right', /expanded/],
      ['Down', /Pear\. tree level 2/],
      ['Left', /Fruit\. expanded\. tree level 1/],
      // Orca tells of the closing only on the way back, as in the plain tree below.
      ['Left Down', /Bread/],
      ['Up', /Fruit\. collapsed/],
    ],
  },
  {
    // If this fails, Orca has improved: correct docs/keyboard.md, and expect more of the walks in Rowan's trees.
    name: "meet Orca's own two gaps in a tree without Rowan",
    widget: 'plain',
    steps: [
      ['Tab', /Fruit\. collapsed/],
      ['Up', /^Bread\.?$/],
      ['space', /^(?!.*checked)/],
      ['Down', /Fruit/],
      ['Right', /expanded/],
      ['Left', /^$/],
    ],
  },
  { name: 'pass a read-only grid in browse mode', widget: 'grid', steps: [['Down', /Food tree table/]] },
  {
    name: 'open, sort and filter a grid',
    widget: 'grid',
    steps: [
      ['Tab', /Fruit 30 F0\. collapsed\. tree level 1\. Focus mode/],
      ['Right', /expanded/],
      ['Down', /Pear 20 F1\. tree level 2/],
      ['Right', /Name column header Pear.*Level 2/],
      ['Up', /Fruit expanded/],
      ['Up', /Name column header/],
      ['Return', /sorted ascending/],
      ['Down', /Bread/],
      ['Up', /Name column header/],
      ['ctrl+Return', /Filter Name dialog.*Search values.*5 values/],
      ['p e', /1 value/],
      ['Return', /Name column header.*Filtered/],
      ['Down', /Fruit expanded/],
    ],
  },
  {
    name: 'hear levels in a grid without features',
    widget: 'bare',
    // Orca says "not selected" of any row in a grid that has no selection.
    forbidden: /grayed/,
    steps: [
      ['Tab', /Fruit 30 F0\. collapsed/],
      ['Right Down', /Pear 20 F1\. tree level 2/],
      ['Right', /Name column header Pear.*Level 2/],
      ['Up', /Fruit expanded/],
      ['Left Left', /collapsed/],
    ],
  },
  {
    name: 'check rows in a grid',
    widget: 'checkableGrid',
    steps: [
      ['Tab', /Fruit.*Not checked/],
      ['Down', /Bread.*Not checked/],
      ['space', /^Checked/],
      ['Right', /Bread.*Checked/],
      ['space', /^Not checked/],
    ],
  },
  {
    name: 'reach rows that were not drawn',
    widget: 'long',
    steps: [
      ['Tab', /Item 0\b/],
      ['End', /Item 499/],
      ...Array.from({ length: 12 }, (_, step) => ['Up', new RegExp(`Item ${498 - step}`)]),
    ],
  },
  {
    name: 'edit, and meet a refusal',
    widget: 'editable',
    steps: [
      ['Tab', /Fruit.*tree level 1\. Focus mode/],
      // The first focus only fetches the editing tools. By the second, the cell is made ready for an input method.
      ['shift+Tab', /Before/],
      ['Tab', /Fruit.*tree level 1\. Focus mode/],
      ['Down', /Bread/],
      ['Right', /Stock column header 5/],
      ['F2', /Stock 5 spin button/],
      ['Escape', /Stock 5/],
      ['minus 1', /-1/],
      ['Return', /Stock cannot be negative/],
      ['BackSpace BackSpace 9 Return', /Stock 7/],
      ['Up', /^9\./],
      ['Right', /Code column header B0/],
      ['F2', /Read-only: this cell is locked/],
    ],
  },
  {
    name: 'open a branch from its cell',
    widget: 'cells',
    steps: [
      ['Tab', /Fruit.*collapsed.*Focus mode/],
      ['Right', /expanded/],
      ['Down', /Pear.*Level 2/],
    ],
  },
  {
    name: 'move a row',
    widget: 'editable',
    steps: [
      ['Tab', /Fruit/],
      ['Down', /Bread/],
      ['alt+shift+m', /Moving Bread\. Arrow keys choose the place/],
      ['Down', /Position 3 at the top level/],
      ['Return', /Move cancelled/],
      ['alt+shift+m', /Moving Bread/],
      ['Down Down', /Position 1 in Milk/],
      ['Return', /Moved Bread/],
      ['Up', /Milk expanded/],
    ],
  },
  {
    name: 'pick in a TreeSelect',
    widget: 'select',
    steps: [
      ['Tab', /Food editable combo box\. opens tree/],
      ['Down', /Food tree Fruit\. collapsed/],
      ['Down', /Bread/],
      ['Return', /combo box\. Bread/],
      ['p e', /Pear\. tree level 2/],
      ['Return', /Pear/],
    ],
  },
  {
    name: 'pick several in a TreeSelect',
    widget: 'multiple',
    steps: [
      ['Tab', /Food editable combo box/],
      ['Down', /Fruit/],
      ['Down', /Bread/],
      ['Return', /Bread/],
      ['Down', /Milk/],
      ['Return', /Bread.*Milk/],
    ],
  },
]

/** Does `act`, and waits until Orca has said what is expected and has fallen silent. */
async function expectSpeech(phrases, what, act, expected, forbidden = /grayed|not selected/) {
  const start = phrases().length
  const said = () => phrases().slice(start).join(' ')
  await act()
  // Silence would match at once, so Orca is given time to break it.
  if (expected.test('')) await delay(1000)
  await waitFor(what, () => expected.test(said()), 10).catch(() => {})
  for (let before; before !== said(); await delay(300)) before = said()
  assert.match(said(), expected, `After ${what}, Orca said "${said()}", and not ${expected}.`)
  assert.doesNotMatch(said(), forbidden, `After ${what}, Orca said "${said()}".`)
}

export async function checkScreenReader(tally) {
  const server = await serveFolder(await buildPage('screen-reader-page'))
  await withDesktop(async (desktop) => {
    const phrases = await startOrca(desktop)
    const browser = await desktop.launchChromium(['--force-renderer-accessibility'])
    const page = await browser.newPage()
    const hear = (...step) => expectSpeech(phrases, ...step)
    for (const { name, widget, steps, forbidden } of WALKS) {
      await tally.attempt(name, async () => {
        await page.goto(`${server.resolvedUrls.local[0]}?${widget}`, { waitUntil: 'networkidle' })
        await desktop.focus('Rowan speech')
        // A new window gives the keyboard to its address bar, until the page is clicked.
        await hear('a click', () => desktop.xdotool('mousemove', 600, 700, 'click', 1), /.*/)
        // Orca may have put the focus on the first button already, and would not say so again.
        await hear('a detour', () => page.getByText('After').focus(), /.*/)
        await hear('the start', () => page.getByText('Before').focus(), /Before/)
        for (const [keys, expected] of steps)
          await hear(keys, () => desktop.press(...keys.split(' ')), expected, forbidden)
      })
    }
    await browser.close()
  }).finally(() => server.close())
}

// Copies from LibreOffice Calc through the X clipboard into the grid, and back into an empty sheet.
import assert from 'node:assert/strict'
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { parseXmlDocument } from 'slimdom'
import { serveFolder } from '../checks/browse.mjs'
import { scratchFolder } from '../commands.mjs'
import { installPackages, waitFor, withDesktop } from './desktop.mjs'
import { buildPage } from './pages.mjs'

const ROWS = [
  { text: 'two\nlines', amount: 1234.5, share: 0.07, day: '2024-03-04' },
  { text: 'a 5" nail, "new"', amount: -0.125, share: 0.125, day: '2024-12-31' },
  { text: '007', amount: 1000, share: 1, day: '1999-01-02' },
  { text: '=1+1', amount: 0, share: -0.5, day: '2024-02-29' },
  { text: '"', amount: 1234567.891, share: 0, day: '2031-11-12' },
  { text: '1-2', amount: 12, share: 0.001, day: '2024-01-01' },
  { text: "'Größe & <b>", amount: 0.5, share: 2.5, day: '2024-07-08' },
]

const NAMESPACES = ['office', 'table', 'text', 'style', 'datastyle']
  .map((name) => `xmlns:${name}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`)
  .join(' ')
const FORMATS = `
  <datastyle:number-style style:name="n"><datastyle:number datastyle:decimal-places="2" datastyle:min-integer-digits="1" datastyle:grouping="true"/></datastyle:number-style>
  <datastyle:percentage-style style:name="p"><datastyle:number datastyle:decimal-places="0" datastyle:min-integer-digits="1"/><datastyle:text>%</datastyle:text></datastyle:percentage-style>
  <datastyle:date-style style:name="d" datastyle:automatic-order="true" datastyle:format-source="language"><datastyle:month/><datastyle:text>/</datastyle:text><datastyle:day/><datastyle:text>/</datastyle:text><datastyle:year/></datastyle:date-style>
  <style:style style:name="day" style:family="table-cell" style:data-style-name="d"/>
  <style:style style:name="amount" style:family="table-cell" style:data-style-name="n"/>
  <style:style style:name="share" style:family="table-cell" style:data-style-name="p"/>`

/** A flat OpenDocument sheet. Its numbers show rounded, and its dates in the locale's own way. */
function sheetOf(rows) {
  const paragraphs = (text) =>
    text.split('\n').map((line) => `<text:p>${line.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text:p>`)
  const cells = ({ text, amount, share, day }) => `<table:table-row>
    <table:table-cell office:value-type="string">${paragraphs(text).join('')}</table:table-cell>
    <table:table-cell table:style-name="amount" office:value-type="float" office:value="${amount}"/>
    <table:table-cell table:style-name="share" office:value-type="percentage" office:value="${share}"/>
    <table:table-cell table:style-name="day" office:value-type="date" office:date-value="${day}"/>
  </table:table-row>`
  return `<?xml version="1.0" encoding="UTF-8"?>
    <office:document ${NAMESPACES} office:version="1.3" office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
      <office:automatic-styles>${FORMATS}</office:automatic-styles>
      <office:body><office:spreadsheet><table:table table:name="Sheet">${rows.map(cells).join('')}</table:table></office:spreadsheet></office:body>
    </office:document>`
}

/** The rows of a saved sheet. A cell of the wrong type, or with a formula, reads as something else than was put in. */
function rowsIn(file) {
  const read = (cell) => {
    const type = cell.getAttribute('office:value-type')
    if (cell.hasAttribute('table:formula')) return { formula: cell.getAttribute('table:formula') }
    if (type === 'string')
      return cell
        .getElementsByTagName('text:p')
        .map((line) => line.textContent)
        .join('\n')
    return type === 'date'
      ? cell.getAttribute('office:date-value')
      : Number(cell.getAttribute('office:value') ?? Number.NaN)
  }
  const repeated = (cell) =>
    Array(Math.min(4, cell.getAttribute('table:number-columns-repeated') ?? 1)).fill(read(cell))
  const rows = parseXmlDocument(readFileSync(file, 'utf8')).getElementsByTagName('table:table-row')
  return rows.slice(0, ROWS.length).map(({ children }) => {
    const [text, amount, share, day] = children.flatMap(repeated)
    return { text, amount, share, day }
  })
}

function openCalc(desktop, locale, file) {
  const profile = scratchFolder()
  const setting = (path, name, value) =>
    `<item oor:path="/org.openoffice.${path}"><prop oor:name="${name}"><value>${value}</value></prop></item>`
  mkdirSync(join(profile, 'user'))
  writeFileSync(
    join(profile, 'user/registrymodifications.xcu'),
    `<oor:items xmlns:oor="http://openoffice.org/2001/registry">
      ${setting('Setup/L10N', 'ooSetupSystemLocale', locale)}
      ${setting('Setup/Product', 'ooSetupLastVersion', '99.9')}
      ${setting('Office.Common/Misc', 'ShowTipOfTheDay', false)}
    </oor:items>`,
  )
  return desktop.start('soffice', [`-env:UserInstallation=${pathToFileURL(profile)}`, '--nologo', '--norestore', file])
}

async function copyThereAndBack(tally, desktop, page, locale) {
  const folder = scratchFolder()
  const [source, target] = ['source', 'target'].map((name) => join(folder, `${name}.fods`))
  writeFileSync(source, sheetOf(ROWS))
  writeFileSync(target, sheetOf([]))
  const inCalc = async (file, name, work) => {
    const calc = openCalc(desktop, locale, file)
    await desktop.focus(`${name}.fods`)
    // Calc shows its window some time before it takes keys.
    await delay(3000)
    await work().finally(() => desktop.stop(calc))
  }

  await tally.attempt(`${locale}: from Calc to the grid`, () =>
    inCalc(source, 'source', async () => {
      desktop.press('ctrl+Home', 'ctrl+shift+End', 'ctrl+c')
      await desktop.focus('Rowan clipboard')
      await page.getByRole('gridcell').first().click()
      const rows = await waitFor('the paste', () => {
        desktop.press('ctrl+v')
        return page.evaluate(() => window.rows?.map(({ id, ...row }) => row))
      })
      assert.deepEqual(rows, ROWS)
    }),
  )
  await tally.attempt(`${locale}: from the grid to Calc`, () =>
    inCalc(target, 'target', async () => {
      await desktop.focus('Rowan clipboard')
      await page.getByRole('gridcell').first().click()
      desktop.press('ctrl+a', 'ctrl+c')
      await desktop.focus('target.fods')
      desktop.press('ctrl+v')
      await desktop.focus('Import Options')
      desktop.press('Return')
      await waitFor('the dialog to close', () => !desktop.findWindow('Import Options'))
      const { mtimeMs } = statSync(target)
      await waitFor('the sheet to be saved', () => {
        desktop.press('ctrl+s')
        return statSync(target).mtimeMs !== mtimeMs && readFileSync(target, 'utf8').includes('</office:document>')
      })
      assert.deepEqual(rowsIn(target), ROWS)
    }),
  )
}

export async function checkSpreadsheet(tally) {
  installPackages('libreoffice-calc', 'libreoffice-gtk3')
  const server = await serveFolder(await buildPage('spreadsheet-page'))
  await withDesktop(async (desktop) => {
    const browser = await desktop.launchChromium()
    for (const locale of ['en-US', 'de-DE']) {
      const tab = await browser.newPage({ locale })
      await tab.goto(`${server.resolvedUrls.local[0]}?locale=${locale}&rows=${ROWS.length}`)
      await copyThereAndBack(tally, desktop, tab, locale)
      await tab.close()
    }
    await browser.close()
  }).finally(() => server.close())
}

import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'

const SHEET = 'xl/worksheets/sheet1.xml'
// By default LibreOffice trusts the values in a file. Mode 0 recalculates on loading.
const SETTINGS = `<?xml version="1.0"?><oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item>
<item oor:path="/org.openoffice.Setup/L10N"><prop oor:name="ooSetupSystemLocale"><value>en-US</value></prop></item>
</oor:items>`

export interface WorkbookCell {
  formula: string | undefined
  value: number | string | boolean | { error: string } | null
}

function unescaped(xml: string): string {
  const named: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }
  return xml.replace(/&(#?)(\w+);/g, (_, isCode, name) =>
    isCode ? String.fromCodePoint(Number(name)) : (named[name] ?? ''),
  )
}

/** The cells of the first sheet, by address. */
export function cellsOf(workbook: Uint8Array): Map<string, WorkbookCell> {
  const files = unzipSync(workbook)
  const part = (name: string): string => strFromU8(files[name] ?? new Uint8Array())
  const inside = (tag: string, xml: string): string | undefined => {
    const found = new RegExp(`<${tag}(?: [^>]*)?>([^<]*)<`).exec(xml)?.[1]
    return found && unescaped(found)
  }
  const shared = part('xl/sharedStrings.xml').split('<si>').slice(1)
  const cells = new Map<string, WorkbookCell>()
  for (const [, attributes = '', content = ''] of part(SHEET).matchAll(/<c ([^>]*[^/])>(.*?)<\/c>/gs)) {
    const text = inside('v', content) ?? ''
    const values: Record<string, WorkbookCell['value']> = {
      s: inside('t', shared[Number(text)] ?? '') ?? '',
      str: text,
      b: text === '1',
      e: { error: text },
      n: text === '' ? null : Number(text),
    }
    const value = values[/\bt="(\w+)"/.exec(attributes)?.[1] ?? 'n'] ?? null
    cells.set(/\br="(\w+)"/.exec(attributes)?.[1] ?? '', { formula: inside('f', content), value })
  }
  return cells
}

export function withSheet(workbook: Uint8Array, change: (xml: string) => string): Uint8Array {
  const files = unzipSync(workbook)
  return zipSync({ ...files, [SHEET]: strToU8(change(strFromU8(files[SHEET] as Uint8Array))) })
}

/** Has LibreOffice open each workbook, recalculate it and save it. */
export function recalculate(soffice: string, workbooks: readonly Uint8Array[]): Uint8Array[] {
  const folder = mkdtempSync(join(tmpdir(), 'rowan-calc-'))
  try {
    mkdirSync(join(folder, 'profile/user'), { recursive: true })
    writeFileSync(join(folder, 'profile/user/registrymodifications.xcu'), SETTINGS)
    const names = workbooks.map((bytes, index) => {
      writeFileSync(join(folder, `${index}.xlsx`), bytes)
      return `${index}.xlsx`
    })
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`
    const options = { cwd: folder, stdio: 'pipe', timeout: 100_000 } as const
    execFileSync(soffice, [profile, '--headless', '--convert-to', 'xlsx', '--outdir', 'out', ...names], options)
    return names.map((name) => readFileSync(join(folder, 'out', name)))
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

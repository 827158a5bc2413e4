import { quoted } from '../../table/quoted.ts'
import type { ReadOptions } from '../../table/read-options.ts'
import type { Source } from '../grid.ts'
import { type ReportProgress, stage } from '../progress.ts'
import { ReadError } from '../read-error.ts'
import { readNumberFormats } from './number-formats.ts'
import { readSheet, type Shared, type Sheet } from './sheet.ts'
import { PLAIN_TEXT, RichText, readPart, unescaped } from './xml-part.ts'
import { damaged, type ZipEntry, zipEntries } from './zip.ts'

type Entries = Map<string, ZipEntry>

const PLAIN_STRING = new RegExp(`[ \\t\\r\\n]*<si><t(?: xml:space="preserve")?>(${PLAIN_TEXT})</t></si>`, 'y')

interface SheetEntry {
  name: string
  hidden: boolean
  path: string
}

/** Streams one sheet of an XLSX file, so that memory follows the cells and not their XML. */
export async function readWorkbook(bytes: Uint8Array, options: ReadOptions, progress: ReportProgress): Promise<Source> {
  const entries = zipEntries(bytes)
  const path = (await relations(entries, '')).find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml'
  if (!/workbook[^/]*\.xml$/.test(path) || !entries.has(path)) {
    throw new ReadError('this is a zip archive, but not an XLSX workbook. Unpack it, or save it as .xlsx or .csv.')
  }
  const related = await relations(entries, path)
  const { sheets, epoch1904, isStale } = await readContents(part(entries, path), related)
  const candidates = options.sheet === undefined ? visibleFirst(sheets) : [named(sheets, options.sheet)]
  const [strings, styles] = ['sharedStrings', 'styles'].map((kind) => related.find(({ type }) => type === kind))
  const shared: Shared = {
    strings:
      strings && entries.has(strings.path)
        ? await readStrings(part(entries, strings.path), stage(progress, 0, 0.1))
        : [],
    formats: styles ? await readNumberFormats(part(entries, styles.path), epoch1904) : [],
    isStale,
  }

  let chosen: (Sheet & { name: string }) | undefined
  for (const { name, path, hidden } of candidates) {
    if (hidden && chosen?.grid.rowCount) break
    const sheet = await readSheet(part(entries, path), shared, stage(progress, 0.1, 1))
    if (!chosen?.grid.rowCount || holdsTable(sheet)) chosen = { ...sheet, name }
    if (holdsTable(sheet)) break
  }
  if (!chosen) throw new ReadError('the workbook has no sheet of cells.')

  const { grid, notes, merges, name } = chosen
  const others = sheets.map((sheet) => sheet.name).filter((other) => other !== name)
  if (options.sheet === undefined && others.length > 0) {
    notes.unshift({
      kind: 'skip',
      option: 'sheet',
      message: `The sheet ${quoted(name)} was read. The workbook also has ${others.map(quoted).join(', ')}.`,
      choices: others.map((sheet) => ({ label: `Read ${quoted(sheet)}`, options: { sheet } })),
    })
  }
  return { grid, unit: 'row', notes, workbook: { sheets: sheets.map((s) => s.name), sheet: name, epoch1904, merges } }
}

/** A cover sheet has a few lines in one column. */
function holdsTable({ grid }: Sheet): boolean {
  return grid.rowCount > 20 || (grid.rowCount > 1 && grid.columns.filter(Boolean).length > 1)
}

function visibleFirst(sheets: SheetEntry[]): SheetEntry[] {
  return sheets.toSorted((a, b) => Number(a.hidden) - Number(b.hidden))
}

function named(sheets: SheetEntry[], wanted: string | number): SheetEntry {
  const byName = sheets.find(({ name }) => typeof wanted === 'string' && name.toLowerCase() === wanted.toLowerCase())
  const sheet = byName ?? sheets[Number(wanted) - 1]
  if (sheet) return sheet
  throw new ReadError(`there is no sheet ${quoted(wanted)}. There are ${sheets.map((s) => quoted(s.name)).join(', ')}.`)
}

function part(entries: Entries, path: string): ZipEntry {
  const entry = entries.get(path)
  if (!entry) throw damaged(`its part ${path} is missing`)
  return entry
}

interface Relation {
  id: string | undefined
  type: string
  path: string
}

/** The parts that the part at `path` refers to; for `''`, those of the archive. */
async function relations(entries: Entries, path: string): Promise<Relation[]> {
  const entry = entries.get(path.replace(/[^/]*$/, '_rels/$&.rels'))
  const folder = path.replace(/[^/]*$/, '')
  const found: Relation[] = []
  if (!entry) return found
  await readPart(entry, {
    open(name, { Id: id, Type: type = '', Target: target = '' }) {
      if (name !== 'Relationship') return
      const resolved = target.startsWith('/') ? target.slice(1) : folder + target.replace(/^\.\//, '')
      found.push({ id, type: type.replace(/.*\//, ''), path: resolved.toLowerCase() })
    },
  })
  return found
}

async function readContents(
  entry: ZipEntry,
  related: Relation[],
): Promise<{ sheets: SheetEntry[]; epoch1904: boolean; isStale: boolean }> {
  const contents = { sheets: [] as SheetEntry[], epoch1904: false, isStale: false }
  await readPart(entry, {
    open(name, attributes) {
      if (name === 'workbookPr') contents.epoch1904 ||= ['1', 'true'].includes(attributes.date1904 ?? '')
      if (name === 'calcPr') contents.isStale = ['1', 'true'].includes(attributes.fullCalcOnLoad ?? '')
      if (name !== 'sheet') return
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]
      const relation = related.find((other) => other.id === id)
      if (!relation) throw damaged(`the sheet ${quoted(attributes.name)} is missing`)
      if (relation.type !== 'worksheet') return
      const hidden = (attributes.state ?? 'visible') !== 'visible'
      contents.sheets.push({ name: unescaped(attributes.name ?? ''), hidden, path: relation.path })
    },
  })
  return contents
}

async function readStrings(entry: ZipEntry, progress: ReportProgress): Promise<string[]> {
  const strings: string[] = []
  const item = new RichText()
  const close = (name: string, text: string): void => {
    if (name === 'si') strings.push(item.take())
    else item.close(name, text)
  }
  const read = (xml: string, at: number): number => {
    PLAIN_STRING.lastIndex = at
    const text = PLAIN_STRING.exec(xml)?.[1]
    if (text === undefined) return -1
    strings.push(unescaped(text))
    return PLAIN_STRING.lastIndex
  }
  await readPart(entry, { open: (name) => item.open(name), close, shortcut: { element: 'si', read } }, progress)
  return strings
}

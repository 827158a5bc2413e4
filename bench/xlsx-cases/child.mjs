// One library on one task, in a process of its own: node child.mjs LIBRARY_URL ROWAN_URL read|write|make ROWS FILE
//
// A library is workbooks/NAME.mjs. It exports write(rows) → bytes, and read(bytes) → toRows(), and both may be
// asynchronous. All read the same file, which Rowan made, and Rowan reads back what each has written.
import { readFileSync, writeFileSync } from 'node:fs'
import { checkRows, makeRows } from './cases.mjs'

const [libraryUrl, rowanUrl, task, count, file] = process.argv.slice(2)
const library = await import(libraryUrl)
const values = {}
if (task === 'make') {
  writeFileSync(file, await library.write(makeRows(Number(count))))
} else if (task === 'read') {
  const bytes = readFileSync(file)
  const start = performance.now()
  const toRows = await library.read(bytes)
  values.readFile = performance.now() - start
  checkRows(toRows(), makeRows(Number(count)))
} else {
  const rows = makeRows(Number(count))
  const start = performance.now()
  const bytes = await library.write(rows)
  values.writeFile = performance.now() - start
  values.fileSize = bytes.length / 1e6
  const { read } = await import(rowanUrl)
  checkRows((await read(bytes))(), rows)
}
console.log(JSON.stringify(values))

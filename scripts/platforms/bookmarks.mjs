// Has Firefox import a bookmarks file that Rowan saved, and reads from Firefox's database what it made of it.
import assert from 'node:assert/strict'
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { root, run, scratchFolder } from '../commands.mjs'
import { installPackages, waitFor } from './desktop.mjs'

const XBEL = `<xbel version="1.0">
  <folder><title>Größen &amp; "Maße"</title>
    <bookmark href="https://example.org/?a=1&amp;b=2"><title>A &lt;b&gt; tag</title><desc>Two\nlines</desc></bookmark>
    <separator/>
    <folder><title>Inner</title><desc>Has a description</desc>
      <bookmark href="https://example.org/inner"><title>To rename</title></bookmark>
    </folder>
  </folder>
</xbel>`

const WANTED = [
  ['Größen & "Maße"', 0, 'A <b> tag', 'https://example.org/?a=1&b=2'],
  ['Größen & "Maße"', 1, '', ''],
  ['Größen & "Maße"', 2, 'Inner', ''],
  ['Inner', 0, '日本語', 'https://example.org/inner'],
]

const QUERY = `SELECT above.title AS folder, entry.position, ifnull(entry.title, '') AS title, ifnull(url, '') AS url
  FROM moz_bookmarks entry JOIN moz_bookmarks above ON above.id = entry.parent LEFT JOIN moz_places ON moz_places.id = entry.fk
  WHERE above.guid NOT LIKE '%\\_\\_' ESCAPE '\\' ORDER BY 1, 2`

/** Firefox locks its database, so this reads a copy. */
function importedIn(profile) {
  const copy = scratchFolder()
  for (const name of ['places.sqlite', 'places.sqlite-wal'])
    if (existsSync(join(profile, name))) cpSync(join(profile, name), join(copy, name))
  const { stdout } = spawnSync('sqlite3', ['-json', join(copy, 'places.sqlite'), QUERY], { encoding: 'utf8' })
  return stdout.trim() && JSON.parse(stdout).map(Object.values)
}

export async function checkBookmarks(tally) {
  installPackages('firefox-esr', 'sqlite3')
  run(process.execPath, ['scripts/build.mjs'])
  const { BookmarkModel } = await import(pathToFileURL(join(root, 'dist/xml/src/index.js')))
  const model = BookmarkModel.parse(XBEL)
  model.setData(model.child(model.child(model.child(null, 0), 2), 0), 0, '日本語')

  const profile = scratchFolder()
  writeFileSync(join(profile, 'bookmarks.html'), model.toHtml())
  writeFileSync(join(profile, 'user.js'), 'user_pref("browser.places.importBookmarksHTML", true);\n')
  const env = { ...process.env, HOME: scratchFolder() }
  const firefox = spawn('firefox-esr', ['--headless', '--offline', '--profile', profile, 'about:blank'], {
    env,
    stdio: 'ignore',
  })
  const ended = once(firefox, 'exit')
  await tally.attempt('Firefox imports saved bookmarks', async () => {
    assert.deepEqual(await waitFor('the import', () => importedIn(profile)), WANTED)
  })
  firefox.kill()
  await ended
}

// Keeps the fixtures of the version in package.json. Run it on the commit that is released.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { apiFiles } from './api-report.mjs'
import { readJson, root } from './commands.mjs'
import { releasesFolder } from './promises/consumer.mjs'
import { recordStored, withProduct } from './promises/stored.mjs'

/** The report names these lists without printing them, since they are whole modules. They decide a tree's props. */
async function featureLists() {
  let text = ''
  for (const list of ['column', 'sidebar', 'tree']) {
    const features = await import(pathToFileURL(join(root, `dist/react/src/presets/${list}-features.js`)))
    const members = Object.keys(features).map((name) => `    ${name}: typeof ${name};\n`)
    text += `const ${list}Features: {\n${members.join('')}};\n`
  }
  return text
}

const { version } = readJson(join(root, 'package.json'))
const report = apiFiles()['api-report.txt'] + (await featureLists())
await withProduct((use) => recordStored(use, version))
writeFileSync(join(releasesFolder, version, 'api-report.txt'), report)
console.log(`Read tools/releases/${version}/opened.json, and write program.tsx beside it.`)

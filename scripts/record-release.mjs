// Keeps the fixtures of the version in package.json. Run it on the commit that is released.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { apiFiles } from './api-report.mjs'
import { readJson, root } from './commands.mjs'
import { releasesFolder } from './promises/consumer.mjs'
import { recordStored, withProduct } from './promises/stored.mjs'

const { version } = readJson(join(root, 'package.json'))
const report = apiFiles()['api-report.txt']
await withProduct((use) => recordStored(use, version))
writeFileSync(join(releasesFolder, version, 'api-report.txt'), report)
console.log(`Read tools/releases/${version}/opened.json, and write program.tsx beside it.`)

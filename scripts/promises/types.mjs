import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root, typeErrorsIn } from '../commands.mjs'
import { consumerFolder, releasesFolder } from './consumer.mjs'
import { typeClaimLines } from './type-claims.mjs'

function compile(file, code) {
  const folder = consumerFolder()
  const compilerOptions = { noEmit: true, paths: {}, types: ['node'], verbatimModuleSyntax: false }
  const config = { extends: join(root, 'tsconfig.base.json'), compilerOptions, files: [file] }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
  writeFileSync(join(folder, file), code)
  return typeErrorsIn(folder)
}

/** The ways in which the built package differs from a release's API report, other than by additions. */
export function reportProblems(version, alter = (report) => report) {
  const lines = typeClaimLines(alter(readFileSync(join(releasesFolder, version, 'api-report.txt'), 'utf8')))
  const errors = compile('claims.ts', lines.map(({ code }) => code).join('\n')).map((error) => {
    const [, line, detail] = /^claims\.ts\((\d+),\d+\): error TS\d+: ([\s\S]*)/.exec(error) ?? []
    const message = lines[line - 1]?.message
    return message ? `${message}\n    ${detail.trim().replace(/^(.{240}).+$/gm, '$1…')}` : error
  })
  return [...new Set(errors)]
}

/** The errors in a release's program, compiled against the built package. */
export function programProblems(version) {
  return compile('program.tsx', readFileSync(join(releasesFolder, version, 'program.tsx'), 'utf8'))
}

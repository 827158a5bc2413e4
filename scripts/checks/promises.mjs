// A program written against a release keeps compiling, and what a release stored opens whole.
import { run } from '../commands.mjs'
import { missedBreaks } from '../promises/breaks.mjs'
import { releases } from '../promises/consumer.mjs'
import { expectToOpenWhole, storedFiles, withProduct } from '../promises/stored.mjs'
import { programProblems, reportProblems } from '../promises/types.mjs'
import { expectNone } from './tally.mjs'

/** The half that needs no browser. */
export async function checkReleasedTypes(tally) {
  run(process.execPath, ['scripts/build.mjs'])
  for (const version of releases()) {
    await tally.attempt(`the types of ${version} have only been added to`, () => expectNone(reportProblems(version)))
    await tally.attempt(`a program for ${version} compiles`, () => expectNone(programProblems(version)))
  }
  await tally.attempt('the comparison of types notices each kind of break', () => expectNone(missedBreaks()))
}

export async function checkPromises(tally) {
  await checkReleasedTypes(tally)
  await withProduct(async (use) => {
    for (const version of releases())
      for (const file of storedFiles(version))
        await tally.attempt(`${file} of ${version} opens whole`, () => expectToOpenWhole(use, version, file))
  })
}

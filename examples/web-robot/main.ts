import { checkLinks, report } from './robot.ts'

const [address] = process.argv.slice(2)

if (address === undefined) {
  console.error('Usage: main.ts URL')
  process.exitCode = 2
} else {
  try {
    const links = await checkLinks(address)
    console.log(report(links))
    process.exitCode = Number(links.some(({ state }) => state === 'broken'))
  } catch (error) {
    console.error((error as Error).message)
    process.exitCode = 2
  }
}

import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import type { Database } from './database.ts'
import { openPostgres } from './postgres.ts'

const DEBIAN = '/usr/lib/postgresql'
const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => Number(b) - Number(a)) : []
const folders = [
  ...versions.map((version) => join(DEBIAN, version, 'bin')),
  ...(process.env.PATH ?? '').split(delimiter),
]

/** The folder of PostgreSQL's server programs, if they are installed. */
export const postgresBin = folders.find((folder) =>
  ['initdb', 'postgres'].every((name) => existsSync(join(folder, name))),
)

/** PostgreSQL refuses to run as root. */
function owner(): { uid?: number; gid?: number } {
  if (process.getuid?.() !== 0) return {}
  const id = (flag: string): number => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }))
  return { uid: id('-u'), gid: id('-g') }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

async function untilItAnswers(database: Database): Promise<unknown> {
  for (const deadline = Date.now() + 60_000; ; await delay(100)) {
    try {
      return await database.query('SELECT 1', [], { signal: new AbortController().signal })
    } catch (error) {
      if (Date.now() > deadline) throw error
    }
  }
}

export interface PostgresServer extends Database {
  url: string
  /** Ends all its processes at once, with no shutdown, so that it has to recover from its log. */
  crash(): Promise<unknown>
  restart(): Promise<void>
}

/** Starts a server of its own in a temporary folder. Closing the database stops it and removes the folder. */
export async function startPostgres(): Promise<PostgresServer> {
  if (!postgresBin) throw new Error('PostgreSQL is not installed (on Debian: apt-get install postgresql).')
  const folder = mkdtempSync(join(tmpdir(), 'rowan-postgres-'))
  const options = { ...owner(), cwd: folder }
  if (options.uid !== undefined) chownSync(folder, options.uid, options.gid as number)
  const locale = process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8'
  const setUp = ['-D', 'data', '-U', 'rowan', '-A', 'trust', '-E', 'UTF8', `--locale=${locale}`, '--no-sync']
  execFileSync(join(postgresBin, 'initdb'), setUp, options)

  const port = await freePort()
  // A zone far from UTC shows any result that depends on the session's.
  const settings = ['listen_addresses=127.0.0.1', 'unix_socket_directories=', 'fsync=off', 'timezone=Pacific/Auckland']
  const args = ['-D', 'data', '-p', String(port), ...settings.flatMap((setting) => ['-c', setting])]
  const program = join(postgresBin, 'postgres')
  const url = `postgres://rowan@127.0.0.1:${port}/postgres`
  const database = openPostgres(url)
  let stop = async (_signal: NodeJS.Signals): Promise<unknown> => undefined
  const start = async (): Promise<void> => {
    const server = spawn(program, args, { ...options, stdio: 'ignore' })
    const exited = once(server, 'exit')
    stop = (signal) => {
      server.kill(signal)
      return exited
    }
    await untilItAnswers(database)
  }
  const close = async (): Promise<void> => {
    await database.close()
    await stop('SIGINT')
    rmSync(folder, { recursive: true, force: true })
  }
  try {
    await start()
  } catch (error) {
    await close()
    throw error
  }
  return { ...database, url, close, crash: () => stop('SIGQUIT'), restart: start }
}

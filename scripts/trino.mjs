// Starts a Trino coordinator and a worker on loopback, runs the database suites on them, and stops them.
// With --serve they run until Ctrl+C instead. TRINO_PREFIX names a conda environment that has trino-server; without
// one, micromamba installs it (750 MB).
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, openSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join, resolve } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { Trino } from 'trino-client'
import { root, scratchFolder, tool } from './commands.mjs'

const CATALOGS = { tpch: '', memory: 'memory.max-data-per-node=256MB' }
const SUITES = ['packages/pivot/src/sql/trino.test.ts', 'packages/remote/src/suite/trino.test.ts']
const START_TIMEOUT = 300_000

const prefix = resolve(process.env.TRINO_PREFIX ?? join(root, 'node_modules/.cache/trino'))
const home = join(prefix, 'opt/trino-server')

function install() {
  try {
    execFileSync('micromamba', ['create', '-y', '-p', prefix, '-c', 'conda-forge', 'trino-server'], {
      stdio: 'inherit',
    })
  } catch (error) {
    if (error.code !== 'ENOENT') throw error
    throw new Error("Install micromamba, or set TRINO_PREFIX to an environment with conda-forge's trino-server.")
  }
}

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'))
  await Promise.all(servers.map((server) => once(server, 'listening')))
  const ports = servers.map((server) => server.address().port)
  await Promise.all(servers.map((server) => once(server.close(), 'close')))
  return ports
}

function startNode(port, coordinatorPort) {
  const folder = scratchFolder()
  mkdirSync(join(folder, 'etc/catalog'), { recursive: true })
  mkdirSync(join(folder, 'plugin'))
  // Loading all fifty plugins would take minutes.
  for (const [name, settings] of Object.entries(CATALOGS)) {
    symlinkSync(join(home, 'plugin', name), join(folder, 'plugin', name))
    writeFileSync(join(folder, `etc/catalog/${name}.properties`), `connector.name=${name}\n${settings}\n`)
  }
  const config = [
    `coordinator=${port === coordinatorPort}`,
    `http-server.http.port=${port}`,
    'http-server.log.enabled=false',
    `discovery.uri=http://127.0.0.1:${coordinatorPort}`,
    'node.environment=rowan',
    `node.id=node-${port}`,
    'node.bind-ip=127.0.0.1',
    'node.internal-address=127.0.0.1',
    `plugin.dir=${join(folder, 'plugin')}`,
  ]
  writeFileSync(join(folder, 'etc/config.properties'), config.join('\n'))
  const log = join(folder, 'log')
  const output = openSync(log, 'w')
  const flags = ['-Xmx3G', '-XX:+UseG1GC', '-Djdk.attach.allowAttachSelf=true', '-Dconfig=etc/config.properties']
  const child = spawn(join(prefix, 'bin/java'), [...flags, '-cp', join(home, 'lib/*'), 'io.trino.server.TrinoServer'], {
    cwd: folder,
    stdio: ['ignore', output, output],
  })
  process.prependListener('exit', () => child.kill('SIGKILL'))
  return { child, log }
}

async function activeNodes(port) {
  const trino = Trino.create({ server: `http://127.0.0.1:${port}`, extraHeaders: { 'X-Trino-User': 'rowan' } })
  const pages = await trino.query("SELECT node_id FROM system.runtime.nodes WHERE state = 'active'")
  return pages.fold(0, (page, count) => count + (page.data?.length ?? 0))
}

async function startCluster() {
  const ports = await freePorts(2)
  const nodes = ports.map((port) => startNode(port, ports[0]))
  const deadline = Date.now() + START_TIMEOUT
  while ((await activeNodes(ports[0]).catch(() => 0)) < nodes.length) {
    const failed = Date.now() > deadline ? nodes[0] : nodes.find(({ child }) => child.exitCode !== null)
    if (failed) throw new Error(`Trino did not start:\n${readFileSync(failed.log, 'utf8').slice(-4000)}`)
    await delay(2000)
  }
  return `trino://rowan@127.0.0.1:${ports[0]}/memory/default`
}

for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1))
if (!existsSync(home)) install()
console.log('Starting two Trino nodes…')
const url = await startCluster()

if (process.argv.includes('--serve')) {
  console.log(`Trino is up. To pivot it: npm run database -- ${url} tpch.sf1.lineitem`)
} else {
  const suite = spawn(tool('vitest'), ['run', '--project', 'node', '--maxWorkers', '1', ...SUITES], {
    cwd: root,
    env: { ...process.env, TRINO_URL: url },
    stdio: 'inherit',
  })
  const [status] = await once(suite, 'exit')
  process.exit(status ?? 1)
}

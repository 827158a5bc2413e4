// A desktop without a screen, for the checks that need real windows, keys and a clipboard. They need Debian.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as delay } from 'node:timers/promises'
import { chromiumArgs, findChromium } from '../../tools/chromium.mjs'
import { run, scratchFolder } from '../commands.mjs'

/** Installs those of Debian's packages that are missing. */
export function installPackages(...names) {
  const isInstalled = (name) =>
    spawnSync('dpkg-query', ['--status', name], { encoding: 'utf8' }).stdout?.includes('ok installed')
  const missing = names.filter((name) => !isInstalled(name))
  if (missing.length === 0) return
  const [program, ...before] = [
    ...(process.getuid() === 0 ? [] : ['sudo']),
    'env',
    'DEBIAN_FRONTEND=noninteractive',
    'apt-get',
  ]
  run(program, [...before, 'update', '-qq'])
  run(program, [...before, 'install', '-y', '-qq', '--no-install-recommends', ...missing])
}

/** Asks until `read` gives something, and fails with `what` once the time is up. */
export async function waitFor(what, read, seconds = 60) {
  for (const end = Date.now() + seconds * 1000; Date.now() < end; await delay(150)) {
    const value = await read()
    if (value) return value
  }
  throw new Error(`Waited in vain for ${what}.`)
}

class Desktop {
  #children = []

  constructor() {
    // Without an address, each program would start a D-Bus of its own, which outlives it.
    this.env = { ...process.env, HOME: scratchFolder(), DBUS_SESSION_BUS_ADDRESS: 'disabled:' }
  }

  /** Starts a program, which ends with the desktop. */
  start(program, args, options) {
    const child = spawn(program, args, { env: this.env, stdio: 'ignore', detached: true, ...options })
    this.#children.push(child)
    return child
  }

  /** Ends a program, with those that it started. */
  async stop(child) {
    if (child.exitCode !== null || child.signalCode !== null) return
    process.kill(-child.pid, 'SIGKILL')
    await once(child, 'exit')
  }

  async close() {
    for (const child of this.#children.reverse()) await this.stop(child)
  }

  xdotool(...args) {
    return run('xdotool', args.map(String), { env: this.env }).trim()
  }

  /** The id of a visible window whose title matches, if there is one. */
  findWindow(title) {
    const { stdout } = spawnSync('xdotool', ['search', '--onlyvisible', '--name', title], {
      env: this.env,
      encoding: 'utf8',
    })
    return stdout.split('\n')[0] || undefined
  }

  /** Waits for a window, and gives it the keyboard. */
  async focus(title) {
    const id = await waitFor(`a window called "${title}"`, () => this.findWindow(title))
    this.xdotool('windowactivate', '--sync', id)
  }

  press(...keys) {
    this.xdotool('key', '--delay', 120, ...keys)
  }

  /** Chromium with a window, under Playwright. */
  async launchChromium(args = []) {
    const { chromium } = await import('playwright')
    return chromium.launch({
      executablePath: findChromium(),
      headless: false,
      env: this.env,
      args: [...chromiumArgs, ...args],
    })
  }
}

/** Runs `work` with an X server that listens on no network, and a window manager. */
export async function withDesktop(work) {
  installPackages('xvfb', 'xdotool', 'openbox', 'fonts-dejavu-core')
  const desktop = new Desktop()
  try {
    const options = ['-displayfd', '3', '-nolisten', 'tcp', '-screen', '0', '1280x900x24']
    const server = desktop.start('Xvfb', options, { stdio: ['ignore', 'ignore', 'ignore', 'pipe'] })
    const [number] = await once(server.stdio[3], 'data')
    desktop.env.DISPLAY = `:${String(number).trim()}`
    desktop.start('openbox', [])
    return await work(desktop)
  } finally {
    await desktop.close()
  }
}

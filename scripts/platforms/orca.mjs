// Runs the Orca screen reader on a desktop, and reads what it says from its log.
import { once } from 'node:events'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '../commands.mjs'
import { installPackages, waitFor } from './desktop.mjs'

// Orca would hold its log back until a buffer is full, and read each page aloud as it loads.
const CUSTOMIZATIONS = `import orca.debug, orca.settings
orca.debug.debugFile.reconfigure(line_buffering=True)
orca.settings.sayAllOnLoad = False
orca.settings.enableKeyEcho = False
orca.settings.enableBraille = False
`

/** Starts Orca on buses of its own. Gives a function that lists every phrase spoken so far. */
export async function startOrca(desktop) {
  installPackages('orca', 'at-spi2-core', 'dbus-x11')
  const folder = scratchFolder()
  const log = join(folder, 'orca.log')
  mkdirSync(join(folder, 'orca'))
  writeFileSync(join(folder, 'orca/orca-customizations.py'), CUSTOMIZATIONS)
  Object.assign(desktop.env, {
    XDG_DATA_HOME: folder,
    XDG_RUNTIME_DIR: folder,
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
    LC_ALL: 'C.UTF-8',
    // No voice is needed, and the speech server would outlive the desktop.
    SPEECHD_CMD: '/bin/false',
  })
  const bus = desktop.start('dbus-daemon', ['--session', '--print-address'], { stdio: ['ignore', 'pipe', 'ignore'] })
  const [address] = await once(bus.stdout, 'data')
  desktop.env.DBUS_SESSION_BUS_ADDRESS = String(address).trim()
  desktop.start('orca', ['--debug-file', log])
  const phrases = () => {
    const text = existsSync(log) ? readFileSync(log, 'utf8') : ''
    return [...text.matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:\{|voice=|None|\[|$)/gm)].map(([, phrase]) => phrase.trim())
  }
  await waitFor('Orca to start, which it does not beside another Orca', () => phrases().length > 0)
  return phrases
}

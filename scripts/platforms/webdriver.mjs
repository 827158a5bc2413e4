// As much of a W3C WebDriver client as it takes to work WebKitGTK with a real mouse and real keys.
import { once } from 'node:events'
import { createServer } from 'node:net'
import { installPackages, waitFor } from './desktop.mjs'

const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  End: '\uE010',
  Home: '\uE011',
  Left: '\uE012',
  Up: '\uE013',
  Right: '\uE014',
  Down: '\uE015',
  F2: '\uE032',
  F10: '\uE03A',
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

async function send(url, body) {
  const request = body && { method: 'POST', body: JSON.stringify(body) }
  const response = await fetch(url, { ...request, signal: AbortSignal.timeout(90_000) })
  const { value } = await response.json()
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`)
  return value
}

/** Runs in the page. Gives the centre of the first visible element that matches and holds the text. */
function centreOf(selector, text) {
  const element = [...document.querySelectorAll(selector)].find(
    (each) => each.textContent.includes(text) && each.getClientRects().length > 0,
  )
  const box = element?.getBoundingClientRect()
  return box && { x: Math.round(box.x + box.width / 2), y: Math.round(box.y + box.height / 2) }
}

const moveTo = (point) => ({ type: 'pointerMove', ...point })

class Browser {
  #session

  constructor(session, version) {
    this.#session = session
    this.version = version
  }

  #act(type, actions) {
    return send(`${this.#session}/actions`, { actions: [{ type, id: type, actions }] })
  }

  /** Loads the page anew, even if only its hash differs. */
  async open(url) {
    await send(`${this.#session}/url`, { url: 'about:blank' })
    await send(`${this.#session}/url`, { url })
  }

  evaluate(work, ...args) {
    return send(`${this.#session}/execute/sync`, { script: `return (${work})(...arguments)`, args })
  }

  find(selector, text = '') {
    return waitFor(`${selector} ${text}`, () => this.evaluate(centreOf, selector, text), 30)
  }

  async click(selector, text, button = 0) {
    const point = await this.find(selector, text)
    await this.#act('pointer', [moveTo(point), { type: 'pointerDown', button }, { type: 'pointerUp', button }])
  }

  drag(from, to) {
    const steps = [0.25, 0.5, 0.75, 1].flatMap((share) => {
      const [x, y] = ['x', 'y'].map((axis) => Math.round(from[axis] + (to[axis] - from[axis]) * share))
      return [moveTo({ x, y }), { type: 'pause', duration: 250 }]
    })
    return this.#act('pointer', [
      moveTo(from),
      { type: 'pointerDown', button: 0 },
      ...steps,
      { type: 'pointerUp', button: 0 },
    ])
  }

  wheel(point, deltaY) {
    return this.#act('wheel', [{ type: 'scroll', ...point, deltaX: 0, deltaY }])
  }

  /** Each is a key, or a chord such as `Control+z`. */
  async press(...chords) {
    for (const chord of chords) {
      const values = chord.split('+').map((name) => KEYS[name] ?? name)
      const strokes = (type, list) => list.map((value) => ({ type, value }))
      await this.#act('key', [...strokes('keyDown', values), ...strokes('keyUp', values.toReversed())])
    }
  }

  async screenshot() {
    return Buffer.from(await send(`${this.#session}/screenshot`), 'base64')
  }
}

/** Starts WebKitGTK's MiniBrowser, which ends with the desktop. */
export async function launchWebKit(desktop) {
  installPackages('webkit2gtk-driver')
  const port = await freePort()
  const driver = `http://127.0.0.1:${port}`
  desktop.start('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`])
  await waitFor('WebKitWebDriver', () => send(`${driver}/status`).catch(() => undefined))
  const { sessionId, capabilities } = await send(`${driver}/session`, { capabilities: {} })
  const session = `${driver}/session/${sessionId}`
  await send(`${session}/window/rect`, { x: 0, y: 0, width: 1270, height: 870 })
  return new Browser(session, capabilities.browserVersion)
}

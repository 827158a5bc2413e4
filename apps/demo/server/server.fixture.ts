import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

const START = fileURLToPath(new URL('./start.mjs', import.meta.url))

/** Runs the command until the test ends, on a free port unless told one. If it exits, this rejects with its words. */
export async function startServer(...args: string[]): Promise<{ url: string; stop(): Promise<void> }> {
  const child = spawn(process.execPath, [START, '--port', '0', '--accounts', '1000', ...args])
  const closed = once(child, 'close')
  const stop = async (): Promise<void> => {
    child.kill()
    await closed
  }
  onTestFinished(stop)
  let errors = ''
  child.stderr.on('data', (text) => {
    errors += text
  })
  return new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => {
      const url = /http:\/\/127\.0\.0\.1:\d+/.exec(String(text))?.[0]
      if (url) resolve({ url, stop })
    })
    closed.then(() => reject(new Error(errors)))
  })
}

import { findProgram } from './find-program.mjs'

const NAMES = ['firefox-esr', 'firefox', 'firefox.exe']
const OFF_PATH = ['/Applications/Firefox.app/Contents/MacOS/firefox', 'C:/Program Files/Mozilla Firefox/firefox.exe']

/** Starts the system's Firefox, or the one named by the FIREFOX setting, over WebDriver BiDi. */
export async function launchFirefox() {
  const executablePath = process.env.FIREFOX || findProgram(NAMES, OFF_PATH)
  if (!executablePath)
    throw new Error('Firefox is not on PATH. Install it (on Debian: apt-get install firefox-esr), or set FIREFOX.')
  // An older Playwright: 1.66 needs emulation.setMediaFeaturesOverride, which Firefox ESR 153 lacks.
  const { firefox } = await import('playwright-bidi')
  return firefox.launch({ channel: 'moz-firefox', executablePath })
}

import type { Browser } from 'playwright'

export function launchFirefox(): Promise<Browser>

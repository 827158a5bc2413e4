import type { Browser, Page } from 'playwright'

export const chromiumArgs: string[]
export function findChromium(): string | undefined
export function launchChromium(args?: string[], options?: { scrollbars?: boolean }): Promise<Browser>
export function collectErrors(page: Page): string[]

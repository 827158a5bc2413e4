import type { Browser, Page } from 'playwright'

export const chromiumArgs: string[]
export function findChromium(): string | undefined
export function launchChromium(args?: string[]): Promise<Browser>
export function collectErrors(page: Page): string[]

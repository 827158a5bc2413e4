import type { Page } from 'playwright'

export function axeViolations(page: Page, options?: { without?: string[] }): Promise<string[]>

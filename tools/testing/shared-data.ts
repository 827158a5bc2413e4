import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const folder = new URL('../../../shared/data/', import.meta.url)

/** Whether the public sample files lie beside the checkout. Tests that read them skip without. */
export const hasSharedData: boolean = existsSync(folder)

export function sharedFile(name: string): string {
  return fileURLToPath(new URL(name, folder))
}

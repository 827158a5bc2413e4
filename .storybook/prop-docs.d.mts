import type { Plugin } from 'vite'

export function propDocs(): Plugin

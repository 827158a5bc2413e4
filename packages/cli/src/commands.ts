import type { Command } from './shell/command.ts'

/** Each command is imported only when it is run. */
export const COMMANDS: Record<string, { summary: string; load(): Promise<Command> }> = {
  pivot: { summary: 'Summarise a CSV, XLSX or JSON file', load: () => import('./pivot/command.ts') },
  query: {
    summary: 'Run an XQuery on an XML, HTML or JSON file, or a folder',
    load: () => import('./query/command.ts'),
  },
  validate: { summary: 'Check XML files against an XML Schema', load: () => import('./validate/command.ts') },
  transform: { summary: 'Run an XSLT stylesheet', load: () => import('./transform/command.ts') },
}

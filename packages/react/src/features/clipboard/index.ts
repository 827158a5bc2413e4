import type { Feature, NamesOf } from '../../core/contract/feature.ts'
import { commands } from '../commands/index.ts'
import { ClipboardListener } from './clipboard-listener.ts'
import type { ClipboardLabels } from './labels.ts'
import { Tools } from './tools.ts'

declare module '../../core/contract/registry.ts' {
  interface FeatureLabels extends ClipboardLabels {
    /** These three name the commands. */
    cut: string
    copy: string
    paste: string
  }
  interface NamedPlugins {
    clipboardTools: Tools
  }
}

/** Copies rows and cells in forms that spreadsheets read. With `editing`, it cuts and pastes too. */
export const clipboard: Feature<'clipboard' | NamesOf<typeof commands>> = {
  name: 'clipboard',
  needs: [commands],
  commandLabels: { cut: 'Cut', copy: 'Copy', paste: 'Paste' },
  plugin: ClipboardListener,
  tools: { bundled: Tools, load: () => import('./tools.ts') },
}

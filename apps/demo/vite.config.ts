import { mergeConfig } from 'vite'
import { importedLibraries } from '../../tools/imported-libraries.ts'
import shared from '../../vite.config.ts'

export default mergeConfig(shared, {
  base: './',
  optimizeDeps: { include: importedLibraries(['packages', 'apps/demo/src'], { tests: false }) },
  worker: { format: 'es' },
})

import { defineConfig, type PreviewServer, type ViteDevServer } from 'vite'
import { serveTasks } from './server.ts'

function mount(server: ViteDevServer | PreviewServer): void {
  server.middlewares.use('/api/tasks', serveTasks)
}

export default defineConfig({ plugins: [{ name: 'tasks', configureServer: mount, configurePreviewServer: mount }] })

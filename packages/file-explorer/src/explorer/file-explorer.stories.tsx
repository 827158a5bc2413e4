import type { Meta, StoryObj } from '@storybook/react-vite'
import { useState } from 'react'
import { FileExplorer, type FileExplorerProps } from 'rowan-grid/file-explorer'
import { FileError, type FileSource, FileSystemModel, memorySource } from 'rowan-grid/files'

const LEAF = `<svg xmlns="http://www.w3.org/2000/svg" width="160" height="160" viewBox="0 0 16 16">
<path d="M2 14C2 6 6 2 14 2c0 8-4 12-12 12" fill="#4c9a62"/></svg>`

function project(): FileSource {
  const modified = new Date(2025, 4, 12, 9, 30)
  const files = [
    { path: 'README.md', content: '# Orchard\n\nKeeps track of fruit trees.\n' },
    { path: '.gitignore', content: 'dist\n' },
    { path: 'assets/leaf.svg', content: LEAF },
    { path: 'assets/tour.mp4', size: 48_200_000 },
    { path: 'docs/README.md', content: '# Manual\n' },
    { path: 'src/index.ts', content: "export const trees = ['apple', 'pear']\n" },
    ...Array.from({ length: 12 }, (_, day) => ({ path: `logs/day ${day + 1}.txt`, content: 'All well.\n' })),
  ]
  return memorySource(
    files.map((file) => ({ ...file, modified })),
    { name: 'Orchard' },
  )
}

/** A model is made once, outside rendering or in state. */
function Example({ source, ...props }: Omit<FileExplorerProps, 'model'> & { source(): FileSource }) {
  const [model] = useState(() => new FileSystemModel(source()))
  return (
    <div style={{ height: 480 }}>
      <FileExplorer {...props} model={model} />
    </div>
  )
}

const meta: Meta<typeof FileExplorer> = {
  title: 'FileExplorer',
  component: FileExplorer,
  argTypes: { model: { control: false } },
}
export default meta

type Story = StoryObj<typeof FileExplorer>

/** Rename with F2, drag between the panes, cut, copy and paste, or drop files from the desktop. */
export const InMemory: Story = {
  render: (args) => <Example {...args} source={project} />,
}

/** A source without `write`, `createFolder` and `remove` can be browsed, searched and downloaded. */
export const ReadOnly: Story = {
  args: { defaultPath: 'assets/leaf.svg' },
  render: (args) => <Example {...args} source={() => ({ ...project(), write: undefined })} />,
}

/** The names show first. Sizes and times follow, starting with the rows in sight. */
export const AHundredThousandFiles: Story = {
  render(args) {
    function source(): FileSource {
      const files = Array.from({ length: 100_000 }, (_, index) => ({ path: `scan ${index}.tif`, size: index * 97 }))
      const storage = memorySource(files, { name: 'Scans' })
      return { ...storage, list: async (path) => (await storage.list(path)).map(({ name, kind }) => ({ name, kind })) }
    }
    return <Example {...args} source={source} />
  },
}

/** Copy `logs` to see progress and Cancel. `docs` cannot be read, and `assets` has no room. */
export const SlowAndFailing: Story = {
  render(args) {
    function source(): FileSource {
      const storage = project()
      const wait = () => new Promise((resolve) => setTimeout(resolve, 300))
      return {
        ...storage,
        move: undefined,
        async list(path) {
          await wait()
          if (path === 'docs') throw new DOMException('', 'NotAllowedError')
          return storage.list(path)
        },
        async copy(from, to) {
          await wait()
          if (to.startsWith('assets/')) throw new FileError('full', to, `There is no room for “${to}”.`)
          await storage.copy?.(from, to)
        },
      }
    }
    return <Example {...args} source={source} />
  },
}

/** The layout follows the explorer's own width, not the window's. */
export const AtPhoneWidth: Story = {
  args: { style: { maxWidth: 360 } },
  render: (args) => <Example {...args} source={project} />,
}

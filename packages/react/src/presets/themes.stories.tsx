import type { Meta, StoryObj } from '@storybook/react-vite'
import type { ReactElement } from 'react'
import { TreeGrid, TreeSelect, TreeView } from 'rowan-grid'
import mui from '../../../themes/mui.css?inline'
import shadcn from '../../../themes/shadcn.css?inline'
import { pages } from '../core/testing/pages.fixture.ts'
import { files } from '../core/testing/samples.fixture.ts'

interface HostProps {
  /** The theme, and the variables that the host would set. An app imports the theme's file instead. */
  css?: string
  className?: string
}

function Host({ css, className }: HostProps): ReactElement {
  return (
    <div className={className} style={{ display: 'flex', flexWrap: 'wrap', gap: 16, padding: 16 }}>
      <style>{css}</style>
      <TreeView
        aria-label="Pages"
        className="rowan-borderless"
        style={{ width: 240 }}
        data={pages}
        field="title"
        activeId="deploying"
        selectionMode="none"
      />
      <TreeGrid
        aria-label="Files"
        style={{ flex: '1 1 320px' }}
        data={files}
        defaultExpanded={1}
        editable
        filterable
        selectionMode="multiple"
        selectionCheckboxes
      />
      <TreeSelect
        aria-label="Related pages"
        style={{ width: 240 }}
        data={pages}
        field="title"
        multiple
        defaultValue={['deploying']}
      />
    </div>
  )
}

const meta: Meta<HostProps> = {
  title: 'Themes',
  render: (args) => <Host {...args} />,
  // A stylesheet holds for the whole page, so the stories cannot share one.
  tags: ['!autodocs'],
  argTypes: { css: { table: { disable: true } } },
}
export default meta

type Story = StoryObj<HostProps>

const SHADCN_HOST = `
  .host {
    --background: oklch(1 0 0); --foreground: oklch(0.15 0 0); --primary: oklch(0.2 0 0); --ring: oklch(0.7 0 0);
    --muted: oklch(0.97 0 0); --muted-foreground: oklch(0.55 0 0); --border: oklch(0.92 0 0); --radius: 0.625rem;
    --accent: var(--muted); --popover: var(--background); --popover-foreground: var(--foreground);
    background: var(--background); font-family: system-ui, sans-serif;
  }
  .host.dark {
    --background: oklch(0.15 0 0); --foreground: oklch(0.98 0 0); --primary: oklch(0.92 0 0); --ring: oklch(0.55 0 0);
    --muted: oklch(0.27 0 0); --muted-foreground: oklch(0.7 0 0); --border: oklch(1 0 0 / 10%);
    --popover: oklch(0.2 0 0);
  }`

const MUI_HOST = `
  .host { --mui-font-body2: 400 0.875rem / 1.43 Roboto, Arial, sans-serif; background: white; }
  .host.dark {
    --mui-palette-background-paper: #121212; --mui-palette-divider: #ffffff1f; --mui-palette-action-hover: #ffffff14;
    --mui-palette-text-primary: white; --mui-palette-text-primaryChannel: 255 255 255;
    --mui-palette-text-secondary: #ffffffb3; --mui-palette-action-focus: #ffffff1f;
    --mui-palette-primary-main: #90caf9; --mui-palette-primary-contrastText: #000000de;
    background: #121212; color-scheme: dark;
  }`

export const Shadcn: Story = { name: 'shadcn/ui', args: { css: shadcn + SHADCN_HOST, className: 'host' } }

export const ShadcnDark: Story = { name: 'shadcn/ui, dark', args: { ...Shadcn.args, className: 'host dark' } }

export const Mui: Story = { name: 'MUI', args: { css: mui + MUI_HOST, className: 'host' } }

export const MuiDark: Story = { name: 'MUI, dark', args: { ...Mui.args, className: 'host dark' } }

export const InheritedFont: Story = {
  args: { css: '.host { font: 15px Georgia, serif }', className: 'host rowan-inherit-font' },
}

export const Comfortable: Story = { args: { className: 'rowan-comfortable' } }

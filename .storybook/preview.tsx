import type { Preview } from '@storybook/react-vite'
import { StrictMode } from 'react'
import 'rowan-grid/styles.css'
import 'virtual:prop-docs'
import './preview.css'

const preview: Preview = {
  tags: ['autodocs'],
  globalTypes: {
    theme: {
      description: 'Sets color-scheme',
      toolbar: {
        icon: 'contrast',
        dynamicTitle: true,
        items: [
          { value: 'system', title: 'System theme' },
          { value: 'light', title: 'Light' },
          { value: 'dark', title: 'Dark' },
        ],
      },
    },
    direction: {
      description: 'Sets dir',
      toolbar: {
        icon: 'transfer',
        dynamicTitle: true,
        items: [
          { value: 'ltr', title: 'Left to right' },
          { value: 'rtl', title: 'Right to left' },
        ],
      },
    },
  },
  initialGlobals: { theme: 'system', direction: 'ltr' },
  parameters: {
    layout: 'fullscreen',
    backgrounds: { disable: true },
    controls: { expanded: true },
    // The source as written: printing a story's live props would print a million rows.
    docs: { codePanel: true, source: { type: 'code' } },
    options: {
      storySort: {
        order: ['TreeGrid', ['Basics', 'Data', 'Columns', 'Rows', 'Selection', 'Editing'], 'TreeView', 'Hooks'],
      },
    },
  },
  decorators: [
    (Story, { globals: { theme, direction } }) => (
      <div className="story" dir={direction} style={{ colorScheme: theme === 'system' ? 'light dark' : theme }}>
        <StrictMode>
          <Story />
        </StrictMode>
      </div>
    ),
  ],
}

export default preview

import type { Preview } from '@storybook/react-vite'
import { StrictMode } from 'react'
import 'rowan-grid/styles.css'
import 'virtual:prop-docs'
import './preview.css'

/** A `defaultX` prop is read only once, so a story mounts again when the control of one changes. */
function initialState(args: object): string {
  return JSON.stringify(Object.entries(args).filter(([name]) => name.startsWith('default')))
}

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
    docs: {
      codePanel: true,
      source: { type: 'code' }, // printing a story's live props would print a million rows
      extractArgTypes: (component: { __docgenInfo?: { argTypes: object } }) => component.__docgenInfo?.argTypes,
    },
    options: {
      storySort: {
        order: [
          'TreeGrid',
          ['Basics', 'Data', 'Columns', 'Rows', 'Selection', 'Editing'],
          'TreeView',
          'TreeSelect',
          'Hooks',
        ],
      },
    },
  },
  decorators: [
    (Story, { args, globals: { theme, direction } }) => (
      <div className="story" dir={direction} style={{ colorScheme: theme === 'system' ? 'light dark' : theme }}>
        <StrictMode key={initialState(args)}>
          <Story />
        </StrictMode>
      </div>
    ),
  ],
}

export default preview

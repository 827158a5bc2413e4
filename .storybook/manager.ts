import { addons } from 'storybook/manager-api'
import { create } from 'storybook/theming'

addons.setConfig({ sidebar: { showRoots: false }, theme: create({ base: 'light', brandTitle: 'Rowan' }) })

// All that is fetched when a filter first shows or opens.
export { Chips } from './chips.tsx'
export { Panel } from './panel.tsx'
